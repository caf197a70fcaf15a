package dev.tilewright.art.overworld;

import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.core.tiles.Tileset;

/** The {@code overworld} tileset's tree. Earlier terrains lie over later ones where their patches overlap. */
public final class Overworld {
    private Overworld() {}

    public static Tileset tileset() {
        Sheet sheet = new Sheet("overworld");
        Roads roads = new Roads(sheet);
        Node grass = Grass.define(sheet);
        Node cottage = Cottages.define(sheet);
        return sheet.build(
                18,
                Mountains.define(sheet).weighing(7),
                Water.define(sheet).weighing(22),
                Sand.define(sheet).weighing(3),
                Village.define(sheet, cottage, roads.lane(), grass).weighing(11),
                Forest.define(sheet).weighing(30),
                Grass.meadow(sheet, grass).weighing(19),
                grass.weighing(8),
                Fields.define(sheet).weighing(0),
                roads.road().weighing(0),
                Houses.define(sheet, cottage).weighing(0));
    }
}
