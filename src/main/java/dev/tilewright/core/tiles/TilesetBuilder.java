package dev.tilewright.core.tiles;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Collects a tileset's parts in any order; {@link #build} checks that they fit together. */
public final class TilesetBuilder {
    private final String name;
    private final List<Terminal> terminals = new ArrayList<>();
    private final List<MetaTile> metaTiles = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();
    private final List<Border> borders = new ArrayList<>();
    private final List<Stipulation> stipulations = new ArrayList<>();
    private final Map<String, String> originalNames = new HashMap<>();
    private Optional<Teacher> teacher = Optional.empty();
    private Optional<Blueprint> blueprint = Optional.empty();

    public TilesetBuilder(String name) {
        this.name = name;
    }

    public TilesetBuilder add(Terminal terminal) {
        if (terminals.size() == Limits.TERMINALS) {
            throw new BadInputException("the tileset is past the limit of " + Limits.TERMINALS + " tiles.");
        }
        terminals.add(terminal);
        return this;
    }

    public TilesetBuilder add(MetaTile metaTile) {
        if (metaTiles.size() == Limits.META_TILES) {
            throw new BadInputException("the tileset is past the limit of " + Limits.META_TILES + " meta-tiles.");
        }
        metaTiles.add(metaTile);
        return this;
    }

    /** Adds an original whose children are its {@link Clones}. It needs no parent. */
    public TilesetBuilder addCloned(MetaTile original) {
        original.children().forEach(clone -> originalNames.put(clone.name(), original.name()));
        return add(original);
    }

    public TilesetBuilder add(Rule rule) {
        rules.add(rule);
        return this;
    }

    public TilesetBuilder add(Border border) {
        borders.add(border);
        return this;
    }

    public TilesetBuilder add(Stipulation rule) {
        stipulations.add(rule);
        return this;
    }

    public TilesetBuilder learnedFrom(Teacher source) {
        teacher = Optional.of(source);
        return this;
    }

    public TilesetBuilder compiledFrom(Blueprint source) {
        blueprint = Optional.of(source);
        return this;
    }

    public TilesetBuilder addAll(Collection<Rule> more) {
        rules.addAll(more);
        return this;
    }

    /**
     * Without a meta-tile named {@value MetaTree#ROOT}, one is made over everything that has no parent.
     *
     * @throws BadInputException for a cycle, an unknown or repeated name, a bad weight, or pictures of unlike sizes
     */
    public Tileset build() {
        if (terminals.isEmpty()) {
            throw new BadInputException("the tileset has no tiles.");
        }
        terminals.forEach(terminal -> checkLooks(terminal, terminals.get(0)));
        List<MetaTile> rooted = new ArrayList<>(metaTiles);
        if (metaTiles.stream().noneMatch(metaTile -> metaTile.name().equals(MetaTree.ROOT))) {
            rooted.add(0, rootOverOrphans());
        }
        return new Tileset(name, terminals, rooted, rules, borders, stipulations, originalNames, teacher, blueprint);
    }

    private MetaTile rootOverOrphans() {
        Set<String> orphans = new LinkedHashSet<>();
        metaTiles.forEach(metaTile -> orphans.add(metaTile.name()));
        terminals.forEach(terminal -> orphans.add(terminal.name()));
        metaTiles.forEach(metaTile -> metaTile.children().forEach(child -> orphans.remove(child.name())));
        List<MetaTile.Child> children =
                orphans.stream().map(orphan -> new MetaTile.Child(orphan, 1)).toList();
        return new MetaTile(MetaTree.ROOT, MetaTile.NO_COLOR, false, 0, children);
    }

    /** Refuses a terminal without a picture, or with one of another size than the first terminal's. */
    public static void checkLooks(Terminal terminal, Terminal first) {
        String tile = "tile \"" + terminal.name() + "\"";
        if (terminal.looks().isEmpty()) {
            throw new BadInputException(tile + " has no picture.");
        }
        String usual = sizeOf(first.looks().get(0));
        for (Look look : terminal.looks()) {
            Weights.check(look.weight(), "a picture of " + tile);
            if (!sizeOf(look).equals(usual)) {
                throw new BadInputException(tile + " is " + sizeOf(look) + ", but \"" + first.name() + "\" is " + usual
                        + ". All tiles must have one size.");
            }
        }
    }

    private static String sizeOf(Look look) {
        Picture picture = look.picture();
        return picture.model()
                .map(model -> model.size() + " voxels")
                .orElse(picture.width() + "x" + picture.height() + " pixels");
    }
}
