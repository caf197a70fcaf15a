package dev.tilewright.formats.tiled;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Role;
import dev.tilewright.layers.Sheet;
import dev.tilewright.layers.Stage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/** The decorations and plans of a layered map as tile layers on the ground's grid, the plans on top and hidden. */
final class SheetLayers {
    /** Above any layer of the ground. */
    private static final int FIRST_DEPTH = 1 << 20;

    private static final double PLAN_OPACITY = 0.5;

    private final TileMap ground;
    private final LayeredMap layers;

    private SheetLayers(TileMap ground, LayeredMap layers) {
        this.ground = ground;
        this.layers = layers;
    }

    /** The gids of each layer, from the bottom up; none for a map without layers. Their pictures go into the atlas. */
    static Map<Piece.Layer, int[]> of(TileMap ground, Catalogue catalogue, AtlasFile atlas) {
        return LayeredMap.of(ground.settings())
                .map(layers -> new SheetLayers(ground, layers).all(catalogue, atlas))
                .orElse(Map.of());
    }

    private Map<Piece.Layer, int[]> all(Catalogue catalogue, AtlasFile atlas) {
        List<Stage> stages = Stream.of(Role.DECORATION, Role.PLAN)
                .flatMap(role -> layers.recipe().stages().stream().filter(stage -> stage.role() == role))
                .toList();
        Map<Picture, String> names = new LinkedHashMap<>();
        for (Stage stage : stages) {
            for (Terminal terminal : stage.tileset().terminals()) {
                pictures(terminal)
                        .filter(picture -> !picture.isClear())
                        .forEach(picture -> names.putIfAbsent(picture, terminal.name()));
            }
        }
        ToIntFunction<Picture> inAtlas = atlas.stage(names, catalogue);
        Map<Piece.Layer, int[]> all = new LinkedHashMap<>();
        for (Stage stage : stages) {
            boolean isPlan = stage.role() == Role.PLAN;
            boolean visible = !isPlan && !layers.hidden().contains(stage.name());
            all.put(
                    new Piece.Layer(FIRST_DEPTH + all.size(), stage.name(), isPlan ? PLAN_OPACITY : 1, visible),
                    gids(stage, picture -> picture.isClear() ? Gid.EMPTY : inAtlas.applyAsInt(picture)));
        }
        return all;
    }

    private Stream<Picture> pictures(Terminal terminal) {
        Tileset tiles = ground.tileset();
        return terminal.looks().stream().map(look -> look.picture().stretched(tiles.tileWidth(), tiles.tileHeight()));
    }

    private int[] gids(Stage stage, ToIntFunction<Picture> gidOf) {
        Sheet sheet = layers.sheet(stage.name());
        TileMap map = sheet.map();
        List<Terminal> terminals = map.tileset().terminals();
        int[][] byLook = terminals.stream()
                .map(terminal -> pictures(terminal).mapToInt(gidOf).toArray())
                .toArray(int[][]::new);
        // Outside its regions a plan says nothing, whereas a decoration shows whatever was painted on it.
        RoaringBitmap meant = stage.role() == Role.PLAN
                ? sheet.cellsOf(stage.name())
                : map.topology().cells();
        Topology grid = ground.topology();
        int[] gids = new int[grid.size()];
        grid.cells().forEach((int cell) -> {
            int x = grid.x(cell) / stage.scale();
            int y = grid.y(cell) / stage.scale();
            int own = map.topology().cell(x, y);
            int node = map.node(own);
            if (meant.contains(own) && map.tileset().tree().isTerminal(node)) {
                gids[cell] = byLook[node][terminals.get(node).lookAt(x, y)];
            }
        });
        return gids;
    }
}
