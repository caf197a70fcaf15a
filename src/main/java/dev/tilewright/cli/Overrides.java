package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Nodes;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.png.WeightPng;
import java.util.List;
import java.util.stream.IntStream;

/** Reads the values of --weight, --patch and --weight-map. Names may themselves hold "/" and "=". */
final class Overrides {
    private final Nodes nodes;

    Overrides(MetaTree tree) {
        nodes = new Nodes(tree);
    }

    Weights apply(Weights declared, List<String> weights, List<String> patches) {
        Weights result = declared;
        for (String typed : weights) {
            Weights before = result;
            result = Disk.naming("--weight " + typed, () -> withWeight(before, typed));
        }
        for (String typed : patches) {
            Weights before = result;
            result = Disk.naming("--patch " + typed, () -> withPatch(before, typed));
        }
        return result;
    }

    Settings withWeightMaps(Settings settings, Topology topology, List<String> weightMaps) {
        Settings result = settings;
        for (String typed : weightMaps) {
            Settings before = result;
            result = Disk.naming("--weight-map " + typed, () -> {
                int equals = IntStream.range(0, typed.length())
                        .filter(i -> typed.charAt(i) == '=' && nodes.has(typed.substring(0, i)))
                        .findFirst()
                        .orElse(typed.indexOf('='));
                if (equals < 0) {
                    throw new BadInputException("write it as NAME=FILE, as in water=coast.png.");
                }
                return before.withWeightMap(
                        nodes.node(typed.substring(0, equals)),
                        WeightPng.read(Disk.path(typed.substring(equals + 1)), topology));
            });
        }
        return result;
    }

    private Weights withWeight(Weights weights, String typed) {
        int equals = typed.lastIndexOf('=');
        String path = typed.substring(0, Math.max(0, equals));
        if (!path.contains("/")) {
            throw new BadInputException("write it as PARENT/CHILD=WEIGHT, as in root/water=3.");
        }
        int slash = IntStream.range(0, path.length())
                .filter(i ->
                        path.charAt(i) == '/' && nodes.has(path.substring(0, i)) && nodes.has(path.substring(i + 1)))
                .findFirst()
                .orElse(path.indexOf('/'));
        return weights.withEdge(
                nodes.edge(path.substring(0, slash), path.substring(slash + 1)),
                Weights.check(Numbers.decimal(typed.substring(equals + 1)), path));
    }

    private Weights withPatch(Weights weights, String typed) {
        int equals = typed.lastIndexOf('=');
        if (equals < 0) {
            throw new BadInputException("write it as NAME=CELLS, as in root=12.");
        }
        return weights.withPatch(nodes.metaTile(typed.substring(0, equals)), (int)
                Numbers.whole(typed.substring(equals + 1), 0, Limits.PATCH_SIZE));
    }
}
