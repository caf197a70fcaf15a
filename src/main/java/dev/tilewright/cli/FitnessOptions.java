package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.evolve.Persona;
import dev.tilewright.evolve.Score;
import dev.tilewright.evolve.Terrain;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.io.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Says what a level is evolved for, and how the player reads its tiles. */
final class FitnessOptions {
    private static final double HEAVIEST = 1e6;

    @Option(
            names = "--fitness",
            paramLabel = "SCORE=W,...",
            description =
                    "Weights on novelty, safety, complexity, path and walkable, or a persona: scout (the default, novelty=1,safety=1,complexity=-1), sniper, lurker, tourist, runner or explorer.")
    @Nullable
    String fitness;

    @Option(
            names = "--walkable",
            paramLabel = "NAME",
            description = "What the player can walk on (default: walkable). May be repeated.")
    List<String> walkable = new ArrayList<>();

    @Option(
            names = "--opaque",
            paramLabel = "NAME",
            description = "What blocks sight (default: opaque, or else all that is not walkable). May be repeated.")
    List<String> opaque = new ArrayList<>();

    Persona persona() {
        String typed = fitness;
        return typed == null
                ? Persona.usual()
                : Disk.naming("--fitness", () -> typed.contains("=") ? weights(typed) : named(typed));
    }

    private static Persona named(String typed) {
        return Objects.requireNonNull(
                Persona.NAMED.get(new Names("persona", List.copyOf(Persona.NAMED.keySet())).spelling(typed)));
    }

    private static Persona weights(String typed) {
        Map<Score, Double> weights = new EnumMap<>(Score.class);
        for (String term : typed.split("[,;]", -1)) {
            String[] sides = term.split("=", -1);
            if (sides.length != 2) {
                throw new BadInputException(
                        Names.quote(term) + " is not SCORE=WEIGHT. Write it as in novelty=1,safety=-0.5.");
            }
            double weight = Numbers.decimal(sides[1]);
            if (Math.abs(weight) > HEAVIEST) {
                throw new BadInputException(Names.quote(term) + " is past the limit of a million.");
            }
            if (weights.put(Words.parse(sides[0], Score.class), weight) != null) {
                throw new BadInputException(Names.quote(sides[0]) + " is given twice.");
            }
        }
        return new Persona(weights);
    }

    Terrain terrain(Tileset tileset) {
        Names names = Names.of(tileset.tree());
        if (walkable.isEmpty() && tileset.tree().find(Terrain.WALKABLE) == MetaTree.NONE) {
            throw new BadInputException(
                    "The tileset " + Names.quote(tileset.name())
                            + " has no meta-tile named \"walkable\". Say what the player can walk on, as in --walkable grass,road.");
        }
        return new Terrain(
                tileset,
                walkable.isEmpty() ? List.of(Terrain.WALKABLE) : spelled("--walkable", walkable, names),
                spelled("--opaque", opaque, names));
    }

    private static List<String> spelled(String option, List<String> typed, Names names) {
        return Disk.naming(
                option,
                () -> typed.stream()
                        .flatMap(each -> RuleOptions.tiles(each, names).stream())
                        .toList());
    }
}
