package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Layering;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Settings;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** What editing needs to know of a map that is one sheet among several. Each method is given that sheet as it is now. */
public interface Layered extends Layering {
    static Optional<Layered> of(Settings settings) {
        return settings.layering() instanceof Layered layers ? Optional.of(layers) : Optional.empty();
    }

    /** The map as it is saved and exported: the ground, carrying all other sheets. */
    static TileMap groundOf(TileMap map) {
        return of(map.settings()).map(layers -> layers.ground(map)).orElse(map);
    }

    /** The map with its layers, if it has any, following it. */
    static TileMap led(TileMap map) {
        return of(map.settings())
                .map(layers -> map.withSettings(map.settings().withLayering(layers.following(map, () -> false))))
                .orElse(map);
    }

    boolean holdsGround();

    TileMap ground(TileMap map);

    /** The state of a cell once the designer's paint is erased from it. */
    int blank(int cell);

    /**
     * The layers with those below this finished sheet in line with it; the same object if they are.
     *
     * @throws CancellationException if cancelled
     */
    Layered following(TileMap map, BooleanSupplier cancelled);

    /** Whether the sheets were never filled, or from another seed. */
    boolean isDue(TileMap map);

    /** Has the recipe fill this sheet anew, or all of them if that {@link #isDue is due}. Paint and locks stay. */
    Completion regrown(TileMap map, Order order, int threads, BooleanSupplier cancelled);

    TileMap resized(TileMap map, Resize resize);
}
