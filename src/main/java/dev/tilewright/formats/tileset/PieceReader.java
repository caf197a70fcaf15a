package dev.tilewright.formats.tileset;

import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.formats.io.Anchor;
import dev.tilewright.formats.io.HeapBudget;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.png.PngInput;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;

/** Reads the stacks and tables that {@link PieceWriter} writes. */
final class PieceReader {
    private static final Names LAYER_KEYS =
            new Names("key of a layer", List.of("name", "depth", "opacity", "visible", "tint"));
    private static final Names SHEET_KEYS =
            new Names("key of a sheet", List.of("file", "absolute", "index", "margin", "spacing"));
    private static final Names PIECE_KEYS = new Names("key of a piece", List.of("sheet", "id", "png"));

    private final List<Piece.Layer> layers;
    private final List<Picture> pictures = new ArrayList<>();
    private final List<Optional<Piece.Origin>> origins = new ArrayList<>();
    private final Anchor anchor;

    PieceReader(Json document, Anchor anchor) {
        this.anchor = anchor;
        layers = document.itemsOf("layers").stream()
                .map(layer -> layer(layer.withKeys(LAYER_KEYS)))
                .toList();
        List<Piece.Sheet> sheets = document.itemsOf("sheets").stream()
                .map(sheet -> sheet(sheet.withKeys(SHEET_KEYS)))
                .toList();
        HeapBudget budget = new HeapBudget("the tileset");
        for (Json written : document.itemsOf("pieces")) {
            Json piece = written.withKeys(PIECE_KEYS);
            Picture picture = picture(piece.get("png"));
            budget.holdPixels((long) picture.width() * picture.height());
            pictures.add(picture);
            origins.add(piece.find("sheet").map(sheet -> new Piece.Origin(entry(sheets, sheet), count(piece, "id"))));
        }
    }

    private static Piece.Layer layer(Json object) {
        return new Piece.Layer(
                object.get("depth").whole(Integer.MIN_VALUE, Integer.MAX_VALUE),
                object.get("name").text(),
                Math.max(0, Math.min(1, object.find("opacity").map(Json::number).orElse(1.0))),
                object.find("visible").map(Json::flag).orElse(true),
                object.find("tint").map(Json::color).orElse(Piece.Layer.NO_TINT));
    }

    /** The absolute path of the user's file that an object names. */
    String link(Json object) {
        String file = object.get("file").text();
        String absolute = object.find("absolute").map(Json::text).orElse(file);
        return object.blaming(() -> anchor.resolve(file, absolute));
    }

    private Piece.Sheet sheet(Json object) {
        return new Piece.Sheet(link(object), count(object, "index"), count(object, "margin"), count(object, "spacing"));
    }

    private static int count(Json object, String key) {
        return object.get(key).whole(0, Integer.MAX_VALUE);
    }

    /** From a PNG in base64. */
    static Picture picture(Json png) {
        String text = png.text();
        try {
            return png.blaming(() -> PngInput.read(Base64.getDecoder().decode(text)));
        } catch (IllegalArgumentException e) {
            throw png.error("this is not a PNG in base64.");
        }
    }

    /** The stack under the object's key "stack"; empty if there is none. */
    List<Piece> stackOf(Json object) {
        return object.itemsOf("stack").stream().map(this::piece).toList();
    }

    private Piece piece(Json written) {
        List<Json> parts = written.items();
        if (parts.size() < 2 || parts.size() > 3) {
            throw written.error("expected [layer, piece] or [layer, piece, flips].");
        }
        Flips flips = parts.size() == 3 ? flips(parts.get(2)) : Flips.NONE;
        return new Piece(
                entry(layers, parts.get(0)), entry(pictures, parts.get(1)), flips, entry(origins, parts.get(1)));
    }

    static Flips flips(Json letters) {
        return Flips.ALL.stream()
                .filter(candidate -> candidate.letters().equalsIgnoreCase(letters.text()))
                .findFirst()
                .orElseThrow(() -> letters.error("flips are some of the letters \"hvd\", in that order."));
    }

    private static <T> T entry(List<T> table, Json number) {
        return table.get(number.whole(0, table.size() - 1));
    }
}
