package dev.tilewright.editor.workshop;

import dev.tilewright.editor.panels.NoticeLabel;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.Design;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import net.miginfocom.swing.MigLayout;

/** The status bar: the latest notice, or else what to do next. */
final class Guide extends JPanel {
    private static final long serialVersionUID = 1L;

    Guide(Workshop workshop) {
        super(new MigLayout("insets 4 10 5 10, gap 10", "[0:0, grow, fill][]"));
        NoticeLabel line = Widgets.named(new NoticeLabel(), "workshop.notice", "Notice");
        JLabel counts = Widgets.quietLabel("");
        add(line, "wmin 0");
        add(counts);
        add(new JSeparator(), "dock north");
        workshop.notice.onChange(notice -> line.display(notice, nextStep(workshop.design.get())));
        workshop.design.bind(design -> {
            line.display(workshop.notice.get(), nextStep(design));
            counts.setText("Tiles: " + design.tiles().size() + "   Meta-tiles: "
                    + (design.metaTiles().size() - 1));
        });
    }

    private static String nextStep(Design design) {
        if (design.isEmpty()) {
            return "Step 1 of 4: add your tiles, from a sprite sheet or a folder of pictures or .vox files.";
        }
        if (design.tiles().get(0).joinery().isPresent()) {
            return "Choose a module below and name its sockets. Faces with the same socket may touch. Then choose Use in Map.";
        }
        if (design.metaTiles().size() == 1 && design.examples().isEmpty()) {
            return "Step 2 of 4: make a meta-tile for each kind of area that you want to paint, such as lake or forest (Ctrl+M).";
        }
        if (design.allowed().isEmpty() && design.examples().isEmpty()) {
            return "Step 3 of 4: choose a tile below, and paint what the meta-tile looks like. What touches there may touch in a map.";
        }
        return "Step 4 of 4: go on until the preview looks right, then save and choose Use in Map.";
    }
}
