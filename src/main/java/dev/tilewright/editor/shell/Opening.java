package dev.tilewright.editor.shell;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.evolve.Evolution;
import dev.tilewright.evolve.Terrain;
import dev.tilewright.formats.Documents;
import dev.tilewright.formats.Recipes;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.formats.tiled.TiledImport;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Recipe;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A document made ready for the editor, off the Swing thread.
 *
 * @param file where saving goes; none for a new map
 * @param origin the tileset, example or picture that a new map came from
 */
record Opening(Session session, Optional<Path> file, Optional<Path> origin) {

    private static final long FIRST_SEED = 1;
    /** A map up to this size is shown finished; a larger one fills in while the designer watches. */
    private static final int QUICK_CELLS = 256 * 256;

    Opening(Session session, Optional<Path> file) {
        this(session, file, Optional.empty());
    }

    /** Opens a saved or a Tiled map, or starts one from a tileset, a recipe, an example or a bundled name. */
    static Opening of(String source) {
        Path file = Disk.path(source);
        if (Disk.extension(file).equals(MapFile.EXTENSION) || TiledImport.isMap(file)) {
            return saved(file, Optional.of(file));
        }
        Optional<Document> carried = Disk.extension(file).equals("png") ? Documents.carriedBy(file) : Optional.empty();
        Opening opening = carried.map(document -> resumed(document, file, Optional.empty()))
                .or(() -> Recipes.find(source).map(recipe -> grown(recipe, FIRST_SEED)))
                .orElseGet(() -> with(Sources.tileset(source)));
        return new Opening(opening.session, Optional.empty(), Optional.of(file).filter(Files::exists));
    }

    static Opening with(Tileset tileset) {
        // What has a spawn is one level to be played, rather than a world.
        Topology size =
                tileset.tree().find(Terrain.SPAWN) == MetaTree.NONE ? tileset.usualGrid() : Evolution.USUAL_SIZE;
        return fresh(TileMap.blank(tileset, size, Settings.of(tileset, FIRST_SEED)), true);
    }

    /** A new layered map, at the recipe's size. */
    static Opening grown(Recipe recipe, long seed) {
        Completion grown = Completion.of(LayeredMap.blank(recipe, seed), Job.wholeMap(Order.AUTO), () -> false);
        if (grown.outcome() instanceof Outcome.Failure failure) {
            throw new BadInputException(failure.reason()).in(recipe.name());
        }
        return new Opening(new Session(new Document(grown.map())), Optional.empty());
    }

    static Opening saved(Path stored, Optional<Path> file) {
        return resumed(Documents.read(stored), stored, file);
    }

    /** An unfinished map stays as it was saved until the designer goes on. */
    private static Opening resumed(Document document, Path stored, Optional<Path> file) {
        try {
            Session session = new Session(document);
            session.halt();
            return new Opening(session, file);
        } catch (BadInputException e) {
            throw e.in(stored);
        }
    }

    static Opening fresh(TileMap start, boolean filled) {
        Session session = new Session(new Document(start));
        if (filled && start.topology().size() <= QUICK_CELLS) {
            // After a failure the editor tries again, where the designer can be told why.
            session.finish().ifPresent(failure -> session.resume());
            session.forgetHistory();
        }
        return new Opening(session, Optional.empty());
    }
}
