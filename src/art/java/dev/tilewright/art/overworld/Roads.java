package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.EARTH4;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Looks;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sandy tracks that join up with their neighbours. A road may take any shape. A village's lanes are made of the same
 * tiles less the dead ends, so each leads from door to door.
 */
final class Roads {
    /** The seam between a door and the track that leads up to it. */
    static final Face DOORWAY = Face.of("doorway");

    private static final String MATERIAL = "road";
    private static final Sprite STONE = Sprite.parse("ff.\nddd");
    private static final Sprite GRIT = Sprite.parse("d..\n..f");

    private final Sheet sheet;
    private final List<Node> tracks = new ArrayList<>();
    private final List<Node> lanes = new ArrayList<>();

    Roads(Sheet sheet) {
        this.sheet = sheet;
        for (Blob blob : Blob.all()) {
            addTrack(blob);
            if (blob.isNarrow(Side.NORTH)) {
                Function<Side, Face> faces = side -> side == Side.NORTH ? DOORWAY : face(blob, side);
                add("doorstep " + blob.label(), blob, faces, doorstepWeight(blob), blob.filledCorners() == 0);
            }
        }
    }

    /** A bridge is all but never chosen: it is what is left where there is water on both hands. */
    Node road() {
        return sheet.meta(
                "road",
                0x96663e,
                0,
                sheet.group("track", 0xd6b074, tracks),
                Bridges.define(sheet).weighing(1e-9));
    }

    Node lane() {
        return sheet.group("lane", 0xc09858, lanes);
    }

    static Face face(Blob blob, Side side) {
        return blob.face(side, MATERIAL, Grass.MATERIAL);
    }

    /**
     * A straight stretch, however wide, may have water on either hand but not on both: there, only a bridge fits. So its
     * tiles come once for each hand that is dry, and agree on it from edge to edge.
     */
    private void addTrack(Blob blob) {
        List<List<Side>> choices = List.of(List.of());
        if (blob.notches().isEmpty() && blob.isOpen(Side.WEST) && blob.isOpen(Side.EAST)) {
            choices = withEither(choices, Side.NORTH);
        }
        if (blob.notches().isEmpty() && blob.isOpen(Side.NORTH) && blob.isOpen(Side.SOUTH)) {
            choices = withEither(choices, Side.WEST);
        }
        for (List<Side> dry : choices) {
            String hands = dry.stream().map(side -> " dry " + side.label()).collect(Collectors.joining());
            add("track " + blob.label() + hands, blob, side -> face(blob, side, dry), weight(blob), suitsLane(blob));
        }
    }

    private static List<List<Side>> withEither(List<List<Side>> choices, Side hand) {
        return choices.stream()
                .flatMap(dry -> Stream.of(hand, hand.opposite())
                        .map(side ->
                                Stream.concat(dry.stream(), Stream.of(side)).toList()))
                .toList();
    }

    private static Face face(Blob blob, Side side, List<Side> dry) {
        Face face = face(blob, side);
        if (!blob.isOpen(side)) {
            return dry.contains(side) ? face.shunning(Water.SHORE) : face;
        }
        for (Side hand : List.of(side, side.opposite())) {
            if (dry.contains(hand)) {
                return face.tagged("dry " + hand).shunning("dry " + hand.opposite());
            }
        }
        return face;
    }

    private void add(String name, Blob blob, Function<Side, Face> faces, double weight, boolean inLanes) {
        List<Look> looks = Looks.series(blob, seed -> picture(blob, seed));
        Node tile = sheet.tile(name, faces, looks).weighing(weight);
        tracks.add(tile);
        if (inLanes) {
            lanes.add(tile);
        }
    }

    /**
     * A lane has no tip, and does not widen into a yard. It turns south only at a door, or it could end in a loop. The
     * broad pieces, which no lane can join, are there for the brush.
     */
    private static boolean suitsLane(Blob blob) {
        if (blob.filledCorners() > 0) {
            return Arrays.stream(Side.values()).noneMatch(blob::isNarrow);
        }
        return blob.closed().size() < 3 && (blob.isOpen(Side.NORTH) || !blob.isOpen(Side.SOUTH));
    }

    /** Painted roads are settled by their shape. The weights steer lanes: straight on, mostly. */
    private static double weight(Blob blob) {
        if (blob.filledCorners() > 0) {
            return 0.001 * blob.filledCorners();
        }
        return switch (blob.closed().size()) {
            case 2 -> blob.isStraight() ? 6 : 3;
            case 1 -> 1;
            case 0 -> 0.01;
            default -> 3;
        };
    }

    /** A lane takes in any door that it can, and a door is on a lane if one can reach it. */
    private static double doorstepWeight(Blob blob) {
        if (blob.filledCorners() > 0) {
            return weight(blob);
        }
        return switch (blob.closed().size()) {
            case 3 -> 0.1;
            case 2 -> blob.isStraight() ? 15 : 20;
            default -> blob.isOpen(Side.SOUTH) ? 30 : 40;
        };
    }

    private static Sprite picture(Blob blob, int seed) {
        Sprite dirt = Grain.strew(Sprite.filled(TILE, TILE, EARTH4), seed, GRIT, STONE, GRIT.mirrored());
        return Verge.round(
                dirt, (x, y) -> blob.depth(x, y) - 3 + 0.8 * Grain.tiled(8, 2, x, y) + Grain.inner(seed, 8, x, y));
    }
}
