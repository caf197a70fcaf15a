package dev.tilewright.art;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.art.Survey.Spot;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecorTest {
    @ParameterizedTest
    @CsvSource({"wildlife, pasture", "wildlife, seaside", "wildlife, open sea", "relics, chambers", "relics, caves"})
    void thingsAreFewAndStandApart(String name, String ground) {
        Tileset tileset = Sources.tileset("tilesets/" + name + ".json");
        Survey map = Survey.of(tileset, 64, Settings.of(tileset, 1), spot -> ground);
        Set<Spot> things = map.under(ground);
        things.removeAll(map.under("nothing"));

        assertThat(map.share("nothing")).isBetween(0.92, 0.995);
        assertThat(things).allSatisfy(spot -> assertThat(spot.neighbours()).doesNotContainAnyElementsOf(things));
    }
}
