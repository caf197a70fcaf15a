package dev.tilewright.art.arena;

import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.Tileset;
import java.util.List;
import java.util.stream.IntStream;

/** The {@code ruins} tileset: a desert temple with a meta-tile for each tile of the arena, under the same name. */
public final class Ruins {
    private Ruins() {}

    public static Tileset tileset() {
        Sheet sheet = new Sheet("ruins");
        return Arena.assemble(sheet, form -> dressing(sheet, form), Setting.BEYOND);
    }

    /** It has the mean colour of the greybox's tile, with a touch of its own so that sketches can tell stairs apart. */
    private static Node dressing(Sheet sheet, Form form) {
        Node[] tiles = Setting.all(form).stream()
                .map(setting -> sheet.tile(setting.name(), setting::face, looks(setting)))
                .toArray(Node[]::new);
        int color = Greybox.draw(form).look(1).picture().meanColor();
        return sheet.meta(
                form.name(),
                color + form.rise().map(rise -> 3 * rise.dx() + 6 * rise.dy()).orElse(0),
                0,
                tiles);
    }

    private static List<Look> looks(Setting setting) {
        return IntStream.range(0, Surfaces.looks(setting.form()))
                .mapToObj(seed -> Relief.apply(Surfaces.draw(setting.form(), seed), setting, seed)
                        .look(seed < Surfaces.PLAIN ? 6 : 1))
                .toList();
    }
}
