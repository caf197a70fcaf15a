package dev.tilewright.layers;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Flood;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/** Finds the regions of stages from the sheets of their parents. */
final class Claims {
    private final Recipe recipe;
    private final Function<String, Sheet> sheetNamed;

    /** By parent and scale, the parent's terminal under each cell; siblings must see the same outlines. */
    private final Map<List<Object>, int[]> views = new HashMap<>();

    Claims(Recipe recipe, Function<String, Sheet> sheetNamed) {
        this.recipe = recipe;
        this.sheetNamed = sheetNamed;
    }

    /** The regions of each stage on a sheet, in the recipe's order. No cell is in two. */
    Map<String, List<Parcel>> on(String sheet, Topology grid) {
        List<Stage> stages = recipe.stagesOn(sheet);
        int[] owners = new int[grid.size()];
        int[] intents = new int[grid.size()];
        Arrays.fill(owners, -1);
        for (int index = 0; index < stages.size(); index++) {
            IntUnaryOperator intentAt = intents(stages.get(index), grid);
            for (int cell = 0; cell < owners.length; cell++) {
                int intent = intentAt.applyAsInt(cell);
                if (intent != MetaTree.NONE) {
                    owners[cell] = index;
                    intents[cell] = intent;
                }
            }
        }
        Map<String, List<Parcel>> parcels = new LinkedHashMap<>();
        for (Stage stage : stages) {
            int index = parcels.size();
            parcels.put(
                    stage.name(),
                    Flood.of(grid, cell -> owners[cell] == index).groupsAt(grid.cells()).stream()
                            .map(RoaringBitmap::bitmapOfUnordered)
                            .map(cells -> new Parcel(
                                    cells,
                                    cells.stream().map(cell -> intents[cell]).toArray(),
                                    0,
                                    false))
                            .toList());
        }
        return parcels;
    }

    private IntUnaryOperator intents(Stage stage, Topology grid) {
        if (stage.parent().isEmpty()) {
            return cell -> stage.tileset().tree().root();
        }
        Stage parent = recipe.stage(stage.parent().get());
        int[] byTerminal = byTerminal(stage, parent);
        int[] view =
                views.computeIfAbsent(List.of(parent.name(), stage.scale()), key -> view(parent, stage.scale(), grid));
        return cell -> view[cell] == MetaTree.NONE ? MetaTree.NONE : byTerminal[view[cell]];
    }

    private static int[] byTerminal(Stage stage, Stage parent) {
        MetaTree tree = parent.tileset().tree();
        int[] intents = new int[tree.terminalCount()];
        Arrays.fill(intents, MetaTree.NONE);
        stage.on()
                .forEach((theirs, own) -> tree.terminals(tree.find(theirs)).stream()
                        .filter(terminal -> intents[terminal] == MetaTree.NONE)
                        .forEach(terminal -> intents[terminal] = stage.filling().node(own)));
        return intents;
    }

    private int[] view(Stage parent, int scale, Topology grid) {
        Sheet sheet = sheetNamed.apply(parent.sheet());
        TileMap map = sheet.map();
        int[] terminals = new int[map.topology().size()];
        Arrays.fill(terminals, MetaTree.NONE);
        sheet.cellsOf(parent.name()).forEach((int cell) -> {
            int node = map.node(cell);
            terminals[cell] = map.tileset().tree().isTerminal(node) ? node : MetaTree.NONE;
        });
        if (parent.scale() == scale) {
            return terminals;
        }
        int[] kinds = kinds(parent);
        Upscaling upscaling = new Upscaling(
                map.topology(),
                parent.scale() / scale,
                cell -> terminals[cell] == MetaTree.NONE ? -1 : kinds[terminals[cell]],
                parent.smooth());
        return IntStream.range(0, grid.size())
                .map(cell -> terminals[upscaling.source(grid.x(cell), grid.y(cell))])
                .toArray();
    }

    /** Numbers the parent's terminals so that those are alike which all its children treat alike. */
    private int[] kinds(Stage parent) {
        List<int[]> treatments = recipe.children(Optional.of(parent.name())).stream()
                .map(child -> byTerminal(child, parent))
                .toList();
        Map<List<Integer>, Integer> numbers = new HashMap<>();
        return IntStream.range(0, parent.tileset().tree().terminalCount())
                .map(terminal -> numbers.computeIfAbsent(
                        treatments.stream().map(intents -> intents[terminal]).toList(), unseen -> numbers.size()))
                .toArray();
    }
}
