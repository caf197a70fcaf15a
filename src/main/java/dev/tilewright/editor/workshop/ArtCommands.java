package dev.tilewright.editor.workshop;

import dev.tilewright.core.tiles.Flips;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Choosers;
import dev.tilewright.formats.png.SheetPng;
import dev.tilewright.formats.vox.ModuleFolder;
import dev.tilewright.formats.vox.VoxFile;
import dev.tilewright.learn.Symmetries;
import dev.tilewright.learn.TileGrid;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.edges.EdgeMatcher;
import dev.tilewright.workshop.sheets.GridGuess;
import dev.tilewright.workshop.sheets.Intake;
import dev.tilewright.workshop.sheets.Sheet;
import dev.tilewright.workshop.sheets.Turns;
import java.awt.Component;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The commands that start from pictures: adding tiles, turning them, and matching their edges. */
final class ArtCommands {
    private final Component window;
    private final Workshop workshop;
    private final Choosers choosers;

    private record Guessed(Sheet sheet, TileGrid grid) {}

    ArtCommands(Component window, Workshop workshop, Choosers choosers) {
        this.window = window;
        this.workshop = workshop;
        this.choosers = choosers;
    }

    void declare(Actions actions) {
        actions.add(
                        "tiles.sheet",
                        "Add Sheet…",
                        () -> choosers.open("Add Sheet", "Pictures", "png").ifPresent(this::addSheet))
                .keys("menu I")
                .icon("grid")
                .hint("Cuts a sprite sheet into tiles.");
        actions.add(
                        "tiles.folder",
                        "Add Folder…",
                        () -> choosers.folder("Add a Folder of Pictures").ifPresent(this::addFolder))
                .keys("menu shift I")
                .icon("add")
                .hint("Makes a tile of each PNG in a folder, or a module of each .vox file.");
        actions.add(
                        "tiles.module",
                        "Add Module…",
                        () -> choosers.open("Add Module", "MagicaVoxel models", VoxFile.EXTENSION)
                                .ifPresent(this::addModule))
                .hint("Makes a module of a .vox file.");
        List<Actions.Command> onTiles = List.of(
                actions.add("tiles.turns", "Add Turns", () -> turn("Add turns", Turns.QUARTERS))
                        .keys("menu T")
                        .hint("Adds the quarter turns of the selected tiles."),
                actions.add("tiles.mirrors", "Add Mirror Images", () -> turn("Add mirror images", Symmetries.first(2))),
                actions.add(
                        "tiles.turnsAndMirrors",
                        "Add Turns and Mirror Images",
                        () -> turn("Add turns and mirror images", Flips.ALL)),
                actions.add("rules.edges", "Match Edges…", this::matchEdges)
                        .keys("menu E")
                        .icon("wand")
                        .hint("Lets tiles touch where their edges look alike."));
        // A module turns and finds its sockets by itself.
        workshop.design.bind(design -> onTiles.forEach(command ->
                command.setEnabled(!design.isEmpty() && !workshop.catalogue().hasVoxels())));
    }

    private void addSheet(Path file) {
        Background.run(
                window,
                "Reading " + file.getFileName(),
                progress -> {
                    Sheet sheet = SheetPng.read(file);
                    return new Guessed(sheet, GridGuess.of(sheet.picture()));
                },
                read -> new SheetForm(workshop.design.get(), read.sheet(), read.grid())
                        .ask(window)
                        .ifPresent(intake -> add("Add sheet", intake)));
    }

    private void addModule(Path file) {
        Background.run(
                window,
                "Reading " + file.getFileName(),
                progress -> ModuleFolder.module(file),
                module -> add("Add module", Intake.of(workshop.design.get(), List.of(module))));
    }

    /** A new tileset also gets the floor and the sky that the folder would have by itself. */
    private void addModules(Path folder) {
        Background.run(
                window,
                "Reading " + folder.getFileName(),
                progress -> Design.of(ModuleFolder.read(folder)),
                modules -> {
                    if (workshop.design.get().isEmpty()) {
                        workshop.apply("Add folder", design -> modules);
                    } else {
                        add("Add folder", Intake.of(workshop.design.get(), modules.tiles()));
                    }
                });
    }

    private void addFolder(Path folder) {
        Background.run(
                window, "Reading " + folder.getFileName(), progress -> ModuleFolder.recognises(folder), voxels -> {
                    if (voxels) {
                        addModules(folder);
                    } else {
                        addPictures(folder);
                    }
                });
    }

    private void addPictures(Path folder) {
        Background.run(
                window,
                "Reading " + folder.getFileName(),
                progress ->
                        SheetPng.readFolder(folder).stream().map(Sheet::asTile).toList(),
                tiles -> add("Add folder", Intake.of(workshop.design.get(), tiles)));
    }

    private void add(String step, Intake intake) {
        if (workshop.apply(step, intake::addTo)) {
            workshop.notice.set(Notice.info(SheetForm.describe(intake)));
        }
    }

    /** A selected meta-tile stands for its tiles. */
    private void turn(String step, Collection<Flips> ways) {
        Design before = workshop.design.get();
        List<String> tiles = workshop.chosen.get().stream()
                .flatMap(name ->
                        workshop.catalogue().hierarchy.tiles(name).stream().boxed())
                .distinct()
                .map(before.tiles()::get)
                .map(Tile::name)
                .toList();
        applySlowly(step, design -> Turns.add(design, tiles, ways), after -> {
            int added = after.tiles().size() - before.tiles().size();
            return Notice.info(
                    added == 0
                            ? "Nothing was added: there are tiles that look like these copies already."
                            : "Added " + added + (added == 1 ? " tile." : " tiles."));
        });
    }

    private void matchEdges() {
        Design before = workshop.design.get();
        new EdgesForm(before.tiles())
                .ask(window)
                .ifPresent(rules -> applySlowly(
                        "Match edges",
                        design -> EdgeMatcher.accept(design, rules.get()),
                        after -> after.allowed().equals(before.allowed())
                                ? Notice.warn("No new pair of edges matches. Raise the tolerance, or paint examples.")
                                : Notice.NONE));
    }

    /** Works an edit out off the Swing thread, and once more if the design has changed meanwhile. */
    private void applySlowly(String step, UnaryOperator<Design> edit, Function<Design, Notice> report) {
        Design before = workshop.design.get();
        Background.run(window, step, progress -> edit.apply(before), after -> {
            if (workshop.design.get().equals(before)) {
                workshop.apply(step, design -> after);
                workshop.notice.set(report.apply(after));
            } else {
                applySlowly(step, edit, report);
            }
        });
    }
}
