package dev.tilewright.editor.evolve;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.panels.TilePicker;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.evolve.Evolution;
import dev.tilewright.evolve.Terrain;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** How the player reads the map's tiles. It asks the designer only if the tileset does not say. */
final class TerrainForm {
    final JPanel panel =
            new JPanel(new MigLayout("insets 2 0 0 0, gap 4 2, wrap 2, hidemode 3", "[][0:0, grow, fill]"));
    final Value<List<String>> walkable = new Value<>(List.of());
    final Value<List<String>> opaque = new Value<>(List.of());

    private final Mirror map;

    TerrainForm(Mirror map) {
        this.map = map;
        map.onChange(change -> {
            if (change.isNewTileset()) {
                build();
            }
        });
        build();
    }

    private boolean asks() {
        return map.tree().find(Terrain.WALKABLE) == MetaTree.NONE;
    }

    private void build() {
        panel.removeAll();
        addPicker("Walks on", "evolve.walksOn", "choose tiles", walkable);
        addPicker("Blocks sight", "evolve.opaque", "all the rest", opaque);
        panel.setVisible(asks());
        panel.revalidate();
    }

    private void addPicker(String label, String id, String none, Value<List<String>> names) {
        TilePicker picker = new TilePicker(map.tileset(), id, known(names), none, true);
        picker.chosen.onChange(names::set);
        panel.add(Widgets.label(label));
        panel.add(picker.button, "wmin 0");
        panel.add(picker.drawer, "span, growx");
    }

    /** Names from another tileset are kept for when that comes back. */
    private List<String> known(Value<List<String>> names) {
        return names.get().stream()
                .filter(name -> map.tree().find(name) != MetaTree.NONE)
                .toList();
    }

    /** Why the player cannot walk this map, if so. */
    Optional<String> obstacle() {
        Topology grid = map.topology();
        if (grid.depth() > 1) {
            return Optional.of("This map has " + grid.depth() + " floors, and the player walks only flat maps.");
        }
        if (grid.size() > Evolution.MOST_CELLS) {
            return Optional.of("This map is " + grid.width() + "×" + grid.height()
                    + ", and the player walks at most as many cells as 256×256. Map › Resize makes it smaller.");
        }
        return asks() && known(walkable).isEmpty()
                ? Optional.of("This tileset does not say what is walkable. Choose what the player walks on.")
                : Optional.empty();
    }

    /** Only if there is no obstacle. */
    Terrain terrain() {
        return asks() ? new Terrain(map.tileset(), known(walkable), known(opaque)) : Terrain.of(map.tileset());
    }
}
