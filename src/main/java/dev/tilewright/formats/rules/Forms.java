package dev.tilewright.formats.rules;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.formats.io.Words;
import dev.tilewright.rules.Apart;
import dev.tilewright.rules.Connected;
import dev.tilewright.rules.Count;
import dev.tilewright.rules.Edges;
import dev.tilewright.rules.Edging;
import dev.tilewright.rules.Joined;
import dev.tilewright.rules.LongestRun;
import dev.tilewright.rules.Mirror;
import dev.tilewright.rules.Point;
import dev.tilewright.rules.Size;
import dev.tilewright.rules.WholePiece;
import dev.tilewright.rules.Within;
import java.util.List;
import java.util.Set;

/** The form of each built-in rule. */
final class Forms {
    static final List<Form<?>> ALL = List.of(
            new Form<>(
                    "connected",
                    Connected.class,
                    List.of("tiles", "edges"),
                    in -> new Connected(in.names("tiles"), in.word("edges", Edges.AUTO)),
                    (rule, out) -> out.names("tiles", rule.tiles()).word("edges", rule.edges(), Edges.AUTO)),
            new Form<>(
                    "joined",
                    Joined.class,
                    List.of("by", "ends", "points", "to", "edges"),
                    Forms::joined,
                    (rule, out) -> out.names("by", rule.by())
                            .names("ends", rule.ends())
                            .points(rule.points())
                            .names("to", rule.goals())
                            .word("edges", rule.edges(), Edges.AUTO)),
            new Form<>(
                    "count",
                    Count.class,
                    List.of("tiles", "unit", "min", "max", "exactly", "per", "basis"),
                    in -> new Count(
                            in.names("tiles"), in.word("unit", Count.Unit.CELLS), in.range(), in.regionIfAny("per")),
                    (rule, out) -> {
                        out.names("tiles", rule.tiles())
                                .word("unit", rule.unit(), Count.Unit.CELLS)
                                .range(rule.range());
                        rule.per().ifPresent(region -> out.region("per", region));
                    }),
            new Form<>(
                    "size",
                    Size.class,
                    List.of("of", "basis", "min", "max", "exactly"),
                    in -> new Size(in.region("of"), in.range()),
                    (rule, out) -> out.region("of", rule.region()).range(rule.range())),
            new Form<>(
                    "border",
                    Edging.class,
                    List.of("tiles"),
                    in -> new Edging(in.names("tiles")),
                    (rule, out) -> out.names("tiles", rule.tiles())),
            new Form<>(
                    "apart",
                    Apart.class,
                    List.of("tiles", "from", "distance"),
                    in -> new Apart(
                            in.names("tiles"),
                            in.names(in.has("from") ? "from" : "tiles"),
                            in.json().get("distance").whole(1, Apart.FURTHEST)),
                    (rule, out) -> out.names("tiles", rule.tiles())
                            .names("from", rule.others().equals(rule.tiles()) ? List.of() : rule.others())
                            .put("distance", rule.distance())),
            new Form<>(
                    "run",
                    LongestRun.class,
                    List.of("tiles", "along", "max"),
                    in -> new LongestRun(
                            in.names("tiles"),
                            in.has("along") ? in.axes("along") : Set.of(Axis.X, Axis.Y),
                            in.json().get("max").whole(1, LongestRun.LONGEST)),
                    (rule, out) -> out.names("tiles", rule.tiles())
                            .names("along", rule.axes().stream().map(Words::of).toList())
                            .put("max", rule.length())),
            new Form<>(
                    "mirror",
                    Mirror.class,
                    List.of("along", "tiles"),
                    Forms::mirror,
                    (rule, out) -> out.put("along", Words.of(rule.axis())).names("tiles", rule.tiles())),
            new Form<>(
                    "piece",
                    WholePiece.class,
                    List.of("rows"),
                    Forms::piece,
                    (rule, out) -> out.put("rows", rule.rows())),
            new Form<>(
                    "within",
                    Within.class,
                    List.of("painted", "rectangles", "holds"),
                    in -> new Within(in.zone(), MapRuleSyntax.readOne(in.json().get("holds"), in.tiles())),
                    (rule, out) -> out.zone(rule.zone()).put("holds", MapRuleSyntax.writeOne(rule.rule()))));

    private Forms() {}

    private static Joined joined(Reading in) {
        List<String> by = in.names("by");
        List<String> ends = in.namesIfAny("ends");
        List<Point> points = in.points();
        List<String> goals = in.namesIfAny("to");
        Edges edges = in.word("edges", Edges.AUTO);
        return in.json().blaming(() -> new Joined(by, ends, points, goals, edges));
    }

    private static Mirror mirror(Reading in) {
        Axis axis = in.word("along", Axis.X);
        List<String> tiles = in.namesIfAny("tiles");
        return in.json().blaming(() -> new Mirror(axis, tiles));
    }

    private static WholePiece piece(Reading in) {
        List<List<String>> rows = in.json().get("rows").items().stream()
                .map(row -> row.items().stream()
                        .map(cell -> cell.isNull() || cell.text().isEmpty() ? "" : cell.spelledAs(in.tiles()))
                        .toList())
                .toList();
        return in.json().get("rows").blaming(() -> new WholePiece(rows));
    }
}
