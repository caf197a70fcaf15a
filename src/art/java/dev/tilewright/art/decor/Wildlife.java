package dev.tilewright.art.decor;

import dev.tilewright.art.kit.Node;
import dev.tilewright.core.tiles.Tileset;

/** The {@code wildlife} tileset: animals and flotsam for grass, sand and open water. */
public final class Wildlife {
    private Wildlife() {}

    public static Tileset tileset() {
        Scatter scatter = new Scatter("wildlife");
        Node pasture = pasture(scatter);
        Node seaside = seaside(scatter);
        Node sea = openSea(scatter);
        return scatter.sheet().build(16, pasture.weighing(2), seaside, sea);
    }

    private static Node pasture(Scatter scatter) {
        Node sheep = scatter.thing("sheep", Beasts.SHEEP, Beasts.GRAZING_SHEEP, Beasts.LAMB);
        Node cow =
                scatter.thing("cow", Beasts.COW, Beasts.COW.recoloured("mlh", "dcg"), Beasts.COW.recoloured("h", "b"));
        Node rabbit = scatter.thing("rabbit", Beasts.RABBIT, Beasts.RABBIT.recoloured("ed", "ml"));
        Node butterfly = scatter.thing(
                "butterfly",
                Beasts.BUTTERFLY,
                Beasts.BUTTERFLY.recoloured("IH", "zy"),
                Beasts.BUTTERFLY.recoloured("IH", "QP"));
        Node deer = scatter.thing("deer", Beasts.STAG, Beasts.STAG.recoloured("f", "."));
        Node flock = scatter.strewn("flock", 0xe8e2d2, sheep.weighing(35));
        Node wild =
                scatter.strewn("wild", 0x72b44f, rabbit.weighing(0.35), butterfly.weighing(0.55), deer.weighing(0.1));
        Node herd = scatter.strewn("herd", 0x96663e, cow.weighing(20));
        return scatter.sheet().meta("pasture", 0x92ca5a, 7, flock.weighing(5), wild.weighing(92), herd.weighing(3));
    }

    private static Node seaside(Scatter scatter) {
        Node shell = scatter.thing("shell", SeaLife.SCALLOP, SeaLife.SCALLOP.recoloured("QP", "ml"), SeaLife.WHELK);
        Node starfish = scatter.thing("starfish", SeaLife.STARFISH, SeaLife.STARFISH.recoloured("EDC", "QPB"));
        Node crab = scatter.thing("crab", SeaLife.CRAB, SeaLife.CRAB.recoloured("DCB", "EDC"));
        Node driftwood = scatter.thing("driftwood", SeaLife.DRIFTWOOD, SeaLife.DRIFTWOOD.recoloured("dcb", "lkj"));
        Node wrack = scatter.strewn(
                "wrack", 0xf4a6bc, shell.weighing(8), starfish.weighing(3), driftwood.weighing(2), crab.weighing(2));
        Node strand = scatter.strewn("strand", 0xf8eabc, shell, crab.weighing(0.6), driftwood.weighing(0.4));
        return scatter.sheet().meta("seaside", 0xead294, 5, wrack, strand.weighing(3));
    }

    private static Node openSea(Scatter scatter) {
        Node gull = scatter.thing("gull", SeaLife.GULL, SeaLife.SWIMMING_GULL);
        Node fish = scatter.thing("fish", SeaLife.FISH, SeaLife.FRY);
        Node whale = scatter.thing("whale", SeaLife.FLUKE);
        Node shoal = scatter.strewn("shoal", 0x2a4a86, fish.weighing(20), gull.weighing(3));
        Node swell = scatter.strewn("swell", 0x52a6d6, gull.weighing(0.25), fish.weighing(0.2), whale.weighing(0.05));
        return scatter.sheet().meta("open sea", 0x3470b4, 7, shoal.weighing(5), swell.weighing(95));
    }
}
