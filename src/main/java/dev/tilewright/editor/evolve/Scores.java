package dev.tilewright.editor.evolve;

import dev.tilewright.evolve.Persona;
import dev.tilewright.evolve.Player;
import dev.tilewright.evolve.Score;
import dev.tilewright.formats.io.Words;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the player made of one level, and the words for it. */
record Scores(Map<Score, Double> values) {
    /** Of the level last played. */
    static Scores of(Player player) {
        return new Scores(Stream.of(Score.values()).collect(Collectors.toMap(score -> score, player::score)));
    }

    static String title(Score score) {
        return capitalised(Words.of(score));
    }

    static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    static String meaning(Score score) {
        return switch (score) {
            case NOVELTY -> "How seldom the player has to retrace their steps";
            case SAFETY -> "How short the lines of sight are";
            case COMPLEXITY -> "How often the tiles change along the lines of sight";
            case PATH -> "How far it is from the start to the farthest cell";
            case WALKABLE -> "How much of the map can be reached from the start";
        };
    }

    static String number(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value).replaceFirst("^-(?=[0.]+$)", "");
    }

    double fitness(Persona persona) {
        return Stream.of(Score.values())
                .mapToDouble(score -> persona.weight(score) * values.getOrDefault(score, 0.0))
                .sum();
    }

    /** Lines break only between scores. */
    String words() {
        return Stream.of(Score.values())
                .map(score -> Words.of(score) + "\u00a0" + number(values.getOrDefault(score, 0.0), 2))
                .collect(Collectors.joining(", "));
    }
}
