package dev.tilewright.art.decor;

import dev.tilewright.art.kit.Node;
import dev.tilewright.core.tiles.Tileset;

/** The {@code relics} tileset: what lies about in a dungeon's rooms and caves. */
public final class Relics {
    private Relics() {}

    public static Tileset tileset() {
        Scatter scatter = new Scatter("relics");
        Node bones = scatter.thing("bones", Remains.SKULL, Remains.CROSSBONES);
        Node chambers = chambers(scatter, bones);
        Node caves = caves(scatter, bones);
        return scatter.sheet().build(16, chambers, caves);
    }

    private static Node chambers(Scatter scatter, Node bones) {
        Node candles = scatter.thing("candles", Remains.CANDLES, Remains.CANDLES.recoloured("gf", "CB"));
        Node coins = scatter.thing("coins", Remains.PURSE, Remains.COINS);
        Node rat = scatter.thing("rat", CaveLife.RAT, CaveLife.RAT.recoloured("ji", "cb"));
        Node stain = scatter.thing("stain", Remains.STAIN, Remains.STAIN.recoloured("AB", "~~"));
        Node sword = scatter.thing("sword", Remains.SWORD, Remains.SWORD.recoloured("mk", "Db"));
        Node carnage = scatter.strewn("carnage", 0x8e3638, bones.weighing(7), stain.weighing(7), sword.weighing(3));
        Node dust = scatter.strewn(
                "dust", 0x96826a, candles.weighing(1.2), rat.weighing(0.8), coins.weighing(0.6), bones.weighing(0.4));
        return scatter.sheet().meta("chambers", 0xd6b074, 5, carnage.weighing(12), dust.weighing(88));
    }

    private static Node caves(Scatter scatter, Node bones) {
        Node bat = scatter.thing("bat", CaveLife.BAT, CaveLife.GLIDING_BAT);
        Node mushrooms = scatter.thing(
                "mushrooms",
                CaveLife.MUSHROOMS,
                CaveLife.MUSHROOMS.recoloured("yxw", "6ts"),
                CaveLife.MUSHROOMS.recoloured("yxw", "QPB"));
        Node web = scatter.thing("web", CaveLife.WEB, CaveLife.WEB.with(CaveLife.SPIDER, 3, 4));
        Node skeleton = scatter.thing("skeleton", Remains.SKELETON);
        Node roost = scatter.strewn("roost", 0x585668, bat.weighing(16));
        Node gloom = scatter.strewn(
                "gloom",
                0x4e3b3e,
                web.weighing(0.9),
                skeleton.weighing(0.3),
                bones.weighing(0.4),
                mushrooms.weighing(0.4));
        Node bed = scatter.strewn("mushroom bed", 0x88d0e2, mushrooms.weighing(20));
        return scatter.sheet().meta("caves", 0x7a5a48, 5, roost.weighing(5), gloom.weighing(87), bed.weighing(8));
    }
}
