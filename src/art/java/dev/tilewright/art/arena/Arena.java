package dev.tilewright.art.arena;

import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.rules.Count;
import dev.tilewright.rules.Range;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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
    static Tileset assemble(Sheet sheet, Function<Form, Node> draw, Face beyond) {
        Map<Form, Node> forms = new LinkedHashMap<>();
        Function<Form, Node> define = form -> forms.computeIfAbsent(form, draw);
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
        top.add(relief(sheet, forms).weighing(0));
        sheet.frameWith(border, beyond);
        sheet.require(Count.ofCells(spawn.name(), Range.exactly(1)));
        return sheet.build(0, top.toArray(Node[]::new));
    }

    /** The categories by which the simulated player knows heights and stairs. */
    private static Node relief(Sheet sheet, Map<Form, Node> forms) {
        Map<String, List<Node>> categories = new TreeMap<>();
        forms.forEach((form, node) -> Stream.concat(
                        Stream.of("height " + form.level())
                                .filter(name -> form.level() > 0 && !form.equals(Form.BORDER)),
                        form.rise().map(side -> "rises " + side.label()).stream())
                .forEach(name -> categories
                        .computeIfAbsent(name, first -> new ArrayList<>())
                        .add(node)));
        return sheet.meta(
                "relief",
                0x8088a0,
                0,
                categories.entrySet().stream()
                        .map(each -> sheet.meta(
                                each.getKey(), 0x8088a0, 0, each.getValue().toArray(Node[]::new)))
                        .toArray(Node[]::new));
    }

    private static List<Node> flights(String name, int level, Function<Form, Node> define) {
        return Stream.of(Side.values())
                .map(rise -> Form.stairs(name, level, rise))
                .map(define)
                .toList();
    }
}
