package dev.tilewright.core.generate;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Overlay;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Cell;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * All that steers the generator besides the cells.
 *
 * @param rolls how often a part of the map was regenerated, so that each time gives something new
 * @param mixes the weights, by edge, that some strokes carry in place of the map's; see {@link Cell#mix}
 * @param weightMaps by node, an original standing for its clones; none is neutral throughout
 * @param rules all that hold on the map, those that came with its tileset included
 * @param overlay what stands on the tiles; it does not steer, but goes wherever the settings go
 * @param layering likewise the other sheets, if the map is one of several
 */
public record Settings(
        long seed,
        int rolls,
        Weights weights,
        List<Map<Integer, Double>> mixes,
        Map<Integer, WeightMap> weightMaps,
        List<MapRule> rules,
        Overlay overlay,
        Layering layering) {
    public Settings {
        rules = List.copyOf(rules);
        mixes = mixes.stream().map(Map::copyOf).toList();
        weightMaps = Collections.unmodifiableSortedMap(new TreeMap<>(weightMaps));
    }

    public Settings(long seed, int rolls, Weights weights, List<Map<Integer, Double>> mixes) {
        this(seed, rolls, weights, mixes, Map.of(), List.of(), Overlay.NONE, Layering.NONE);
    }

    public static Settings of(Tileset tileset, long seed) {
        return new Settings(seed, 0, tileset.tree().weights(), List.of()).withRules(rulesOf(tileset));
    }

    /** The map-wide rules that a tileset brings along. */
    public static List<MapRule> rulesOf(Tileset tileset) {
        return tileset.stipulations().stream().map(MapRule.class::cast).toList();
    }

    public Settings withRules(List<MapRule> newRules) {
        return new Settings(seed, rolls, weights, mixes, weightMaps, newRules, overlay, layering);
    }

    public Settings withOverlay(Overlay newOverlay) {
        return new Settings(seed, rolls, weights, mixes, weightMaps, rules, newOverlay, layering);
    }

    public Settings withLayering(Layering newLayering) {
        return new Settings(seed, rolls, weights, mixes, weightMaps, rules, overlay, newLayering);
    }

    public Settings withSeed(long newSeed) {
        return new Settings(
                newSeed,
                rolls,
                weights,
                mixes,
                weightMaps,
                rules,
                newSeed == seed ? overlay : overlay.released(),
                layering);
    }

    public Settings withWeights(Weights newWeights) {
        return new Settings(seed, rolls, newWeights, mixes, weightMaps, rules, overlay, layering);
    }

    public Settings rolledAgain(int times) {
        return new Settings(seed, rolls + times, weights, mixes, weightMaps, rules, overlay, layering);
    }

    /** These settings with the mix among theirs. */
    public Settings withMix(Map<Integer, Double> mix) {
        if (mix.isEmpty() || mixes.contains(mix)) {
            return this;
        }
        if (mixes.size() + 1 == Cell.MIXES) {
            throw new BadInputException("This map is at the limit of " + mixes.size() + " sets of stroke weights.");
        }
        return new Settings(
                seed,
                rolls,
                weights,
                Stream.concat(mixes.stream(), Stream.of(mix)).toList(),
                weightMaps,
                rules,
                overlay,
                layering);
    }

    /** The number that cells know a mix by; 0 for the empty one. */
    public int numberOf(Map<Integer, Double> mix) {
        return mixes.indexOf(mix) + 1;
    }

    /** The weights that hold in cells of this mix. */
    public Weights weightsOf(int mix) {
        return mix == 0 ? weights : weights.with(mixes.get(mix - 1));
    }

    public Optional<WeightMap> weightMap(int node) {
        return Optional.ofNullable(weightMaps.get(node));
    }

    public Settings withWeightMap(int node, WeightMap map) {
        Map<Integer, WeightMap> changed = new HashMap<>(weightMaps);
        changed.compute(node, (same, old) -> map.isNeutral() ? null : map);
        return withWeightMaps(changed);
    }

    public Settings withWeightMaps(Map<Integer, WeightMap> maps) {
        return new Settings(seed, rolls, weights, mixes, maps, rules, overlay, layering);
    }

    /** What the weight maps do together. */
    Bias bias(MetaTree tree) {
        return weightMaps.entrySet().stream()
                .filter(map -> !tree.clones().isClone(map.getKey())) // A saved map may hold copies for them.
                .map(map -> map.getValue().toward(map.getKey(), tree, weights))
                .reduce(Bias.NONE, Bias::times);
    }
}
