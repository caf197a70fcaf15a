package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Layered;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Template;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.formats.Exports;
import dev.tilewright.formats.PictureOptions;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.render.MapPainter;
import dev.tilewright.render.ObjectPainter;
import dev.tilewright.render.Timelapse;
import dev.tilewright.render.iso.IsoRenderer;
import dev.tilewright.render.iso.IsoView;
import java.awt.Component;
import java.awt.image.BufferedImage;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import net.miginfocom.swing.MigLayout;
import org.roaringbitmap.RoaringBitmap;

/** Writes the map for other programs. */
final class ExportCommands {
    private static final int LARGEST_SCALE = 16;
    private static final int LARGEST_COPY = 2048;

    private final Component window;
    private final Workbench bench;
    private final OpenFile file;
    private final FileDialogs dialogs;
    private final Prefs prefs;
    private final Value<Integer> turn;

    /** @param turn that of the isometric view, which pictures of a voxel map share */
    ExportCommands(
            Component window, Workbench bench, OpenFile file, FileDialogs dialogs, Prefs prefs, Value<Integer> turn) {
        this.window = window;
        this.bench = bench;
        this.file = file;
        this.dialogs = dialogs;
        this.prefs = prefs;
        this.turn = turn;
    }

    void declare(Actions actions) {
        actions.add("export.png", "Export PNG…", this::exportPng).keys("menu E", "menu shift E");
        actions.add("export.csv", "Export CSV…", () -> export("Tile names", "csv", PictureOptions.atScale(1)));
        actions.add("export.tmx", "Export Tiled TMX…", () -> exportTiled("tmx"));
        actions.add("export.tmj", "Export Tiled TMJ…", () -> exportTiled("tmj"));
        actions.add(
                        "export.vox",
                        "Export MagicaVoxel…",
                        () -> export("MagicaVoxel models", "vox", PictureOptions.atScale(1)))
                .hint("For a map of voxel modules.")
                .enabledBy(bench.floors.voxels);
        actions.add("export.glb", "Export glTF…", () -> export("Binary glTF", "glb", PictureOptions.atScale(1)))
                .hint("A map of voxel modules as meshes.")
                .enabledBy(bench.floors.voxels);
        actions.add("export.gif", "Export Timelapse…", this::exportTimelapse)
                .hint("An animated GIF of how the map was generated.");
        actions.add("export.clipboard", "Copy Picture", this::copyPicture)
                .keys("menu shift C")
                .hint("The selection, or the whole map.");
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
        Value<Boolean> carriesMap = prefs.flag("export.carriesMap", true);
        form.add(
                Widgets.checkBox(
                        "export.carriesMap",
                        "Put the map inside, so that opening the picture resumes the work",
                        carriesMap),
                "span");
        if (bench.floors.voxels.get()) {
            form.add(Widgets.quietLabel("The whole map, turned as in the isometric view."), "span");
        }
        if (bench.map.unfinished() > 0) {
            form.add(Widgets.quietLabel("The map is unfinished: such cells show their meta-tile's colour."), "span");
        }
        if (Dialogs.form(window, "Export PNG", form, "Export…")) {
            int chosen = Widgets.valueOf(scale);
            prefs.put("export.scale", chosen);
            export(
                    "PNG pictures",
                    "png",
                    new PictureOptions(chosen, carriesMap.get(), bench.floors.voxels.get() ? turn.get() : 0));
        }
    }

    private String pixelsAt(long scale) {
        Tiling ground = bench.map.ground();
        if (ground.tileset().hasVoxels()) {
            // The height follows the skyline, which takes the whole map to find.
            IsoRenderer renderer = new IsoRenderer(ground.tileset());
            return scale * renderer.view(ground.topology(), ground::node, 0, 0).width(renderer.usualZoom())
                    + " pixels wide";
        }
        return scale * ground.topology().width() * ground.tileset().tileWidth() + " × "
                + scale * ground.topology().height() * ground.tileset().tileHeight() + " pixels";
    }

    private void export(String kind, String extension, PictureOptions picture) {
        dialogs.save("Export", kind, file.stem(), extension)
                .ifPresent(path -> bench.worker.run(
                        session -> session.draft().document(),
                        document -> Background.export(
                                window,
                                path,
                                progress -> Exports.write(document, path, picture, progress),
                                bench::announceExport)));
    }

    private void exportTiled(String extension) {
        if (isFlat("A Tiled map", "Export MagicaVoxel, glTF or CSV instead.")) {
            export("Tiled maps", extension, PictureOptions.atScale(1));
        }
    }

    /** If the map has floors, says so before a file is asked for. */
    private boolean isFlat(String format, String advice) {
        int floors = bench.map.topology().depth();
        if (floors > 1) {
            Dialogs.error(window, "Export", format + " is flat, and this map has " + floors + " floors. " + advice);
        }
        return floors == 1;
    }

    private void exportTimelapse() {
        if (!isFlat("A timelapse", "The timeline below the map plays it in the window.")) {
            return;
        }
        dialogs.save("Export Timelapse", "Animations", file.stem(), "gif")
                .ifPresent(path -> bench.worker.run(
                        Session::timeline,
                        timeline -> Background.export(
                                window,
                                path,
                                progress -> Staging.replace(path, out -> new Timelapse(timeline).write(out, progress)),
                                bench::announceExport)));
    }

    private void copyPicture() {
        RoaringBitmap selection = bench.selection.get();
        TileMap map = bench.map.map();
        Box box =
                Box.around(map.topology(), selection.isEmpty() ? map.topology().cells() : selection);
        int scale = bench.map.scale();
        int quarters = turn.get();
        Background.run(
                window,
                "Copying the picture",
                progress -> map.tileset().hasVoxels()
                        ? isometric(
                                selection.isEmpty()
                                        ? map
                                        : Template.cut(map, selection).map(),
                                quarters)
                        : picture(Layered.groundOf(map), box, scale),
                image -> {
                    window.getToolkit().getSystemClipboard().setContents(new ImageTransfer(image), null);
                    bench.notice.set(Notice.info(
                            "Copied a picture of " + image.getWidth() + " × " + image.getHeight() + " pixels."));
                });
    }

    private static BufferedImage isometric(TileMap map, int quarters) {
        IsoRenderer renderer = new IsoRenderer(map.tileset());
        IsoView view = renderer.view(map, quarters);
        return view.thumbnail(Math.min(LARGEST_COPY, view.width(renderer.usualZoom())), LARGEST_COPY);
    }

    /** The box counts in cells that are {@code scale} of the ground's across. */
    private static BufferedImage picture(TileMap ground, Box coarse, int scale) {
        int x = coarse.x() * scale;
        int y = coarse.y() * scale;
        Box box = new Box(
                x,
                y,
                Math.min(coarse.width() * scale, ground.topology().width() - x),
                Math.min(coarse.height() * scale, ground.topology().height() - y));
        return new ObjectPainter(ground).onto(new MapPainter(ground).image(box), box);
    }
}
