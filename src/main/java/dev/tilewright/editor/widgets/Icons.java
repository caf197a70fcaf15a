package dev.tilewright.editor.widgets;

import com.formdev.flatlaf.extras.FlatSVGIcon;
import java.util.Objects;

/** The editor's SVG icons, which FlatLaf recolours for the theme. */
public final class Icons {
    private Icons() {}

    public static FlatSVGIcon named(String name) {
        return new FlatSVGIcon(Objects.requireNonNull(Icons.class.getResource("icons/" + name + ".svg"), name));
    }
}
