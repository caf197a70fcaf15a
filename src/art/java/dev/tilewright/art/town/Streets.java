package dev.tilewright.art.town;

import dev.tilewright.art.kit.Grain;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.workshop.modules.Joinery;
import java.util.List;

/** Lanes, which run in lines from junction to junction, and paving, which takes any shape. */
final class Streets {
    /** What may not stand before a door or at the foot of a stair. */
    static final List<String> OBSTACLES = List.of("building", "water", "tree", "tower", "garden", "terrace", "market");

    private static final List<String> JUNCTIONS = List.of("lane tee", "lane cross");
    private static final int KERB = 2;
    private static final List<Integer> COLORS = List.of(Hue.RED, Hue.BLUE, Hue.GREEN, Hue.GOLD);

    private Streets() {}

    static void define(Catalogue town) {
        Joinery flat = Catalogue.grounded(Catalogue.SKY);
        MetaTile lane = MetaTile.named("lane").colored(Hue.COBBLE);
        for (Outline outline : Outline.bySides()) {
            if (outline.sides() > 0) {
                Joinery joinery = outline.join(flat, "lane", List.of("lane"));
                if (!outline.equals(Outline.STRAIGHT) && outline.sides() > 1) {
                    // Side by side, junctions would make a knot with no room for a house.
                    joinery = joinery.withExclusions(names -> names.isEmpty() ? JUNCTIONS : names);
                }
                town.module(
                        outline.name("lane"),
                        joinery,
                        7,
                        look -> lane(outline, look).cell());
                lane = lane.child(outline.name("lane"), weight(outline));
            }
        }
        town.add(lane);
        town.module("paving", flat, 12, look -> furnished(paved(), look).cell());
        town.module(
                "stall",
                flat,
                4,
                look -> Props.stall(paved(), COLORS.get(look)).cell().turned(look));
        town.module("fountain", flat, Props.fountain(paved()));
        town.add(MetaTile.named("market").child("stall", 4).child("fountain", 1));
        town.add(MetaTile.named("square").colored(Hue.FLAG).child("paving", 5).child("market", 1));
        town.allowBeside("lane", "paving");
        town.allowBeside("lane", "lawn");
    }

    private static double weight(Outline outline) {
        return outline.equals(Outline.STRAIGHT)
                ? 30
                : List.of(0.001, 0.5, 5.0, 2.0).get(outline.sides() - 1);
    }

    static int cobble(int x, int y, int z) {
        return Grain.chance(x / 2, y / 2, z) < 0.35 ? Hue.DARK_COBBLE : Hue.COBBLE;
    }

    private static Clay paved() {
        return Ground.paved(new Clay());
    }

    private static Clay lane(Outline outline, int look) {
        Clay clay = paved().add(
                        Ground.SURFACE,
                        Ground.SURFACE,
                        (x, y, z) -> outline.fromOutside(x, y) < KERB ? Hue.NONE : cobble(x, y, z));
        return switch (look) {
            case 0 -> Props.lamp(clay, 1, 1);
            case 1 -> Props.walker(clay, 6, 4, COLORS.get(outline.sides() % COLORS.size()));
            default -> clay;
        };
    }

    /** The first few looks have something on them. */
    static Clay furnished(Clay clay, int look) {
        return switch (look) {
            case 0 -> Props.bench(Props.lamp(clay, 3, 4), 5, 4);
            case 1 -> Props.walker(Props.walker(clay, 4, 7, Hue.BLUE), 7, 5, Hue.RED);
            case 2 -> Props.planter(clay, Hue.PINK);
            case 3 -> Props.parasol(clay, Hue.RED);
            default -> clay;
        };
    }
}
