package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.core.tiles.Tileset;
import java.util.ArrayList;
import java.util.List;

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
    private Dungeon() {}

    public static Tileset tileset() {
        Plan plan = new Plan();
        Sheet sheet = plan.sheet();
        Node rock = Rock.define(plan);
        Node wall = rock.weighing(0);
        Doors doors = Doors.define(plan);
        Corridors corridors = Corridors.define(plan);
        Pools pools = Pools.define(plan);
        Chambers chambers = Chambers.define(plan);
        Node interior = Interiors.define(plan);
 Node chamber = sheet.meta("chamber", 0xba8c56, 0, chambers.surround().weighing(1000), interior);
        Node floor = sheet.meta("room floor", 0xb8a488, 0, Rooms.anyShape(plan).weighing(1e9), chambers.surround().weighing(1e6), interior.weighing(0.01), sheet.group("first corner", 0xead294, chambers.sizes()).weighing(0));
        Node grotto = Caverns.define(plan, pools.pool());
        List<Node> ofHalls = new ArrayList<>(chambers.sizes());
        ofHalls.add(chamber.weighing(0));
        ofHalls.add(sheet.meta("between rooms", 0x525b78, 0, rock, corridors.passage().weighing(0), doors.ofRooms().weighing(0)).weighing(1000));
        Node halls = sheet.meta("halls", 0x687492, 1, ofHalls.toArray(Node[]::new));
        Node corridor = sheet.meta(
                "corridor",
                0x9e989a,
                0,
                corridors.anyShape(),
                doors.ofRooms().weighing(0.001),
                corridors.passage().weighing(0));
        Node door = sheet.meta(
                "door", 0xc8642c, 4, doors.any(), corridors.anyShape().weighing(0), wall);
        return sheet.build(
                18,
                sheet.meta("cavern", 0x755a4e, 4, grotto, doors.ofRooms().weighing(0), wall)
                        .weighing(25),
                rock.weighing(0),
                halls.weighing(75),
                sheet.meta("room", 0xd6b074, 4, floor, doors.ofRooms().weighing(0), wall)
                        .weighing(0),
                corridor.weighing(0),
                door.weighing(0),
                pools.water().weighing(0),
                plan.walkable().weighing(0));
    }
}
