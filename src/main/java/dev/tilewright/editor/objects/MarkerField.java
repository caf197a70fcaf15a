package dev.tilewright.editor.objects;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.BadInputException;
import dev.tilewright.editor.widgets.Choosers;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.ImageBox;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.formats.objects.Sprite;
import dev.tilewright.objects.Marker;
import dev.tilewright.render.Images;
import dev.tilewright.render.Markers;
import java.awt.Color;
import java.nio.file.Path;
import java.util.Optional;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JColorChooser;
import javax.swing.JPanel;
import javax.swing.JToggleButton;
import net.miginfocom.swing.MigLayout;

/** Chooses how an object looks: one of the shapes in any colour, or a sprite. */
final class MarkerField {
    private static final int ICON = 20;

    final JPanel panel = new JPanel(new MigLayout("insets 0, gap 2"));
    final Value<Marker> marker;

    MarkerField(Marker given, Choosers files) {
        marker = new Value<>(given);
        for (Marker.Shape shape : Marker.Shape.values()) {
            JToggleButton button = Widgets.named(new JToggleButton(), "kind.shape." + shape, shape.toString());
            button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
            button.addActionListener(event -> {
                marker.set(new Marker(marker.get().color(), shape, Optional.empty()));
                button.setSelected(true);
            });
            marker.bind(now -> {
                button.setIcon(icon(new Marker(now.color(), shape, Optional.empty())));
                button.setSelected(now.sprite().isEmpty() && now.shape() == shape);
            });
            panel.add(button);
        }
        JButton color = Widgets.named(new JButton("Colour…"), "kind.color", "Colour");
        color.addActionListener(event -> chooseColor());
        JButton sprite = Widgets.named(new JButton("Sprite…"), "kind.sprite", "Sprite");
        sprite.addActionListener(
                event -> files.open("Choose a Sprite", "Pictures", "png").ifPresent(this::load));
        marker.bind(now -> sprite.setIcon(now.sprite().isPresent() ? icon(now) : null));
        panel.add(color, "gapleft 6");
        panel.add(sprite);
    }

    static Icon icon(Marker marker) {
        return new ImageBox(Images.of(Markers.smooth(marker, UIScale.scale(2 * ICON))), ICON, ICON);
    }

    private void chooseColor() {
        Color color =
                JColorChooser.showDialog(panel, "Colour", new Color(marker.get().color()), false);
        if (color != null) {
            marker.set(new Marker(color.getRGB() & 0xFFFFFF, marker.get().shape(), Optional.empty()));
        }
    }

    private void load(Path file) {
        try {
            marker.set(new Marker(marker.get().color(), marker.get().shape(), Optional.of(Sprite.read(file))));
            KindForm.repack(panel);
        } catch (BadInputException e) {
            Dialogs.error(panel, "Sprite", String.valueOf(e.getMessage()));
        }
    }
}
