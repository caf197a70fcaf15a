package dev.tilewright.editor.shell;

import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.formats.Exports;
import java.awt.Component;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import net.miginfocom.swing.MigLayout;

/** Writes the map for other programs. */
final class ExportCommands {
    private static final int LARGEST_SCALE = 16;

    private final Component window;
    private final Workbench bench;
    private final OpenFile file;
    private final FileDialogs dialogs;
    private final Prefs prefs;

    ExportCommands(Component window, Workbench bench, OpenFile file, FileDialogs dialogs, Prefs prefs) {
        this.window = window;
        this.bench = bench;
        this.file = file;
        this.dialogs = dialogs;
        this.prefs = prefs;
    }

    void declare(Actions actions) {
        actions.add("export.png", "Export PNG…", this::exportPng).keys("menu E", "menu shift E");
        actions.add("export.csv", "Export CSV…", () -> export("Tile names", "csv", 1));
    }

    private void exportPng() {
        int remembered = Math.max(1, Math.min(LARGEST_SCALE, prefs.number("export.scale", 1)));
        JSpinner scale = Widgets.spinner("export.scale", "Scale", remembered, 1, LARGEST_SCALE);
        JLabel size = Widgets.quietLabel(pixelsAt(remembered));
        scale.addChangeListener(event -> size.setText(pixelsAt((Integer) scale.getValue())));
        JPanel form = new JPanel(new MigLayout("insets 0", "[][80!, fill][150::]"));
        form.add(Widgets.label("Scale"));
        form.add(scale);
        form.add(size, "wrap");
        if (bench.map.unfinished() > 0) {
            form.add(Widgets.quietLabel("The map is unfinished: such cells show their meta-tile's colour."), "span");
        }
        if (Dialogs.form(window, "Export PNG", form, "Export…")) {
            int chosen = Widgets.valueOf(scale);
            prefs.put("export.scale", chosen);
            export("PNG pictures", "png", chosen);
        }
    }

    private String pixelsAt(long scale) {
        return scale * bench.map.topology().width() * bench.map.tileset().tileWidth() + " × "
                + scale * bench.map.topology().height() * bench.map.tileset().tileHeight() + " pixels";
    }

    private void export(String kind, String extension, int scale) {
        dialogs.save("Export", kind, file.stem(), extension)
                .ifPresent(path -> bench.worker.run(
                        session -> session.draft().document(),
                        document -> Background.run(
                                window,
                                "Exporting " + path.getFileName(),
                                progress -> {
                                    Exports.write(document, path, scale, progress);
                                    return path;
                                },
                                written -> bench.notice.set(Notice.info("Exported " + written)))));
    }
}
