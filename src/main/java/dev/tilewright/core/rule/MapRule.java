package dev.tilewright.core.rule;

import dev.tilewright.core.tiles.Stipulation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A demand on a map that neighbour rules cannot state. It is an immutable value that knows tiles by their names. */
public interface MapRule extends Stipulation {
    @Override
    MapRule withNames(UnaryOperator<String> newName);

    /** The tiles and meta-tiles that it mentions. */
    default List<String> names() {
        List<String> names = new ArrayList<>();
        withNames(name -> {
            names.add(name);
            return name;
        });
        return names;
    }

    /** The rule after tiles were renamed; none if it mentions one that is gone, and so has no new name. */
    default Optional<MapRule> following(Function<String, Optional<String>> newName) {
        return names().stream().map(newName).allMatch(Optional::isPresent)
                ? Optional.of(withNames(name -> newName.apply(name).orElseThrow()))
                : Optional.empty();
    }

    /**
     * Sets the rule to work on a map, whose paint must not change while the keeper is in use.
     *
     * @throws BadInputException if the rule makes no sense there
     */
    Keeper keeper(Tiling map);

    /** The same rule on a map that was moved by so many cells, as by resizing. */
    default MapRule movedBy(int dx, int dy) {
        return this;
    }

    /** Whether the search needs its keeper all along, so that a large map cannot be cut into plots and mended afterwards. */
    default boolean guidesSearch() {
        return true;
    }

    /** Whether it asks how a cell came by its tile. The search bans tiles, not paths, so then it can prove nothing. */
    default boolean readsPaths() {
        return false;
    }
}
