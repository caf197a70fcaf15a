package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Resize;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.formats.Recipes;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.formats.png.ExamplePng;
import dev.tilewright.formats.sketch.Sketch;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Recipe;
import dev.tilewright.learn.Cutter;
import dev.tilewright.learn.Learner;
import java.awt.Component;
import java.awt.EventQueue;
import java.io.File;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import net.miginfocom.swing.MigLayout;

/** New, open and save. None of them drops unsaved work without asking. */
final class FileCommands {
    private static final int LARGEST_TILE = 512;

    private final Component window;
    private final Workbench bench;
    private final OpenFile file;
    private final FileDialogs dialogs;
    private final Runnable opened;

    FileCommands(Component window, Workbench bench, OpenFile file, FileDialogs dialogs, Runnable opened) {
        this.window = window;
        this.bench = bench;
        this.file = file;
        this.dialogs = dialogs;
        this.opened = opened;
    }

    void declare(Actions actions) {
        actions.add(
                        "file.new",
                        "New…",
                        () -> bench.map
                                .layers()
                                .map(LayeredMap::recipe)
                                .ifPresentOrElse(this::newLayeredMap, this::newMap))
                .keys("menu N");
        actions.add("file.open", "Open…", () -> choose("Open", "Maps, tilesets, recipes and examples"))
                .keys("menu O");
        actions.add("file.sketch", "New from Sketch…", this::openSketch)
                .hint("A CSV of names, or a PNG in the meta-tiles' colours, says what to paint.");
        actions.add("file.save", "Save", () -> save(() -> {})).keys("menu S");
        actions.add("file.saveAs", "Save As…", () -> saveAs(() -> {})).keys("menu shift S");
        actions.add("tileset.open", "From File…", () -> choose("Open Tileset", "Tilesets"));
        actions.add(
                        "tileset.folder",
                        "From Folder…",
                        () -> dialogs.folder("Open a Folder as a Tileset").ifPresent(path -> open(path.toString())))
                .hint("Each .vox file in it is a module.");
        actions.add("example.tiles", "New from a Picture of Tiles…", this::openTilePicture)
                .hint("Cuts a picture of a tile map into tiles, and learns from it.");
        for (String name : Sources.bundledNames()) {
            actions.add("tileset." + name, "New " + name + " map", () -> open(name));
        }
        for (String name : Recipes.bundledNames()) {
            actions.add("recipe." + name, "New " + name + " from its recipe", () -> open(name))
                    .hint("A layered map, laid out from the large to the small.");
        }
    }

    private void choose(String title, String kind) {
        dialogs.open(title, kind, Sources.extensions().toArray(String[]::new)).ifPresent(path -> open(path.toString()));
    }

    /** Opens a map, a tileset's file or a bundled tileset. */
    void open(String source) {
        replaceDocument("Opening " + new File(source).getName(), () -> Opening.of(source));
    }

    private void newLayeredMap(Recipe recipe) {
        SizeForm form = SizeForm.flat(bench.map.ground().topology());
        if (form.ask(window, "New Map from " + recipe.name(), "Create")) {
            Topology size = form.topology();
            replaceDocument(
                    "Making the map",
                    () -> Opening.grown(recipe.sized(size.width(), size.height()), MapCommands.randomSeed()));
        }
    }

    private void newMap() {
        Tileset tileset = bench.map.tileset();
        SizeForm form = SizeForm.of(bench.map.topology(), tileset);
        Value<Boolean> filled = new Value<>(true);
        form.add(Widgets.checkBox("new.filled", "Fill it in at once", filled), "newline, span");
        if (form.ask(window, "New Map", "Create")) {
            Settings settings = Settings.of(tileset, MapCommands.randomSeed());
            Topology topology = form.topology();
            boolean fill = filled.get();
            replaceDocument("Making the map", () -> {
                Opening opening = Opening.fresh(TileMap.blank(tileset, topology, settings), fill);
                if (!fill) {
                    EventQueue.invokeLater(() -> bench.running.set(false));
                }
                return opening;
            });
        }
    }

    private void openTilePicture() {
        dialogs.open("New from a Picture of Tiles", "Pictures", "png").ifPresent(path -> {
            JPanel form = new JPanel(new MigLayout("insets 0, wrap 2", "[][96!, fill]"));
            List<JSpinner> sizes = List.of(
                    Widgets.spinner("cut.size", "Tile size", 16, 1, LARGEST_TILE),
                    Widgets.spinner("cut.margin", "Margin", 0, 0, LARGEST_TILE),
                    Widgets.spinner("cut.spacing", "Spacing", 0, 0, LARGEST_TILE));
            sizes.forEach(size -> {
                form.add(Widgets.label(size.getAccessibleContext().getAccessibleName() + " in pixels"));
                form.add(size);
            });
            if (Dialogs.form(window, "Cut into Tiles", form, "Learn")) {
                int[] pixels = sizes.stream().mapToInt(Widgets::valueOf).toArray();
                Cutter cutter = new Cutter(pixels[0], pixels[0], pixels[1], pixels[2]);
                replaceDocument(
                        "Learning " + path.getFileName(),
                        () -> Opening.with(Learner.learn(ExamplePng.lesson(path, cutter))));
            }
        });
    }

    private void openSketch() {
        Tileset tileset = bench.map.ground().tileset();
        Settings settings = Settings.of(tileset, bench.map.settings().seed());
        dialogs.open("New from Sketch", "Sketches", "png", "csv")
                .ifPresent(path -> replaceDocument(
                        "Opening " + path.getFileName(),
                        () -> Opening.fresh(
                                asGroundFloor(Sketch.read(path, tileset).toMap(settings)), true)));
    }

    /** A tileset with floors gets room to build on a flat sketch. */
    private static TileMap asGroundFloor(TileMap sketch) {
        Topology plan = sketch.topology();
        int floors = sketch.tileset().usualGrid().depth();
        return floors > plan.depth() && plan.depth() == 1
                ? new Resize(Topology.solid(plan.width(), plan.height(), floors), 0, 0).moved(sketch)
                : sketch;
    }

    private void replaceDocument(String title, Supplier<Opening> load) {
        afterSavingIfWanted(() ->
                Background.run(window, title, progress -> load.get(), opening -> file.adopt(opening, false, opened)));
    }

    /** Goes on only once unsaved work is saved or knowingly dropped. */
    void afterSavingIfWanted(Runnable goOn) {
        // Through the worker, so that edits still in its queue count.
        bench.worker.run(Session::standing, standing -> {
            if (file.modified.get()) {
                Dialogs.askToSave(window, file.name(), () -> save(goOn), goOn);
            } else {
                goOn.run();
            }
        });
    }

    private void save(Runnable then) {
        file.path.get().ifPresentOrElse(path -> file.saveTo(window, path, then), () -> saveAs(then));
    }

    private void saveAs(Runnable then) {
        dialogs.save("Save As", "Tilewright maps", file.stem(), MapFile.EXTENSION)
                .ifPresent(path -> file.saveTo(window, path, then));
    }
}
