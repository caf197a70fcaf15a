package dev.tilewright.editor.rules;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.rules.Blanks.Blank;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.rules.Apart;
import dev.tilewright.rules.Connected;
import dev.tilewright.rules.Count;
import dev.tilewright.rules.Edges;
import dev.tilewright.rules.Edging;
import dev.tilewright.rules.Joined;
import dev.tilewright.rules.LongestRun;
import dev.tilewright.rules.Mirror;
import dev.tilewright.rules.Point;
import dev.tilewright.rules.Range;
import dev.tilewright.rules.Region;
import dev.tilewright.rules.Size;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JPanel;

/** Each kind of rule as a sentence with blanks. */
final class Sentences {
    private Sentences() {}

    static Supplier<MapRule> connected(Blanks form, Optional<Connected> old) {
        Blank<List<String>> tiles =
                form.tiles("tiles", old.map(Connected::tiles).orElse(form.inHand()));
        form.line("All", tiles);
        form.line("is connected.");
        Blank<Edges> edges = edges(form, old.map(Connected::edges));
        return () -> new Connected(tiles.get(), edges.get());
    }

    static Supplier<MapRule> joined(Blanks form, Optional<Joined> old) {
        Blank<List<String>> by = form.tiles("tiles", old.map(Joined::by).orElse(form.inHand()));
        Blank<List<String>> ends =
                form.tilesOr("(no tile)", "ends", old.map(Joined::ends).orElse(List.of()));
        Blank<List<String>> goals =
                form.tilesOr("each other", "goals", old.map(Joined::goals).orElse(List.of()));
        form.line("A way over", by);
        Supplier<List<Point>> points = form.points.layOut(form, "joins points", old.map(Joined::points));
        form.line("and every", ends);
        form.line("to", goals);
        Blank<Edges> edges = edges(form, old.map(Joined::edges));
        return () -> new Joined(by.get(), ends.get(), points.get(), goals.get(), edges.get());
    }

    private static Blank<Edges> edges(Blanks form, Optional<Edges> old) {
        Blank<Edges> edges = form.choice(
                "edges",
                "How tiles join",
                new Value<>(old.orElse(Edges.AUTO)),
                List.of(Edges.AUTO, Edges.FOLLOW, Edges.IGNORE),
                "as suits them",
                "where both lead",
                "on any side");
        edges.control()
                .setToolTipText(
                        "Two road tiles side by side join only where both lead that way. Floor tiles join on any side.");
        form.line("Tiles join", edges);
        return edges;
    }

    static Supplier<MapRule> count(Blanks form, Optional<Count> old) {
        Optional<Region> per = old.flatMap(Count::per);
        Value<Boolean> each = new Value<>(per.isPresent());
        Blank<String> name =
                form.tile("region", per.map(Region::name).orElse(form.inHand().get(0)));
        form.line(form.choice("per", "Where to count", each, List.of(false, true), "The map", "Each"), name);
        RangeBlank range = new RangeBlank(form, "has", old.map(Count::range).orElse(Range.exactly(1)));
        Blank<Count.Unit> unit = form.choice(
                "unit",
                "What to count",
                new Value<>(old.map(Count::unit).orElse(Count.Unit.GROUPS)),
                List.of(Count.Unit.CELLS, Count.Unit.GROUPS),
                "cells",
                "connected groups");
        Blank<List<String>> tiles = form.tiles("tiles", old.map(Count::tiles).orElse(form.inHand()));
        form.line(unit);
        form.line("of", tiles);
        Blank<Region.Basis> basis = basis(form, per.map(Region::basis).orElse(Region.Basis.PATH));
        JPanel line = form.line("An area is", basis);
        each.bind(name.control()::setVisible);
        each.bind(line::setVisible);
        return () -> new Count(
                tiles.get(),
                unit.get(),
                range.get(),
                each.get() ? Optional.of(new Region(name.get(), basis.get())) : Optional.empty());
    }

    static Supplier<MapRule> size(Blanks form, Optional<Size> old) {
        Optional<Region> region = old.map(Size::region);
        Blank<String> name = form.tile(
                "region", region.map(Region::name).orElse(form.inHand().get(0)));
        form.line("Each area of", name);
        RangeBlank range = new RangeBlank(form, "has", old.map(Size::range).orElse(Range.atLeast(20)));
        form.line("cells.");
        Blank<Region.Basis> basis = basis(form, region.map(Region::basis).orElse(Region.Basis.TILES));
        form.line("An area is", basis);
        return () -> new Size(new Region(name.get(), basis.get()), range.get());
    }

