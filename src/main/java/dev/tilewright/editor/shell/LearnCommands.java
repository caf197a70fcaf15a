package dev.tilewright.editor.shell;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.examples.Teaching;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.png.PngInput;
import dev.tilewright.learn.Cutter;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.MapExamples;
import java.awt.Component;
import org.roaringbitmap.RoaringBitmap;

/** Giving a learned tileset more examples: from files, from the map, and from what was just painted. */
final class LearnCommands {
    private final Component window;
    private final Workbench bench;
    private final Teaching teaching;
    private final FileDialogs dialogs;

    LearnCommands(Component window, Workbench bench, Teaching teaching, FileDialogs dialogs) {
        this.window = window;
        this.bench = bench;
        this.teaching = teaching;
        this.dialogs = dialogs;
    }

    void declare(Actions actions) {
        Value<Boolean> learned = teaching.isLearned;
        actions.add("example.add", "Add Example…", this::addFile).icon("add").enabledBy(learned);
        actions.add("example.replace", "Make the Map the Example", this::replaceByMap)
                .enabledBy(learned)
                .hint("Learns from the result instead of the examples so far.");
        actions.add("example.more", "More like This", () -> addFromMap("More like this", Example.Role.EXCERPT))
                .enabledBy(learned)
                .hint("Adds the selection, or the map, to the examples.");
        actions.add("example.never", "Never like This", () -> addFromMap("Never like this", Example.Role.NEGATIVE))
                .enabledBy(learned)
                .hint("Adds the selection as a negative example.");
        actions.add("example.allow", "Allow What I Just Painted", bench::allowLastStroke)
                .keys("menu ENTER")
                .enabledBy(learned)
                .hint("Teaches the tileset that the last stroke may stand as it was painted.");
        actions.add("example.asMap", "Open Picture as the Map…", this::openAsMap)
                .enabledBy(learned)
                .hint("Paints the map with a picture, to work on it with this tileset.");
    }

    private void addFile() {
        Tileset tileset = bench.map.tileset();
        Cutter cutter = new Cutter(tileset.tileWidth(), tileset.tileHeight(), 0, 0);
        dialogs.open("Add Example", "Pictures and maps", "png", "tmx", "tmj", "ldtk")
                .ifPresent(path -> Background.run(
                        window,
                        "Reading " + path.getFileName(),
                        progress -> Sources.lesson(path, cutter)
                                .orElseThrow(() ->
                                        new BadInputException("this is no picture or map to learn from.").in(path)),
                        other -> teaching.change("Add example", lesson -> {
                            Lesson more = lesson;
                            for (Example example : other.examples()) {
                                more = more.withExample(example);
                            }
                            return more;
                        })));
    }

    private void replaceByMap() {
        teaching.changeByMap("Make the map the example", MapExamples::asOnlyExample);
    }

    private void addFromMap(String name, Example.Role role) {
        RoaringBitmap selection = bench.selection.get();
        if (selection.isEmpty() && role == Example.Role.NEGATIVE) {
            bench.notice.set(Notice.warn("Select what should never appear first."));
            return;
        }
        teaching.changeByMap(
                name,
                (lesson, map) -> lesson.withExample(MapExamples.of(
                                "from the map",
                                map,
                                selection.isEmpty() ? map.topology().cells() : selection)
                        .as(role)));
    }

    private void openAsMap() {
        Tileset tileset = bench.map.tileset();
        long seed = bench.map.settings().seed();
        dialogs.open("Open Picture as the Map", "Pictures", "png")
                .ifPresent(path -> Background.run(
                        window,
                        "Reading " + path.getFileName(),
                        progress -> Disk.naming(
                                path, () -> MapExamples.mapOf(PngInput.read(Disk.read(path)), tileset, seed)),
                        map -> {
                            bench.perform("Open " + path.getFileName(), Edits.restore(map));
                            reportFreeCells(map);
                        }));
    }

    private void reportFreeCells(TileMap map) {
        int root = map.tileset().tree().root();
        int free = Cells.where(map.topology().cells(), cell -> map.painted(cell) == root)
                .getCardinality();
        if (free > 0) {
            bench.notice.set(Notice.warn("The examples do not allow " + free + " of the picture's "
                    + map.topology().size() + " cells, so those are generated anew."));
        }
    }
}
