package dev.tilewright.editor.rules;

import dev.tilewright.core.BadInputException;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.rules.Zone;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JPanel;

/** The end of every rule's form: where the rule holds. Of several zones, which only a file can give, it changes the outermost. */
final class ZoneBlank implements Supplier<List<Zone>> {
    private enum Where {
        EVERYWHERE("everywhere"),
        PAINTED("where I painted"),
        SELECTION("in the selection"),
        AS_BEFORE("in the same area");

        private final String words;

        Where(String words) {
            this.words = words;
        }
    }

    private final Workbench bench;
    private final List<Zone> old;
    private final Value<Where> where;
    private final Blanks.Blank<String> painted;

    ZoneBlank(Blanks blanks, List<Zone> old) {
        this.bench = blanks.bench;
        this.old = old;
        Optional<String> name = old.stream()
                .limit(1)
                .filter(Zone.Painted.class::isInstance)
                .map(zone -> ((Zone.Painted) zone).name())
                .findFirst();
        where = new Value<>(old.isEmpty() ? Where.EVERYWHERE : name.isPresent() ? Where.PAINTED : Where.AS_BEFORE);
        List<Where> options = Stream.of(Where.values())
                .filter(option -> option != Where.AS_BEFORE || where.get() == option)
                .toList();
        blanks.line(
                "It holds",
                blanks.choice(
                        "zone",
                        "Where it holds",
                        where,
                        options,
                        options.stream().map(option -> option.words).toArray(String[]::new)));
        painted = blanks.tile("painted", name.orElse(blanks.inHand().get(0)));
        JPanel line = blanks.line(painted);
        where.bind(now -> line.setVisible(now == Where.PAINTED));
    }

    @Override
    public List<Zone> get() {
        Stream<Zone> outermost = switch (where.get()) {
            case EVERYWHERE -> Stream.empty();
            case PAINTED -> Stream.of(new Zone.Painted(painted.get()));
            case SELECTION -> Stream.of(selected());
            case AS_BEFORE -> old.stream().limit(1);
        };
        return Stream.concat(outermost, old.stream().skip(where.get() == Where.EVERYWHERE ? old.size() : 1))
                .toList();
    }

    private Zone selected() {
        if (bench.selection.get().isEmpty()) {
            throw new BadInputException("Nothing is selected. Press R and drag on the map to select the area.");
        }
        return Zone.Drawn.of(bench.map.topology(), bench.selection.get());
    }
}
