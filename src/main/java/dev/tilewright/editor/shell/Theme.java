package dev.tilewright.editor.shell;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import dev.tilewright.editor.widgets.Value;

/** FlatLaf's light and dark looks, with the editor's additions. */
final class Theme {
    private Theme() {}

    /** Must come before any component is made. */
    static void install(Value<Boolean> dark) {
        System.setProperty("apple.laf.useScreenMenuBar", "true");
        System.setProperty("apple.awt.application.name", "Tilewright");
        FlatLaf.registerCustomDefaultsSource(Theme.class.getPackageName(), Theme.class.getClassLoader());
        dark.bind(on -> FlatLaf.setup(on ? new FlatDarkLaf() : new FlatLightLaf()));
        dark.onChange(on -> FlatLaf.updateUI());
    }
}
