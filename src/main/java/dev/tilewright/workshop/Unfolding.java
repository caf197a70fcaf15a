package dev.tilewright.workshop;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.workshop.modules.Joinery;
import dev.tilewright.workshop.modules.Joints;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Spells a design's modules out as plain tiles and rules. A module "wall" that looks or joins differently when it is turned
 * becomes a group of that name over "wall 0" to "wall 3".
 */
final class Unfolding {
    private final Design design;

    /** By module, the turns that differ. */
    private final Map<String, List<Integer>> turns = new HashMap<>();

    /** By the name of a turned variant, the names that it has after no, one, two and three more quarter turns. */
    private final Map<String, List<String>> successors = new HashMap<>();

    Unfolding(Design design) {
        this.design = design;
        for (Tile tile : design.tiles()) {
            List<Integer> distinct = tile.distinctTurns();
            turns.put(tile.name(), distinct);
            int period = distinct.equals(List.of(0, 1)) ? 2 : 4;
            for (int turn : distinct.size() > 1 ? distinct : List.<Integer>of()) {
                successors.put(
                        Tile.turnName(tile.name(), turn),
                        IntStream.range(turn, turn + 4)
                                .mapToObj(later -> Tile.turnName(tile.name(), later % period))
                                .toList());
            }
        }
    }

    Design design() {
        Parts parts = new Parts(design);
        Map<String, Joinery> modules = new LinkedHashMap<>();
        parts.tiles.clear();
        for (Tile tile : design.tiles()) {
            List<Integer> distinct = turns.getOrDefault(tile.name(), List.of());
            Optional<Joinery> stated = tile.joinery().map(joinery -> joinery.stated(tile.model()));
            MetaTile group = MetaTile.named(tile.name()).asGroup();
            for (int turn : distinct) {
                String name = distinct.size() > 1 ? free(Tile.turnName(tile.name(), turn), tile) : tile.name();
                parts.tiles.add(new Tile(name, tile.turnedArt(turn), tile.sockets(), tile.pieces()));
                stated.ifPresent(joinery -> modules.put(name, turned(joinery, turn)));
                group = group.child(name, 1);
            }
            if (distinct.size() > 1) {
                parts.metaTiles.add(group);
            }
        }
        Joints.rules(modules).forEach(rule -> parts.allowed.add(ScopedRule.everywhere(rule)));
        modules.forEach((name, joinery) -> parts.forbidden.addAll(exclusions(name, joinery)));
        return parts.design();
    }

    private String free(String name, Tile module) {
        if (turns.containsKey(name) || design.metaTile(name).isPresent()) {
            throw new BadInputException("\"" + name + "\" is the name of a turn of the module \"" + module.name()
                    + "\". Rename one of them.");
        }
        return name;
    }

    /** An exclusion that names one turn of a module means it relative to this one. */
    private Joinery turned(Joinery joinery, int turn) {
        return joinery.turned(turn)
                .withExclusions(names -> names.stream()
                        .map(name -> successors.containsKey(name)
                                ? successors.get(name).get(turn)
                                : name)
                        .toList());
    }

    private static List<ScopedRule> exclusions(String name, Joinery joinery) {
        return IntStream.range(0, Side.SOLID)
                .boxed()
                .flatMap(side -> joinery.face(side).excludes().stream()
                        .map(excluded -> ScopedRule.pair(MetaTree.ROOT, name, side, excluded)))
                .toList();
    }
}
