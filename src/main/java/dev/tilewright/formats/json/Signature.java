package dev.tilewright.formats.json;

import dev.tilewright.formats.io.Names;
import java.util.Map;

/**
 * The "format" and "version" with which each of Tilewright's JSON files begins.
 *
 * @param kind what users call such a file
 */
public record Signature(String kind, int version) {
    private String format() {
        return "tilewright-" + kind;
    }

    /** A new document, signed. */
    public Map<String, Object> begin() {
        Map<String, Object> document = JsonText.object("format", format());
        document.put("version", version);
        return document;
    }

    /** Whether the document says that it is of this kind. */
    public boolean marks(Json document) {
        return document.isObject()
                && document.given("format")
                        .filter(format -> format.plain() instanceof String text
                                && Names.fold(text).equals(format()))
                        .isPresent();
    }

    /** Refuses another kind of file, or a later version. To be called first, since those have other keys too. */
    public void check(Json document) {
        if (!marks(document)) {
            throw document.error(
                    "this is not a Tilewright " + kind + ", which begins with {\"format\": \"" + format() + "\".");
        }
        Json found = document.need("version");
        if (found.whole(1, Integer.MAX_VALUE) > version) {
            throw found.error("this " + kind + " has format version " + found.whole()
                    + ", but this Tilewright reads only up to version " + version + ". Use a newer Tilewright.");
        }
    }
}
