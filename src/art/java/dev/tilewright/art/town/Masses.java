package dev.tilewright.art.town;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.workshop.modules.Joinery;
import java.util.List;
import java.util.function.BiFunction;

/** The half-timbered walls and hipped roofs of a painted building, with a module for every outline that it can have. */
final class Masses {
    private static final List<String> WALLS = List.of("ground floor", "bungalow", "storey");
    private static final int ROOF_HEIGHT = 7;

    private Masses() {}

    static void define(Catalogue town) {
        walls(town, "ground floor", Catalogue.grounded(Catalogue.LOAD), Masses::groundFloor);
        // It bears only a roof, so that choosing it settles the cell above.
        walls(town, "bungalow", Catalogue.grounded(""), Masses::groundFloor);
        town.allowOnTop("bungalow", "roof");
        walls(town, "storey", Catalogue.between(Catalogue.LOAD, Catalogue.LOAD), Masses::storey);

        MetaTile roof = MetaTile.named("roof").colored(Hue.TERRACOTTA);
        for (Outline outline : Outline.withCorners()) {
            Joinery joinery = outline.join(Catalogue.between(Catalogue.LOAD, Catalogue.SKY), "roof", List.of("roof"));
            town.module(
                    outline.name("roof"),
                    joinery,
                    4,
                    look -> roof(outline, look).cell());
            roof = roof.child(outline.name("roof"), outline.snugWeight());
        }
        town.add(roof);
        town.add(MetaTile.named("top").child("roof", 1).child("bungalow", 1));
        town.module("shed", Catalogue.grounded(Catalogue.SKY), shed());
    }

    private static void walls(Catalogue town, String name, Joinery plain, BiFunction<Outline, Integer, Clay> model) {
        MetaTile family = MetaTile.named(name);
        for (Outline outline : Outline.bySides()) {
            town.module(
                    outline.name(name),
                    outline.join(plain, "wall", WALLS),
                    2,
                    look -> model.apply(outline, look).cell());
            family = family.child(outline.name(name), outline.snugWeight());
        }
        town.add(family);
    }

    private static List<Facade> facades(Clay clay, Outline outline) {
        return Facade.around(clay, 1).stream()
                .filter(wall -> !outline.joins(wall.side()))
                .toList();
    }

    private static Clay groundFloor(Outline outline, int look) {
        Clay clay = Ground.paved(new Clay())
                .add(
                        Clay.STREET,
                        Clay.TOP,
                        (x, y, z) -> outline.fromSides(x, y) > 0 ? Ground.masonry(x, y, z) : Hue.NONE);
        List<Facade> walls = facades(clay, outline);
        for (Facade wall : walls) {
            // Every shape has a corner, and so a door.
            if (wall.equals(walls.get(0)) && (look == 0 || outline.sides() < 3)) {
                wall.door(5, Hue.GREEN);
            } else {
                wall.window(3, 5, 7).window(7, 5, 7);
            }
        }
        return clay;
    }

    private static Clay storey(Outline outline, int look) {
        Clay clay = new Clay().add(0, Clay.TOP, (x, y, z) -> {
            boolean post = Math.min(x, Clay.LAST - x) == 1 && Math.min(y, Clay.LAST - y) == 1;
            return outline.fromSides(x, y) == 0 ? Hue.NONE : z == 0 || post ? Hue.TIMBER : Hue.CREAM;
        });
        for (Facade wall : facades(clay, outline)) {
            wall.window(3, 4, 6).window(7, 4, 6);
            if (look == 0) {
                wall.flowerBox(3, 3, Hue.RED).flowerBox(7, 3, Hue.PINK);
            }
        }
        return clay;
    }

    /** Tiled slopes up to a flat of lead, since a roof is one cell high however broad the house. */
    private static Clay roof(Outline outline, int look) {
        Clay clay = new Clay().add(0, ROOF_HEIGHT - 1, (x, y, z) -> {
            int fromEave = outline.fromOutside(x, y);
            if (fromEave > ROOF_HEIGHT) {
                return z == ROOF_HEIGHT - 1 ? Hue.NONE : x % 4 == 1 ? Hue.darker(Hue.LEAD) : Hue.LEAD;
            }
            return z <= fromEave ? Hue.course(Hue.TERRACOTTA, z) : Hue.NONE;
        });
        if (outline.sides() == 4 && look == 1) {
            clay.square(3, 0, ROOF_HEIGHT - 1, Hue.WHITE).square(4, ROOF_HEIGHT, ROOF_HEIGHT, Hue.SKY);
        } else if (outline.sides() > 1 && look > 0) {
            facades(clay, outline).forEach(wall -> wall.dormer(4, 0, Hue.CREAM, Hue.TERRACOTTA));
        }
        return look == 0 ? Props.chimney(clay, 3, 3, 0) : clay;
    }

    /** For one cell of building with air painted on top of it. */
    private static Clay shed() {
        Clay clay = Ground.paved(new Clay()).square(2, Clay.STREET, 6, Hue.WOOD);
        Facade.around(clay, 2).get(Side.DOWN).fill(5, 6, Clay.STREET, 6, 0, Hue.TIMBER);
        return clay.add(
                7, Clay.TOP, (x, y, z) -> Clay.inset(x, y) > 2 * (z - 7) ? Hue.course(Hue.TERRACOTTA, z) : Hue.NONE);
    }
}
