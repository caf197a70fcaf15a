package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.rules.Connected;
import java.util.stream.Stream;

/**
 * The {@code dungeon} tileset's tree.
 *
 * <p>Patches divide the map into caverns, rock and halls. The halls hold only strict tiles, which cannot make an odd
 * room or a dead end. The brushes, at weight 0, add lenient tiles that take any painted shape.
 *
 * <p>A brush whose cells may turn into walls has a patch size, whatever its children: patches are settled first, so
 * its cells are open wherever they can be before the rock around them gets to choose.
 */
public final class Dungeon {
    /** A patch size whose only purpose is that the choice is made first. */
    private static final int FIRST = 1;

    private Dungeon() {}

    public static Tileset tileset() {
        Plan plan = new Plan();
        Sheet sheet = plan.sheet();
        Node rock = Rock.define(plan);
        Doors doors = Doors.define(plan);
        Corridors corridors = Corridors.define(plan);
        Pools pools = Pools.define(plan);
        Chambers chambers = Chambers.define(plan);
        Node interior = Interiors.define(plan);
        Node grotto = Caverns.define(plan, pools.pool());
        Dais dais = Dais.define(plan);
        Node wallIfForced = rock.weighing(0);
        Node doorIfForced = doors.ofRooms().weighing(0);
        Node passageIfForced = corridors.passage().weighing(0);

        Node between = sheet.meta("between rooms", 0x525b78, 0, rock, passageIfForced, doorIfForced);
        Node halls = halls(sheet, chambers, interior, between);
        Node cavern = sheet.meta("cavern", 0x7a5a48, FIRST, grotto, doorIfForced, wallIfForced);
        Node room = sheet.meta(
                "room", 0xd6b074, FIRST, roomFloor(plan, chambers, interior, dais), doorIfForced, wallIfForced);
        // A door is usual here, so that a stroke that reaches a room opens one rather than dent the room.
        Node corridor = sheet.meta(
                "corridor", 0x9e989a, 0, corridors.anyShape(), doors.ofRooms().weighing(0.001), passageIfForced);
        Node door = sheet.meta(
                "door", 0xc8642c, FIRST, doors.any(), corridors.anyShape().weighing(0), wallIfForced);
        Node boss =
                sheet.meta("boss", 0xc02848, FIRST, dais.middle(), dais.rest().weighing(0));
        sheet.require(new Connected("walkable"));
        return sheet.build(
                18,
                cavern.weighing(25),
                rock.weighing(0),
                halls.weighing(75),
                room.weighing(0),
                corridor.weighing(0),
                door.weighing(0),
                boss.weighing(0),
                pools.water().weighing(0),
                plan.walkable().weighing(0),
                sheet.meta("opaque", 0x14101a, 0, rock).weighing(0));
    }

    /**
     * Patches of one cell begin chambers here and there, row by row, where one fits. All other cells give up being part
     * of one at once, which keeps the search and its repairs small.
     */
    private static Node halls(Sheet sheet, Chambers chambers, Node interior, Node between) {
        Node chamber = sheet.meta("chamber", 0xba8c56, 0, chambers.surround().weighing(1000), interior);
        Stream<Node> rest = Stream.of(chamber.weighing(0), between.weighing(1000));
        return sheet.meta(
                "halls",
                0x5c6a9a,
                1,
                Stream.concat(chambers.sizes().stream(), rest).toArray(Node[]::new));
    }

    /** The weights rank the shapes from the tightest to the most open. */
    private static Node roomFloor(Plan plan, Chambers chambers, Node interior, Dais dais) {
        Sheet sheet = plan.sheet();
        return sheet.meta(
                "room floor",
                0xb8a488,
                0,
                Rooms.anyShape(plan).weighing(1e9),
                chambers.surround().weighing(1e6),
                interior.weighing(0.01),
                sheet.group("first corner", 0xead294, chambers.sizes()).weighing(0),
                dais.rest().weighing(0));
    }
}
