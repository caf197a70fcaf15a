package dev.tilewright.evolve;

import dev.tilewright.core.grid.Topology;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** A taste in levels: a weight on each score. A level's fitness is the weighted sum. */
public record Persona(Map<Score, Double> weights) {
    /** The first is the one with which the method was published. */
    public static final Map<String, Persona> NAMED = named();

    public Persona {
        weights = Map.copyOf(weights);
    }

    private static Map<String, Persona> named() {
        Map<String, Persona> named = new LinkedHashMap<>();
        named.put("scout", of(1, 1, -1));
        named.put("sniper", of(0.05, -1, -1));
        named.put("lurker", new Persona(Map.of(Score.SAFETY, 1.0, Score.COMPLEXITY, -0.5, Score.WALKABLE, 0.35)));
        named.put("tourist", of(0.05, -0.5, 1));
        named.put("runner", new Persona(Map.of(Score.PATH, 1.0)));
        named.put("explorer", new Persona(Map.of(Score.NOVELTY, 0.5, Score.PATH, 1.0, Score.WALKABLE, 1.0)));
        return Collections.unmodifiableMap(named);
    }

    private static Persona of(double novelty, double safety, double complexity) {
        return new Persona(Map.of(Score.NOVELTY, novelty, Score.SAFETY, safety, Score.COMPLEXITY, complexity));
    }

    public static Persona usual() {
        return NAMED.values().iterator().next();
    }

    public double weight(Score score) {
        return weights.getOrDefault(score, 0.0);
    }

    /** The fitness of levels on this grid, for one thread. */
    public Fitness judge(Terrain terrain, Topology grid) {
        Player player = new Player(terrain, grid);
        return level -> {
            player.play(level);
            double sum = 0;
            for (Score score : Score.values()) {
                sum += weight(score) == 0 ? 0 : weight(score) * player.score(score);
            }
            return sum;
        };
    }
}
