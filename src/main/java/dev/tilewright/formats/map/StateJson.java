package dev.tilewright.formats.map;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Nodes;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A {@link Cell cell's state} by name: the path from what was painted to what was chosen, its mix and its lock. */
final class StateJson {
    /** Stands for a cell outside the mask. No real state is negative. */
    static final int HOLE = -1;

    private static final Names KEYS = new Names("key of a state", List.of("path", "mix", "fenced", "locked", "laid"));

    private final MetaTree tree;
    private final Paths paths;
    private final Nodes nodes;

    StateJson(Tileset tileset) {
        tree = tileset.tree();
        paths = tileset.paths();
        nodes = new Nodes(tree);
    }

    @Nullable
    Object write(int state) {
        if (state == HOLE) {
            return null;
        }
        Map<String, Object> object = JsonText.object(
                "path",
                IntStream.of(paths.nodes(Cell.path(state))).mapToObj(tree::key).toList());
        if (Cell.mix(state) != 0) {
            object.put("mix", Cell.mix(state));
        }
        if (Cell.isFenced(state)) {
            object.put("fenced", true);
        }
        if (Cell.isLaid(state)) {
            object.put("laid", true);
        }
        if (Cell.isLocked(state)) {
            object.put("locked", true);
        }
        return object;
    }

    int read(Json written, int mixCount) {
        if (written.isNull()) {
            return HOLE;
        }
        Json object = written.withKeys(KEYS);
        List<String> names = object.get("path").items().stream().map(Json::text).toList();
        int state = Cell.of(
                object.blaming(() -> path(names)),
                object.find("mix").map(mix -> mix.whole(0, mixCount)).orElse(0),
                object.find("locked").map(Json::flag).orElse(false));
        return Cell.withLaid(
                Cell.withFence(state, object.find("fenced").map(Json::flag).orElse(false)),
                object.find("laid").map(Json::flag).orElse(false));
    }

    private int path(List<String> names) {
        if (names.isEmpty()) {
            throw new BadInputException("the path is empty.");
        }
        int path = paths.bare(nodes.keyed(names.get(0)));
        for (int step = 1; step < names.size(); step++) {
            path = paths.along(path, nodes.keyedEdge(paths.end(path), names.get(step)));
        }
        return path;
    }
}
