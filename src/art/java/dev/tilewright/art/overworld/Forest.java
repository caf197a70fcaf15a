package dev.tilewright.art.overworld;

import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Looks;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;

/** Woods: stands of broadleaf and of pine, with glades of undergrowth. */
final class Forest {
    private Forest() {}

    static Node define(Sheet sheet) {
        Node tree = sheet.meta(
                "tree", 0x28573c, 14, pine(sheet).weighing(2), broadleaf(sheet).weighing(3));
        Node undergrowth = sheet.tile("undergrowth", side -> Grass.FACE, undergrowth());
        return sheet.meta("forest", 0x387842, 3, tree.weighing(95), undergrowth.weighing(5));
    }

    private static Node broadleaf(Sheet sheet) {
        List<Stand.Kind> kinds = List.of(
                new Stand.Kind("oak", Trees.oak(1), 9),
                new Stand.Kind("alder", Trees.alder(4).recoloured("2345", "rst5"), 6),
                new Stand.Kind("lime", Trees.oak(2).recoloured("2345", "3456").recoloured("1", "2"), 2.5),
                new Stand.Kind("maple", Trees.oak(3).recoloured("012345", "abFGHI"), 0.4));
        List<Look> gaps = Looks.series(
                6, seed -> Grass.BARE.with(seed < 4 ? Trees.sapling(seed) : Trees.bush(seed), 0, seed < 4 ? 0 : 3));
        return new Stand("broadleaf", Grass.MATERIAL, kinds, Grass::ground, gaps).define(sheet, 0x4a8a2e);
    }

    private static Node pine(Sheet sheet) {
        List<Stand.Kind> kinds = List.of(
                new Stand.Kind("fir", Trees.pine(), 14),
                new Stand.Kind("spruce", Trees.spruce().recoloured("qrst", "q123"), 8));
        List<Look> gaps = Looks.series(2, seed -> Grass.ground(seed).with(Trees.youngPine(), 0, 0));
        return new Stand("pine", Grass.MATERIAL, kinds, Grass::ground, gaps).define(sheet, 0x1e4848);
    }

    private static List<Look> undergrowth() {
        List<Look> looks =
                new ArrayList<>(Looks.series(6, seed -> Grain.strew(Grass.ground(seed), seed + 5, Props.FERN)));
        looks.addAll(Looks.series(3, seed -> Grain.strew(Grass.BARE, seed, Props.FERN, Props.FERN.mirrored())));
        looks.addAll(Looks.series(4, Grass::ground));
        for (Sprite prop : List.of(Props.STUMP, Props.LOG, Props.MUSHROOMS, Props.ROCK, Trees.bush(2), Trees.bush(3))) {
            looks.add(Grain.strew(Grass.BARE, looks.size(), prop).look(0.5));
        }
        return looks;
    }
}