    private static Blank<Region.Basis> basis(Blanks form, Region.Basis old) {
        Blank<Region.Basis> basis = form.choice(
                "basis",
                "What makes an area",
                new Value<>(old),
                List.of(Region.Basis.TILES, Region.Basis.PATH),
                "any such tiles",
                "what grew as one");
        basis.control()
                .setToolTipText(
                        "A village that grew as one has its own grass, but not the same grass in the meadow beside it.");
        return basis;
    }

    static Supplier<MapRule> edging(Blanks form, Optional<Edging> old) {
        Blank<List<String>> tiles = form.tiles("tiles", old.map(Edging::tiles).orElse(form.inHand()));
        form.line("The border is", tiles);
        return () -> new Edging(tiles.get());
    }

    static Supplier<MapRule> apart(Blanks form, Optional<Apart> old) {
        Blank<List<String>> tiles = form.tiles("tiles", old.map(Apart::tiles).orElse(form.inHand()));
        Blank<Integer> distance =
                form.number("distance", "The distance", old.map(Apart::distance).orElse(4));
        Blank<List<String>> others = form.tilesOr(
                "other of its kind",
                "others",
                old.filter(rule -> !rule.others().equals(rule.tiles()))
                        .map(Apart::others)
                        .orElse(List.of()));
        form.line("Every", tiles);
        form.line("is at least", distance, "cells");
        form.line("from any", others);
        return () -> new Apart(tiles.get(), others.get().isEmpty() ? tiles.get() : others.get(), distance.get());
    }

    static Supplier<MapRule> longestRun(Blanks form, Optional<LongestRun> old) {
        Blank<List<String>> tiles =
                form.tiles("tiles", old.map(LongestRun::tiles).orElse(form.inHand()));
        Blank<Integer> length =
                form.number("length", "The length", old.map(LongestRun::length).orElse(8));
        Set<Axis> before = old.map(LongestRun::axes).orElse(Set.of(Axis.X, Axis.Y));
        Set<Axis> across = Set.of(Axis.X);
        Set<Axis> down = Set.of(Axis.Y);
        Set<Axis> any = before.equals(across) || before.equals(down) ? Set.of(Axis.X, Axis.Y) : before;
        Blank<Set<Axis>> axes = form.choice(
                "axes", "Direction", new Value<>(before), List.of(any, across, down), "in a line", "across", "down");
        form.line("No", tiles);
        form.line("runs more than", length, "cells");
        form.line(axes);
        return () -> new LongestRun(tiles.get(), axes.get(), length.get());
    }

    static Supplier<MapRule> mirror(Blanks form, Optional<Mirror> old) {
        Blank<List<String>> tiles =
                form.tilesOr("whole map", "tiles", old.map(Mirror::tiles).orElse(form.inHand()));
        Blank<Axis> axis = form.choice(
                "axis",
                "Direction",
                new Value<>(old.map(Mirror::axis).orElse(Axis.X)),
                List.of(Axis.X, Axis.Y),
                "left to right",
                "top to bottom");
        form.line("The", tiles);
        form.line("is mirrored", axis);
        return () -> {
            if (tiles.get().isEmpty()) {
                requireMirrorImages(form.tileset, axis.get());
            }
            return new Mirror(axis.get(), tiles.get());
        };
    }

    /** With art that is lit from one side, the rule would be kept by a map of nothing but sea. */
    private static void requireMirrorImages(Tileset tileset, Axis axis) {
        Set<Picture> pictures = tileset.terminals().stream()
                .map(tile -> tile.looks().get(0).picture())
                .collect(Collectors.toSet());
        Flips flip = new Flips(axis == Axis.X, axis == Axis.Y, false);
        long mirrored =
                pictures.stream().map(flip::apply).filter(pictures::contains).count();
        if (2 * mirrored < pictures.size()) {
            throw new BadInputException("Only " + mirrored + " of this tileset's " + pictures.size()
                    + " pictures have an exact mirror image. Name what is to be mirrored instead of the whole map.");
        }
    }
}
