package dev.tilewright.editor.rules;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.editor.widgets.Column;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.rules.Zone;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JSeparator;

/** States one rule: its sentence with blanks to fill in, where it holds, and what is wrong with it if it is refused. */
public final class RuleForm {
    private final Blanks blanks;
    private final Supplier<TileMap> subject;
    private final Optional<MapRule> old;
    private final JComponent pane;
    private final Supplier<MapRule> demand;
    private final Supplier<List<Zone>> zones;

    /** @param subject the map, with its rules so far, on which the rule must make sense */
    public RuleForm(
            Blanks blanks,
            Supplier<TileMap> subject,
            RuleKind<?> kind,
            Optional<MapRule> old,
            Consumer<MapRule> confirm,
            Runnable cancel) {
        this.blanks = blanks;
        this.subject = subject;
        this.old = old;
        Optional<Zoned> parts = old.map(Zoned::of);
        Column column = blanks.column;
        column.add(Widgets.heading(kind.title()));
        column.add(Widgets.quietParagraph(kind.help()), "wmin 0, gapbottom 6");
        demand = kind.layOut(blanks, parts.map(Zoned::demand));
        column.add(new JSeparator(), "gaptop 6, gapbottom 6");
        zones = new ZoneBlank(blanks, parts.map(Zoned::zones).orElse(List.of()));
        pane = blanks.finish(old.isEmpty() ? "Add" : "Change", () -> confirm.accept(read()), cancel);
    }

    public JComponent component() {
        return pane;
    }

    private MapRule read() {
        TileMap map = subject.get();
        MapRule bare = demand.get();
        // Tried without its zones, since a rule is not looked at while they are empty.
        bare.keeper(map);
        MapRule rule = new Zoned(bare, zones.get()).rule();
        if (!old.equals(Optional.of(rule)) && map.settings().rules().contains(rule)) {
            throw new BadInputException("The map has this rule already.");
        }
        return rule;
    }

    void close() {
        blanks.close();
    }
}
