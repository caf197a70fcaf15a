package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Doors, each a cell of its own between two walls.
 *
 * @param ofRooms those with a room on at least one side
 * @param any those too that bar a corridor or a cave
 */
record Doors(Node ofRooms, Node any) {
    private static final Face WAY = Kind.DOORWAY.meeting(Kind.ROOM, Kind.PASSAGE, Kind.CAVE);
    private static final Face TO_ROOM = WAY.needing(Kind.ROOM.name());
    private static final Face JAMB = Kind.FLANK.meeting(Kind.MASONRY);

    private static final Sprite FRONT = Sprite.parse("""
            ################
            llllkllmmllkllll
            kkkkjkllllkjkkkk
            kkj##########jkk
            jj#abcbdcbdcb#jj
            lk#bdcbdcbdcb#kj
            kj#hiiiiiiiih#ji
            ii#bdcbdcbdcb#ii
            lk#bdcbdcbdcb#kj
            kj#bdcbdcbHGb#ji
            kj#bdcbdcbGFb#ji
            ii#bdcbdcbdcb#ii
            lk#hiiiiiiiih#kj
            kj#bccbccbccb#ji
            kj#abbabbabba#ji
            ################
            """);
    private static final Sprite BARS = Sprite.parse("""
            #h#h##h#h#
            #k#k##k#k#
            jkjkjjkjkj
            #k#k11k1k1
            1k1k11k1k1
            1k2k22k2k2
            jkjkjjkjkj
            2k2k22k2k2
            2k3k33k3k3
            3j3j33j3j3
            3333333333
            """);
    private static final Sprite EDGE_ON = Sprite.parse("""
            ....#lllk#
            ....#kjji#~
            .....#dc#~~
            .....#dc#~~
            .....#ji#~~
            .....#dc#~~
            .....#dc#~~
            ....H#dc#G~
            ....F#dc#F~
            .....#dc#~~
            .....#dc#~~
            .....#ji#~~
            .....#dc#~~
            .....#cb#~~
            ....#lllk#~
            ....#kjji#~
            """);

    static Doors define(Plan plan) {
        List<Node> ofRooms = new ArrayList<>();
        for (Side room : Side.values()) {
            ofRooms.add(door(plan, "door to " + room.label(), room, TO_ROOM));
        }
        Sheet sheet = plan.sheet();
        Node roomDoor = sheet.group("room door", 0x96663e, ofRooms);
        List<Node> gates = List.of(
                roomDoor.weighing(100),
                door(plan, "gate north-south", Side.NORTH, WAY),
                door(plan, "gate west-east", Side.WEST, WAY));
        return new Doors(roomDoor, sheet.group("doorway", 0xda7448, gates));
    }

    private static Node door(Plan plan, String name, Side front, Face frontFace) {
        List<Sprite> leaves = front.isHorizontal()
                ? List.of(FRONT, FRONT.recoloured("dcb", "cba"), FRONT, FRONT.with(BARS, 3, 4))
                : List.of(Props.at(EDGE_ON, 1, 0));
        return plan.floor(
                name,
                side -> side == front ? frontFace : side.isHorizontal() == front.isHorizontal() ? WAY : JAMB,
                Tint.COBBLE.each(leaves, seed -> Paving.cobbles(Set.of(Side.NORTH), seed)));
    }
}
