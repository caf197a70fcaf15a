package dev.tilewright.layers;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Tileset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One generator of a recipe. It runs once on each connected region of some of its parent's tiles.
 *
 * @param parent the name of the stage whose tiles it reads; none if it covers the whole map
 * @param on for each of the parent's tiles or meta-tiles that it takes, which of its own is to lie there
 * @param scale how many cells of the map one of its cells is across
 * @param smooth whether finer children see its outlines rounded
 */
public record Stage(
        String name,
        Role role,
        Optional<String> parent,
        Map<String, String> on,
        int scale,
        boolean smooth,
        Filling filling) {
    /** The sheet of all ground stages. No stage has an empty name. */
    public static final String GROUND = "";

    public static final int LARGEST_SCALE = 64;

    public Stage {
        on = Collections.unmodifiableMap(new LinkedHashMap<>(on));
        if (name.isBlank()) {
            throw new BadInputException("a generator needs a name.");
        }
        if (scale < 1 || scale > (role == Role.PLAN ? LARGEST_SCALE : 1)) {
            throw new BadInputException("only a plan has a scale, and it is from 1 to " + LARGEST_SCALE + ".");
        }
        if (parent.isPresent() == on.isEmpty()) {
            throw new BadInputException(
                    on.isEmpty()
                            ? "\"" + name + "\" must say \"on\" which of its parent's tiles it runs."
                            : "\"" + name + "\" has no parent whose tiles it could run \"on\".");
        }
        if (parent.isPresent() && filling.neutral().isEmpty()) {
            throw new BadInputException(
                    "\"" + name + "\" needs a \"neutral\" tile to stand for the cells around its regions.");
        }
        on.values().forEach(filling.tileset().tree()::known);
    }

    /** The name of the sheet that it writes on. */
    public String sheet() {
        return role == Role.GROUND ? GROUND : name;
    }

    public Tileset tileset() {
        return filling.tileset();
    }

    public Stage with(Filling other) {
        return new Stage(name, role, parent, on, scale, smooth, other);
    }

    /** The same on another tileset, in which its tiles go by these names. */
    Stage movedTo(Tileset other, UnaryOperator<String> newName) {
        Map<String, String> renamed = new LinkedHashMap<>(on);
        renamed.replaceAll((parents, own) -> newName.apply(own));
        return new Stage(name, role, parent, renamed, scale, smooth, filling.movedTo(other, newName));
    }

    /** The same under a parent of another name, or one whose tiles have other names. */
    Stage under(String newParent, UnaryOperator<String> newName) {
        Map<String, String> renamed = new LinkedHashMap<>();
        on.forEach((parents, own) -> renamed.put(newName.apply(parents), own));
        return new Stage(name, role, Optional.of(newParent), renamed, scale, smooth, filling);
    }
}
