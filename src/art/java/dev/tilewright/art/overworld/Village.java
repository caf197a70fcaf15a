package dev.tilewright.art.overworld;

import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Looks;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;

/** Cottages on the grass, with lanes between their doors, gardens and wells. */
final class Village {
    private static final Face FENCE = Grass.FACE.apart("field");

    private Village() {}

    static Node define(Sheet sheet, Node cottage, Node lane, Node grass) {
        Node garden = sheet.meta(
                "garden",
                0xa8722e,
                0,
                sheet.block("cabbage patch", 0x92ca5a, Fields.plot(3, 2, Fields.CABBAGES), (side, along) -> FENCE),
                sheet.block("wheat patch", 0xd09c38, Fields.plot(3, 3, Fields.wheat(0)), (side, along) -> FENCE));
        Node well =
                sheet.tile("well", side -> Grass.FACE.apart("house"), Looks.only(Grass.BARE.with(Props.WELL, 0, 0)));
        return sheet.meta(
                "village",
                0xe8a078,
                0,
                cottage.weighing(75),
                garden.weighing(15),
                grass.weighing(7),
                sheet.tile("yard", side -> Grass.FACE, yard()).weighing(3),
                well.weighing(0.15),
                lane.weighing(0));
    }

    private static List<Look> yard() {
        List<Look> looks = new ArrayList<>(Looks.only(Grass.flowers(2)));
        looks.add(Grass.BARE.with(Trees.sapling(1), 0, 0).look(0.5));
        looks.add(Grass.BARE.with(Trees.bush(1), 1, 2).look(0.5));
        looks.add(Grass.BARE.with(Props.HAYSTACK, 1, 3).look(0.2));
        looks.add(Grass.BARE.with(Props.BARREL, 1, 2).with(Props.BARREL, 7, 6).look(0.08));
        looks.add(Grass.BARE.with(Props.SHEEP, 1, 3).look(0.15));
        looks.add(Grass.BARE.with(Props.SHEEP.mirrored(), 3, 6).look(0.15));
        return looks;
    }
}
