package dev.tilewright.editor.state;

import dev.tilewright.core.edit.Motion;
import dev.tilewright.core.edit.Template;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.widgets.Value;
import java.util.Optional;

/** The template in hand, and how it is turned. Turning always starts from the original, so going round loses nothing. */
public final class Stamp {
    public final Value<Optional<Template>> template = new Value<>(Optional.empty());

    private Optional<Template> original = Optional.empty();
    /** The original is mirrored first, if at all, and then turned. */
    private boolean mirrored;

    private int turns;

    public void take(Template taken) {
        original = Optional.of(taken);
        mirrored = false;
        turns = 0;
        template.set(original);
    }

    public void move(Motion motion) {
        turns = Math.floorMod(
                switch (motion) {
                    case TURN -> turns + 1;
                    case MIRROR -> -turns;
                    case FLIP -> 2 - turns;
                },
                4);
        mirrored ^= motion != Motion.TURN;
        template.set(original.map(this::moved));
    }

    private Template moved(Template start) {
        Template moved = mirrored ? start.moved(Motion.MIRROR) : start;
        for (int turn = 0; turn < turns; turn++) {
            moved = moved.moved(Motion.TURN);
        }
        return moved;
    }

    void translateTo(Tileset tileset) {
        original.ifPresent(held -> take(held.in(tileset)));
    }
}
