package dev.tilewright.editor.examples;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.editor.widgets.ImageBox;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.learn.Pattern;
import dev.tilewright.render.Images;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JList;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;

/** The learned patterns with their counts, commonest first. A click, or Space, switches one off or on. */
final class PatternList extends JList<Pattern> {
    private static final long serialVersionUID = 1L;
    private static final int PICTURE = 36;

    PatternList(Teaching teaching) {
        Widgets.named(this, "patterns", "Learned patterns");
        setLayoutOrientation(HORIZONTAL_WRAP);
        setVisibleRowCount(0);
        setSelectionMode(ListSelectionModel.SINGLE_SELECTION);
        setFixedCellWidth(UIScale.scale(PICTURE + 8));
        setFixedCellHeight(UIScale.scale(PICTURE + 24));
        putClientProperty(
                FlatClientProperties.STYLE,
                "background: $Panel.background; selectionArc: 6; cellMargins: 2,2,0,2; font: -2");
        DefaultListCellRenderer cell = new DefaultListCellRenderer();
        setCellRenderer((list, pattern, index, selected, focused) -> {
            String caption = pattern.banned() ? "never" : pattern.on() ? Integer.toString(pattern.count()) : "off";
            cell.getListCellRendererComponent(list, caption, index, selected, focused);
            BufferedImage image = Images.of(pattern.picture());
            if (pattern.banned() || !pattern.on()) {
                int[] pixels = Images.pixels(image);
                Arrays.setAll(pixels, i -> Images.withAlpha(pixels[i], (pixels[i] >>> 24) / 5));
            }
            cell.setIcon(new ImageBox(image, PICTURE, PICTURE));
            cell.setIconTextGap(1);
            cell.setHorizontalAlignment(SwingConstants.CENTER);
            cell.setHorizontalTextPosition(SwingConstants.CENTER);
            cell.setVerticalTextPosition(SwingConstants.BOTTOM);
            return cell;
        });
        Runnable toggle = () -> Optional.ofNullable(getSelectedValue())
                .ifPresent(pattern -> teaching.change(
                        pattern.on() ? "Switch a pattern off" : "Switch a pattern on",
                        lesson -> lesson.withPattern(pattern.name(), !pattern.on())));
        Widgets.onKey(this, "SPACE", toggle);
        addMouseListener(new MouseAdapter() {
            @Override
            public void mouseClicked(MouseEvent event) {
                int index = getSelectedIndex();
                if (index >= 0 && getCellBounds(index, index).contains(event.getPoint())) {
                    toggle.run();
                }
            }
        });
    }

    void display(List<Pattern> patterns) {
        Optional<String> chosen = Optional.ofNullable(getSelectedValue()).map(Pattern::name);
        List<Pattern> sorted = patterns.stream()
                .sorted(Comparator.comparingInt(pattern -> -pattern.count()))
                .toList();
        setListData(sorted.toArray(Pattern[]::new));
        chosen.ifPresent(name ->
                setSelectedIndex(sorted.stream().map(Pattern::name).toList().indexOf(name)));
    }
}
