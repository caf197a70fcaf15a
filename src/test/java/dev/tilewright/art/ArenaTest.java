package dev.tilewright.art;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.art.Survey.Spot;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArenaTest {
    private static final Tileset ARENA = Sources.tileset("arena");
    private static final Tileset RUINS = Sources.tileset("tilesets/ruins.json");
    private static final int SIZE = 15;
    private static final List<String> LEVELS = List.of("floor", "low block", "high block");
    private static final Map<String, Spot> UPWARD =
            Map.of("north", new Spot(0, -1), "south", new Spot(0, 1), "west", new Spot(-1, 0), "east", new Spot(1, 0));

    @Test
    void anArenaHasABorderOneSpawnAndStairsThatLeadOneLevelUp() {
        Set<String> seen = new HashSet<>();
        for (int seed = 0; seed < 40; seed++) {
            Survey map = greybox(seed);
            assertThat(map.under("spawn")).hasSize(1);
            for (Spot spot : map.spots()) {
                String tile = map.tileAt(spot);
                seen.add(tile);
                assertThat(tile.equals("border")).isEqualTo(map.isOnBorder(spot));
                Spot up = UPWARD.get(tile.substring(tile.lastIndexOf(' ') + 1));
                if (up != null) {
                    int level = tile.startsWith("high") ? 1 : 0;
                    assertThat(map.tileAt(spot.moved(-up.x(), -up.y()))).isEqualTo(LEVELS.get(level));
                    assertThat(map.tileAt(spot.moved(up.x(), up.y()))).isEqualTo(LEVELS.get(level + 1));
                }
            }
        }
        assertThat(seen).hasSize(13);
    }

    @Test
    void theRuinsDressEachArenaInOneWay() {
        for (int seed = 0; seed < 20; seed++) {
            Survey greybox = greybox(seed);
            Survey dressed = Survey.of(RUINS, SIZE, Settings.of(RUINS, 1), greybox::tileAt);
            Survey again = Survey.of(RUINS, SIZE, Settings.of(RUINS, 2), greybox::tileAt);
            for (Spot spot : greybox.spots()) {
                assertThat(dressed.tileAt(spot))
                        .startsWith(greybox.tileAt(spot))
                        .isEqualTo(again.tileAt(spot));
            }
        }
    }

    private static Survey greybox(int seed) {
        return Survey.of(ARENA, SIZE, Settings.of(ARENA, seed));
    }
}
