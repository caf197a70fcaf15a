package dev.tilewright.art.town;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.workshop.modules.Joinery;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A ready-made house, which is modelled whole and cut into modules. Its door is at the front, on a street. Any one module
 * brings all the others with it.
 *
 * @param storeys how many lie between the ground floor and the roof
 * @param liveries its looks. Only a house of one column can have several, since each column picks its own.
 */
record House(String name, int columns, int rows, int storeys, boolean detached, List<Livery> liveries) {
    /** The colours of one house. */
    record Livery(int wall, int roof, int trim) {}

    /** Adds the modules, and a group of them all under its name. Returns the name of a group of the ground floor's. */
    String define(Catalogue town) {
        List<Clay> models = IntStream.range(0, liveries.size())
                .mapToObj(look -> new HouseModel(this, look).build())
                .toList();
        MetaTile whole = MetaTile.named(name).asGroup();
        MetaTile plot = MetaTile.named(name + " plot").asGroup();
        for (int floor = 0; floor <= storeys + 1; floor++) {
            for (int part = 0; part < columns * rows; part++) {
                int column = part % columns;
                int row = part / columns;
                int level = floor;
                town.module(
                        partName(part, floor),
                        joinery(part, floor),
                        models.size(),
                        look -> models.get(look).cell(column, row, level));
                whole = whole.child(partName(part, floor), 1);
                plot = floor == 0 ? plot.child(partName(part, floor), 1) : plot;
            }
        }
        town.add(whole);
        town.add(plot);
        return plot.name();
    }

    private String partName(int part, int floor) {
        return name + " " + floorName(floor) + (columns * rows == 1 ? "" : " " + (char) ('a' + part));
    }

    private String floorName(int floor) {
        return floor > storeys ? "roof" : List.of("door", "windows", "attic").get(floor);
    }

    private String socketAbove(int part, int floor) {
        return floor > storeys ? Catalogue.SKY : partName(part, floor) + ":0";
    }

    private Joinery joinery(int part, int floor) {
        Joinery joinery = floor == 0
                ? Catalogue.grounded(socketAbove(part, floor))
                : Catalogue.between(socketAbove(part, floor - 1), socketAbove(part, floor));
        // Each seam has a socket of its own, named after the part to its left or behind it.
        if (part % columns < columns - 1) {
            joinery = joinery.withSocket(Side.RIGHT, partName(part, floor) + " x" + Catalogue.SEAM + ":normal");
        }
        if (part % columns > 0) {
            joinery = joinery.withSocket(Side.LEFT, partName(part - 1, floor) + " x" + Catalogue.SEAM + ":flipped");
        }
        if (part >= columns) {
            joinery = joinery.withSocket(Side.UP, partName(part - columns, floor) + " y" + Catalogue.SEAM + ":flipped");
        }
        if (part / columns < rows - 1) {
            joinery = joinery.withSocket(Side.DOWN, partName(part, floor) + " y" + Catalogue.SEAM + ":normal");
        } else if (floor == 0) {
            joinery = joinery.excluding(Side.DOWN, Streets.OBSTACLES);
        }
        return joinery.turning(true);
    }
}
