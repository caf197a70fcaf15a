package dev.tilewright.editor.objects;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Choosers;
import dev.tilewright.editor.widgets.Column;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.objects.ObjectKind;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.objects.Shortfalls;
import dev.tilewright.rules.Zone;
import java.util.List;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;

/** Lists the kinds of object in plain words, each with how many stand on the map and what falls short. */
public final class ObjectsPanel {
    private final JPanel panel =
            new JPanel(new MigLayout("insets 8 8 0 8, fill, wrap", "[grow, fill]", "[][grow, fill]"));
    private final Column rows = new Column("insets 0, wrap, fillx, gapy 2", "[grow, fill]");
    private final Workbench bench;
    private final KindCommands commands;
    private final Value<Boolean> hasKinds = new Value<>(false);

    public ObjectsPanel(Workbench bench, Toolbox tools, Actions actions, Choosers files) {
        this.bench = bench;
        commands = new KindCommands(panel, bench, files);
        tools.add(
                "objects",
                "Move Objects",
                "V",
                new ObjectTool(bench),
                "Drag an object to move it and pin it there. A click pins or unpins it.");
        actions.add("objects.add", "Add…", commands::add).icon("add").hint("Describes a new kind of object.");
        actions.add("objects.reroll", "Reroll Objects", commands::rerollAll)
                .icon("dice")
                .hint("Places all objects in another way. Pinned ones stay.")
                .enabledBy(hasKinds);
        panel.add(actions.captionedButton("objects.add"), "split 3, growx 0, gapright push");
        panel.add(actions.button("tool.objects"), "growx 0");
        panel.add(actions.button("objects.reroll"), "growx 0");
        panel.add(Widgets.scrolling(rows), "wmin 0, hmin 0");
        Value<Shown> shown = new Value<>(shown());
        bench.map.onChange(change -> shown.set(shown()));
        shown.bind(this::show);
    }

    /** All that the rows say, so that they are built again only when that changes. */
    private record Shown(List<Row> rows) {}

    private record Row(ObjectKind kind, long placed, Optional<String> shortfall) {}

    public JComponent component() {
        return panel;
    }

    private Shown shown() {
        ObjectLayer layer = commands.layer();
        // Objects wait for the tiles, so until those are there nothing can be said to fall short.
        boolean finished = bench.map.unfinished() == 0;
        return new Shown(layer.kinds().all().stream()
                .map(kind -> new Row(
                        kind,
                        layer.objects().stream()
                                .filter(each -> each.kind().equals(kind.name()))
                                .count(),
                        finished ? Shortfalls.of(kind, layer, bench.map.tileset()) : Optional.empty()))
                .toList());
    }

    private void show(Shown shown) {
        hasKinds.set(!shown.rows().isEmpty());
        rows.removeAll();
        shown.rows().forEach(this::add);
        if (shown.rows().isEmpty()) {
            rows.add(
                    Widgets.quietParagraph("Scatter chests, keys, monsters or a starting point over the map. "
                            + "Say how many and on which tiles, and they keep to that as you paint."),
                    "wmin 0");
        }
        rows.revalidate();
        rows.repaint();
    }

    private void add(Row row) {
        ObjectKind kind = row.kind();
        String id = "objects." + kind.name();
        JLabel title = Widgets.label(kind.name());
        title.setIcon(MarkerField.icon(kind.marker()));
        title.putClientProperty(FlatClientProperties.STYLE, "font: bold");
        JPanel head = new JPanel(new MigLayout("insets 0, gapx 0"));
        head.add(title, "wmin 0");
        JLabel placed = Widgets.quietLabel("× " + row.placed());
        head.add(Widgets.named(placed, id + ".placed", row.placed() + " placed"), "gapleft 6, pushx, wmin pref");
        kind.region()
                .filter(Zone.Drawn.class::isInstance)
                .ifPresent(region -> head.add(Widgets.iconButton(
                        id + ".region", "Select its region", "select", () -> commands.selectRegion(region))));
        head.add(Widgets.iconButton(id + ".reroll", "Reroll", "dice", () -> commands.reroll(kind)));
        head.add(Widgets.iconButton(id + ".edit", "Change…", "rename", () -> commands.edit(kind)));
        head.add(Widgets.iconButton(id + ".remove", "Remove", "delete", () -> commands.remove(kind)));
        rows.add(new JSeparator(), "gaptop 4");
        rows.add(head, "wmin 0");
        rows.add(Widgets.quietParagraph(Phrases.of(kind)), "wmin 0");
        row.shortfall().ifPresent(text -> {
            JTextArea warning = Widgets.named(Widgets.paragraph(text), id + ".shortfall", text);
            warning.putClientProperty(FlatClientProperties.STYLE, "foreground: $Tilewright.warningText; font: -1");
            rows.add(warning, "wmin 0");
        });
    }
}
