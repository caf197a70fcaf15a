package dev.tilewright.art.arena;

import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.rules.Count;
import dev.tilewright.rules.Range;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The {@code arena} tileset, whose tree and rules its dressings share. */
public final class Arena {
    private Arena() {}

    public static Tileset tileset() {
        Sheet sheet = new Sheet("arena");
        return assemble(
                sheet,
                form -> sheet.tile(
                        form.name(), form::face, List.of(Greybox.draw(form).look(1))),
                Form.BORDER.face(Side.NORTH));
    }

    /** Builds the tree over a tile or meta-tile for each form. The weights are per cent of the cells inside the border. */
    static Tileset assemble(Sheet sheet, Function<Form, Node> define, Face beyond) {
        Node spawn = define.apply(Form.SPAWN);
        List<Node> walkable = List.of(
                define.apply(Form.FLOOR).weighing(50),
                spawn.weighing(0.5),
                define.apply(Form.LOW_BLOCK).weighing(25),
                define.apply(Form.HIGH_BLOCK).weighing(12.5),
                sheet.group("stairs", 0xe0a030, flights("stairs", 0, define)).weighing(8),
                sheet.group("high stairs", 0xe06030, flights("high stairs", 1, define))
                        .weighing(4));
        Node border = define.apply(Form.BORDER);
        List<Node> top = new ArrayList<>(walkable);
        top.add(border.weighing(0));
        top.add(sheet.meta("walkable", 0x70c090, 0, walkable.toArray(Node[]::new))
                .weighing(0));
        sheet.frameWith(border, beyond);
        sheet.require(Count.ofCells(spawn.name(), Range.exactly(1)));
        return sheet.build(0, top.toArray(Node[]::new));
    }

    private static List<Node> flights(String name, int level, Function<Form, Node> define) {
        return Stream.of(Side.values())
                .map(rise -> Form.stairs(name, level, rise))
                .map(define)
                .toList();
    }
}
