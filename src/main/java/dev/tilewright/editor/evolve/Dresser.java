package dev.tilewright.editor.evolve;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.Draft;
import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Layered;
import dev.tilewright.core.edit.Report;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.edit.Translation;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.evolve.Dressing;

/** The second pass as an edit: the map and its snapshots in another tileset's art, with their objects, rules and locks. */
record Dresser(Tileset art) implements Edit {
    @Override
    public Report applyTo(Draft draft) {
        if (Layered.of(draft.settings()).isPresent()) {
            throw new BadInputException("A layered map cannot be dressed. Flatten it first.");
        }
        if (draft.wave().unfinishedCount() > 0) {
            throw new BadInputException("Only a finished map can be dressed. Run the generator first.");
        }
        return Edits.convert(this::dressed, this::dressedOrCarried).applyTo(draft);
    }

    private TileMap dressed(TileMap greybox) {
        Settings settings = new Translation(greybox.tileset(), art).settings(greybox.settings());
        Completion filled = Completion.of(
                Dressing.paint(greybox, art).withSettings(settings), Job.wholeMap(Order.AUTO), () -> false);
        if (filled.outcome() instanceof Outcome.Failure failure) {
            throw new BadInputException(failure.reason());
        }
        return filled.map().withStates(cell -> Cell.withLock(filled.map().state(cell), greybox.isLocked(cell)));
    }

    /** A snapshot that cannot be dressed, such as an unfinished one, keeps what has the same name. */
    private TileMap dressedOrCarried(TileMap snapshot) {
        try {
            return dressed(snapshot);
        } catch (BadInputException e) {
            return new Translation(snapshot.tileset(), art).map(snapshot);
        }
    }
}
