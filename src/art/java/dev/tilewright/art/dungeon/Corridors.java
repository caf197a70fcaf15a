package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.art.kit.Subsets;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Corridors, one cell wide.
 *
 * @param passage those that the halls make. They have no dead end, and no north-south stretch joins two turns. Each is
 *     thus a spine with branches and cannot loop, so propagation alone sees whether it can reach a door or a cavern.
 * @param anyShape those that follow a brush
 */
record Corridors(Node passage, Node anyShape) {
        private static final String TURN = "turn";
    private static final Face OPEN = Kind.PASSAGE.meeting(Kind.PASSAGE, Kind.DOORWAY, Kind.CAVE);

    static Corridors define(Plan plan) {
        List<Node> strict = new ArrayList<>();
        List<Node> lenient = new ArrayList<>();
        for (Set<Side> walls : Subsets.of(List.of(Side.values()))) {
            String shape = new Blob(walls, Set.of()).label();
            boolean straight = walls.size() == 2 && walls.contains(Side.NORTH) == walls.contains(Side.SOUTH);
            IntFunction<Sprite> floor = seed -> Paving.cobbles(walls, seed);
            List<Look> looks =
                    straight ? Tint.COBBLE.series(8, floor, 0.08, Props.LITTER) : Tint.COBBLE.series(2, floor);
            double weight = straight ? 100 : walls.size() == 2 ? 6 : walls.size() == 1 ? 3 : 0.2;
            Face flank = Kind.FLANK.meeting(Kind.MASONRY, Kind.SHORE);
            lenient.add(plan.floor("corridor " + shape, side -> walls.contains(side) ? flank : OPEN, looks)
                    .weighing(walls.size() > 2 ? 0 : walls.size() == 2 ? weight : weight / 20));
            if (walls.size() > 2) {
                continue;
            }
            String name = "passage " + shape;
            if (!straight) {
                strict.add(plan.floor(
                                name, walled(walls, side -> OPEN.apart(TURN).shunning(Kind.CAVE.name())), looks)
                        .weighing(weight));
            } else if (walls.contains(Side.NORTH)) {
                strict.add(plan.floor(name, walled(walls, side -> OPEN), looks).weighing(weight));
            } else {
                strict.add(plan.floor(
                                name, walled(walls, side -> side == Side.NORTH ? OPEN.shunning(TURN) : OPEN), looks)
                        .weighing(weight / 2));
                strict.add(plan.floor(
                                name + " past a turn",
                                walled(walls, side -> side == Side.SOUTH ? OPEN.tagged(TURN) : OPEN),
                                looks)
                        .weighing(weight / 2));
            }
        }
        Sheet sheet = plan.sheet();
        return new Corridors(sheet.group("passage", 0x756d74, strict), sheet.group("winding way", 0x888084, lenient));
    }

    private static Function<Side, Face> walled(Set<Side> walls, Function<Side, Face> open) {
        return side ->
                walls.contains(side) ? Rock.sealed(Kind.FLANK.meeting(Kind.MASONRY), side, walls) : open.apply(side);
    }
}
