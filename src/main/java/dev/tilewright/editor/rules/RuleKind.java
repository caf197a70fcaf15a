package dev.tilewright.editor.rules;

import dev.tilewright.core.rule.MapRule;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.rules.Apart;
import dev.tilewright.rules.Connected;
import dev.tilewright.rules.Count;
import dev.tilewright.rules.Edging;
import dev.tilewright.rules.Joined;
import dev.tilewright.rules.LongestRun;
import dev.tilewright.rules.Mirror;
import dev.tilewright.rules.Size;
import dev.tilewright.rules.WholePiece;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;

/**
 * A kind of rule that the editor has a form for.
 *
 * @param sentence writes the form, filled in from an old rule if there is one, and returns the way to read it
 */
public record RuleKind<R extends MapRule>(
        Class<R> type, String title, String help, BiFunction<Blanks, Optional<R>, Supplier<MapRule>> sentence) {
    static final List<RuleKind<?>> ALL = List.of(
            new RuleKind<>(
                    Connected.class,
                    "All Connected",
                    "No part is cut off: one road network, or a floor that can be walked from end to end.",
                    Sentences::connected),
            new RuleKind<>(
                    Joined.class,
                    "A Way Between Places",
                    "An entrance joined to an exit, or every door to the road.",
                    Sentences::joined),
            new RuleKind<>(
                    Count.class,
                    "How Many",
                    "One lake on the map, or at most ten houses in each village.",
                    Sentences::count),
            new RuleKind<>(Size.class, "Size of Areas", "No tiny ponds, or no endless forest.", Sentences::size),
            new RuleKind<>(
                    Edging.class, "Border", "What the outermost cells are: water makes an island.", Sentences::edging),
            new RuleKind<>(
                    Apart.class,
                    "Keep Apart",
                    "The least distance between tiles, in a straight line.",
                    Sentences::apart),
            new RuleKind<>(
                    LongestRun.class, "Longest Run", "No long straight walls or corridors.", Sentences::longestRun),
            new RuleKind<>(
                    Mirror.class,
                    "Mirror Symmetry",
                    "Two halves alike, as for two players. The left or top half is kept.",
                    Sentences::mirror),
            new RuleKind<>(
                    WholePiece.class,
                    "Whole Piece",
                    "Something that spans several cells and must never be cut off.",
                    PieceBlank::new));

    /** Empty for a rule that a library user wrote. */
    public static Optional<RuleKind<?>> of(MapRule rule) {
        MapRule demand = Zoned.of(rule).demand();
        return ALL.stream().filter(kind -> kind.type.isInstance(demand)).findFirst();
    }

    /** A menu of all kinds. */
    public static JPopupMenu menu(Consumer<RuleKind<?>> choose) {
        JPopupMenu kinds = new JPopupMenu();
        for (RuleKind<?> kind : ALL) {
            JMenuItem item = Widgets.named(new JMenuItem(kind.title()), "rules.add." + kind.id(), kind.title());
            item.setToolTipText(kind.help());
            item.addActionListener(chosen -> choose.accept(kind));
            kinds.add(item);
        }
        return kinds;
    }

    String id() {
        return type.getSimpleName();
    }

    Supplier<MapRule> layOut(Blanks blanks, Optional<MapRule> old) {
        return sentence.apply(blanks, old.map(type::cast));
    }
}
