package dev.tilewright.art.overworld;

import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.core.tiles.Tileset;

/** The {@code overworld} tileset's tree. Earlier terrains lie over later ones where their patches overlap. */
public final class Overworld {
    private Overworld() {}

    public static Tileset tileset() {
        Sheet sheet = new Sheet("overworld");
        Node track = Roads.track(sheet);
        Node cottage = Cottages.define(sheet);
        return sheet.build(
                18,
                Mountains.define(sheet).weighing(7),
                Water.define(sheet).weighing(22),
                Sand.define(sheet).weighing(3),
                Village.define(sheet, cottage, track).weighing(13),
                Forest.define(sheet).weighing(30),
                Grass.define(sheet).weighing(25),
                Fields.define(sheet).weighing(0),
                Roads.define(sheet, track).weighing(0),
                Houses.define(sheet, cottage).weighing(0));
    }
}
