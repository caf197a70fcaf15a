package dev.tilewright.art.town;

import dev.tilewright.core.grid.Side;
import java.util.List;

/** Models one look of a {@link House}, with all its storeys. */
final class HouseModel {
    private final House house;
    private final House.Livery livery;
    private final int look;
    private final Clay clay;
    private final int left;
    private final int right;
    private final int back = 1;
    private final int front;
    private final int eaves;
    private final List<Facade> walls;

    HouseModel(House house, int look) {
        this.house = house;
        this.look = look;
        livery = house.liveries().get(look);
        clay = new Clay(house.columns(), house.rows(), house.storeys() + 2);
        left = house.detached() ? 1 : 0;
        right = clay.width() - 1 - left;
        front = clay.length() - 2;
        eaves = (house.storeys() + 1) * Clay.STOREY;
        walls = Facade.around(clay, left, right, back, front);
    }

    Clay build() {
        if (house.storeys() == 0 && house.detached()) {
            Ground.grassy(clay, look);
        } else {
            Ground.paved(clay);
        }
        clay.box(left, right, back, front, Clay.STREET, eaves - 1, livery.wall())
                .box(left, right, back, front, Clay.STREET, Clay.STREET, Hue.DARK_STONE);
        walls.forEach(this::groundFloor);
        for (int floor = 1; floor <= house.storeys(); floor++) {
            storey(floor * Clay.STOREY);
        }
        if (house.rows() > 1) {
            hippedRoof();
        } else {
            gabledRoof(house.columns() == 1 && look % 3 != 2);
        }
        return clay;
    }

    private void groundFloor(Facade wall) {
        List<Integer> bays = wall.bays();
        bays.forEach(bay -> wall.window(bay, 5, 7));
        if (wall.side() == Side.DOWN) {
            wall.door(bays.get((bays.size() - 1) / 2), livery.trim());
            if (house.storeys() > 0 && look % 2 == 0) {
                for (int x = left + 1; x < right; x++) {
                    wall.fill(x, x, Clay.TOP, Clay.TOP, 1, x / 2 % 2 == 0 ? livery.trim() : Hue.WHITE);
                }
            }
        }
    }

    private void storey(int foot) {
        clay.box(left, right, back, front, foot, foot, Hue.darker(livery.wall()));
        for (Facade wall : walls) {
            for (int bay : wall.bays()) {
                wall.window(bay, foot + 4, foot + 6);
                if (wall.side() >= Side.DOWN && foot == Clay.STOREY) {
                    wall.flowerBox(bay, foot + 3, look % 2 == 0 ? Hue.RED : Hue.PINK);
                }
            }
        }
    }

    private void gabledRoof(boolean gableInFront) {
        clay.add(eaves, eaves + Clay.TOP, (x, y, z) -> {
            int fromEave = gableInFront ? Math.min(x, Clay.LAST - x) : Math.min(y, Clay.LAST - y);
            int under = fromEave * 7 / 5 - (z - eaves);
            boolean indoors = x >= left && x <= right && y >= back && y <= front;
            return under < 0
                    ? Hue.NONE
                    : under < 2 ? Hue.course(livery.roof(), fromEave) : indoors ? livery.wall() : Hue.NONE;
        });
        for (Facade wall : walls) {
            if ((wall.side() >= Side.DOWN) == gableInFront) {
                wall.fill(5, 6, eaves + 1, eaves + 2, 0, Hue.GLASS);
            } else if (!gableInFront && house.storeys() > 0) {
                dormers(wall);
            }
        }
        Props.chimney(clay, right - 3, 3, eaves);
    }

    private void hippedRoof() {
        clay.add(eaves, eaves + Clay.TOP - 1, (x, y, z) -> {
            int fromEave = Math.min(Math.min(x, clay.width() - 1 - x), Math.min(y, clay.length() - 1 - y));
            return z - eaves <= fromEave ? Hue.course(livery.roof(), z) : Hue.NONE;
        });
        walls.forEach(this::dormers);
        Props.chimney(clay, right - 8, 6, eaves);
    }

    private void dormers(Facade wall) {
        for (int at = 4; at < wall.to(); at += Clay.SIDE) {
            wall.dormer(at, eaves, livery.wall(), livery.roof());
        }
    }
}
