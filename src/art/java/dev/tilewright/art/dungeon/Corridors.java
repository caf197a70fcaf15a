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

    private static final Face ANY_FLANK = Kind.FLANK.meeting(Kind.MASONRY, Kind.SHORE);
    private static final Face WALLED_FLANK = Kind.FLANK.meeting(Kind.MASONRY).tagged(Rock.ALOOF);

    static Corridors define(Plan plan) {
        List<Node> strict = new ArrayList<>();
        List<Node> lenient = new ArrayList<>();
        for (Set<Side> walls : Subsets.of(List.of(Side.values()))) {
            Blob shape = new Blob(walls, Set.of());
            boolean deadEnd = walls.size() > 2;
            double weight = shape.isStraight() ? 100 : walls.size() == 2 ? 6 : walls.size() == 1 ? 0.15 : 0.01;
            lenient.add(
                    plan.floor("corridor " + shape.label(), side -> shape.isOpen(side) ? OPEN : ANY_FLANK, looks(shape))
                            .weighing(deadEnd ? 0 : weight));
            if (!deadEnd) {
                strict.addAll(passages(plan, shape));
            }
        }
        Sheet sheet = plan.sheet();
        return new Corridors(sheet.group("passage", 0x756d74, strict), sheet.group("winding way", 0x888084, lenient));
    }

    private static List<Node> passages(Plan plan, Blob shape) {
        String name = "passage " + shape.label();
        List<Look> looks = looks(shape);
        if (!shape.isStraight()) {
            Face arm = OPEN.apart(TURN).shunning(Kind.CAVE.name());
            int walls = shape.closed().size();
            return List.of(plan.floor(name, walled(shape, side -> arm), looks)
                    .weighing(walls == 2 ? 6 : walls == 1 ? 3 : 0.2));
        }
        if (shape.isOpen(Side.NORTH)) {
            Function<Side, Face> before = walled(shape, side -> side == Side.NORTH ? OPEN.shunning(TURN) : OPEN);
            Function<Side, Face> past = walled(shape, side -> side == Side.SOUTH ? OPEN.tagged(TURN) : OPEN);
            return List.of(
                    plan.floor(name, before, looks).weighing(50),
                    plan.floor(name + " past a turn", past, looks).weighing(50));
        }
        Function<Side, Face> lit = walled(shape, side -> OPEN.apart(Rock.SCONCE));
        List<Look> litLooks = Tint.COBBLE.series(2, seed -> Paving.torchlit(Paving.cobbles(shape.closed(), seed)));
        return List.of(
                plan.floor(name, walled(shape, side -> OPEN), looks).weighing(85),
                plan.floor(
                                "passage by a torch",
                                side -> side == Side.NORTH ? lit.apply(side).tagged(Rock.SCONCE) : lit.apply(side),
                                litLooks)
                        .weighing(15));
    }

    private static List<Look> looks(Blob shape) {
        IntFunction<Sprite> floor = seed -> Paving.cobbles(shape.closed(), seed);
        return shape.isStraight() ? Tint.COBBLE.series(8, floor, 0.08, Props.LITTER) : Tint.COBBLE.series(2, floor);
    }

    private static Function<Side, Face> walled(Blob shape, Function<Side, Face> open) {
        return side -> shape.isOpen(side) ? open.apply(side) : Rock.sealed(WALLED_FLANK, side, shape.closed());
    }
}
