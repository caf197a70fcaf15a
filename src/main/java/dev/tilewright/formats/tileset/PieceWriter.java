package dev.tilewright.formats.tileset;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.formats.io.Anchor;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.json.JsonText;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes stacks of pieces as numbers into tables of layers, sheets and tiles, which {@link PieceReader} reads. */
final class PieceWriter {
    private record Tile(Picture picture, Optional<Piece.Origin> origin) {}

    private final Map<Piece.Layer, Integer> layers = new LinkedHashMap<>();
    private final Map<Piece.Sheet, Integer> sheets = new LinkedHashMap<>();
    private final Map<Tile, Integer> tiles = new LinkedHashMap<>();
    private final Anchor anchor;

    PieceWriter(Anchor anchor) {
        this.anchor = anchor;
    }

    /** An object that names a user's file, to which more may be put. */
    Map<String, Object> link(String file) {
        Map<String, Object> object = JsonText.object("file", anchor.relative(file));
        object.put("absolute", file);
        return object;
    }

    List<List<Object>> stack(List<Piece> pieces) {
        return pieces.stream().map(this::piece).toList();
    }

    private List<Object> piece(Piece piece) {
        int layer = number(layers, piece.layer());
        int tile = number(tiles, new Tile(piece.picture(), piece.origin()));
        String flips = piece.flips().letters();
        return flips.isEmpty() ? List.of(layer, tile) : List.of(layer, tile, flips);
    }

    private static <T> int number(Map<T, Integer> table, T entry) {
        return table.computeIfAbsent(entry, added -> table.size());
    }

    /** Adds the tables for all the stacks written so far, if there were any. */
    void addTablesTo(Map<String, Object> document) {
        if (!tiles.isEmpty()) {
            List<Map<String, Object>> written =
                    tiles.keySet().stream().map(this::tile).toList();
            document.put(
                    "layers", layers.keySet().stream().map(PieceWriter::layer).toList());
            document.put("sheets", sheets.keySet().stream().map(this::sheet).toList());
            document.put("pieces", written);
        }
    }

    private static Map<String, Object> layer(Piece.Layer layer) {
        Map<String, Object> object = JsonText.object("name", layer.name());
        object.put("depth", layer.depth());
        object.put("opacity", layer.opacity());
        object.put("visible", layer.visible());
        if (layer.tint() != Piece.Layer.NO_TINT) {
            object.put("tint", Numbers.hex(layer.tint()));
        }
        return object;
    }

    private Map<String, Object> sheet(Piece.Sheet sheet) {
        Map<String, Object> object = link(sheet.file());
        object.put("index", sheet.index());
        object.put("margin", sheet.margin());
        object.put("spacing", sheet.spacing());
        return object;
    }

    private Map<String, Object> tile(Tile tile) {
        Map<String, Object> object = new LinkedHashMap<>();
        tile.origin().ifPresent(origin -> {
            object.put("sheet", number(sheets, origin.sheet()));
            object.put("id", origin.id());
        });
        // Pieces may be of any size, so they have no place in the atlas.
        object.put("png", text(tile.picture()));
        return object;
    }

    /** As a PNG in base64. */
    static String text(Picture picture) {
        return Base64.getEncoder().encodeToString(new Atlas(List.of(picture)).bytes());
    }
}
