package dev.tilewright.learn;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Maps;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Examples written as rows of letters: each letter is a one-pixel symbol of that name, and a dot is an empty cell. */
public final class Sketches {
    private Sketches() {}

    public static Symbol symbol(char letter) {
        return new Symbol(String.valueOf(letter), Picture.filled(1, 1, 0xFF000000 | (letter * 0x3D1F57)));
    }

    public static Example example(String rows) {
        String[] lines = rows.split(" ", -1);
        return Example.of(
                "sketch",
                lines[0].length(),
                lines.length,
                (x, y) -> lines[y].charAt(x) == '.' ? null : symbol(lines[y].charAt(x)));
    }

    public static Lesson pairs(String... examples) {
        return Lesson.ofMaps(
                "sketch", Stream.of(examples).map(Sketches::example).toList());
    }

    /** Walled rooms, and a pond that lies only in the open. */
    public static final String TOWN =
            "oooooooooo owwwwooooo owffwooooo owffwoppoo owwwwoppoo oooooooooo oooooooooo oooooooooo";

    public static Lesson patterns(int size, String rows) {
        return Lesson.ofPictures("sketch", List.of(example(rows))).withPatternSize(size);
    }

    public static TileMap generate(Lesson lesson, Topology topology, long seed) {
        return Maps.solved(Maps.blank(Learner.learn(lesson), topology, seed));
    }

    /** A finished map as the letters that it shows. */
    public static List<String> rows(TileMap map) {
        int width = map.topology().width();
        String letters = map.topology().cells().stream()
                .mapToObj(cell -> map.tileset().tree().name(map.node(cell)).substring(0, 1))
                .collect(Collectors.joining());
        return IntStream.range(0, map.topology().height())
                .mapToObj(y -> letters.substring(y * width, (y + 1) * width))
                .toList();
    }

    /** The allowed pairs along an axis, each as its two names joined. */
    static Set<String> allowed(Lesson lesson, Axis axis) {
        Tileset tileset = Learner.learn(lesson);
        Set<String> pairs = new TreeSet<>();
        for (int terminal = 0; terminal < tileset.terminals().size(); terminal++) {
            String first = tileset.tree().name(terminal);
            tileset.adjacency().neighbours(terminal, axis.forward()).stream()
                    .forEach(second -> pairs.add(first + tileset.tree().name(second)));
        }
        return pairs;
    }
}
