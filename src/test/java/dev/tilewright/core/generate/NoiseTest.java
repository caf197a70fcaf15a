package dev.tilewright.core.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NoiseTest {
    @ParameterizedTest
    @ValueSource(doubles = {2.5, 5, 12})
    void valuesSpreadEvenly(double wavelength) {
        Topology grid = Topology.flat(400, 400);
        Noise noise = new Noise(grid, wavelength, 1);
        double[] values = grid.cells().stream()
                .mapToDouble(cell -> noise.at(grid.x(cell), grid.y(cell)))
                .sorted()
                .toArray();

        assertThat(values[0]).isNotNegative();
        assertThat(values[values.length - 1]).isLessThan(1);
        for (int percent = 5; percent < 100; percent += 5) {
            assertThat(values[values.length / 100 * percent]).isCloseTo(percent / 100.0, within(0.03));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 10, 500})
    void repeatsRoundAWrappedMap(double wavelength) {
        Noise noise = new Noise(Topology.flat(37, 50).wrapping(Set.of(Axis.X, Axis.Y)), wavelength, 1);

        for (int i = 0; i < 37; i++) {
            assertThat(noise.at(37, i)).isCloseTo(noise.at(0, i), within(0.005));
            assertThat(noise.at(i, 50)).isCloseTo(noise.at(i, 0), within(0.005));
        }
    }
}
