package dev.tilewright.core.edit;

import dev.tilewright.core.rule.MapRule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Changes to a map's rules. Each has the map mended where it breaks those that then hold. */
public final class RuleEdits {
    private RuleEdits() {}

    public static Edit add(MapRule rule) {
        return changing(rules -> rules.add(rule));
    }

    /** If the old rule is gone meanwhile, as by an undo, the new one is added. */
    public static Edit replace(MapRule old, MapRule rule) {
        return changing(rules -> {
            if (!Collections.replaceAll(rules, old, rule)) {
                rules.add(rule);
            }
        });
    }

    public static Edit remove(MapRule rule) {
        return changing(rules -> rules.remove(rule));
    }

    private static Edit changing(Consumer<List<MapRule>> change) {
        return draft -> {
            List<MapRule> before = draft.settings().rules();
            List<MapRule> rules = new ArrayList<>(before);
            change.accept(rules);
            Report report = Edits.setRules(rules).applyTo(draft);
            rules.stream().filter(rule -> !before.contains(rule)).forEach(rule -> Reflection.toward(rule, draft));
            return report;
        };
    }
}
