package dev.tilewright.editor.panels;

import dev.tilewright.core.edit.Template;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.Widgets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.swing.ButtonGroup;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JTextField;
import net.miginfocom.swing.MigLayout;

/** The library of templates: save the selection to it, and click one to stamp with it. */
public final class TemplatesPanel {
    private final Workbench bench;
    private final TemplateLibrary library;
    private final List<TemplateLibrary.Item> items = new ArrayList<>();
    private final Gallery<TemplateLibrary.Item> gallery = new Gallery<>(
            "templates",
            "Select a part of the map and save it here, to stamp it in this map or any other.",
            TemplateLibrary.Item::name,
            item -> item.template().map());
    private final JPanel panel;
    private boolean loaded;

    public TemplatesPanel(Workbench bench, Toolbox tools, Actions actions, Path folder) {
        this.bench = bench;
        this.library = new TemplateLibrary(folder);
        actions.add("template.save", "Save as Template…", this::save)
                .keys("menu shift T")
                .icon("add")
                .enabledBy(bench.hasSelection);
        actions.add(
                        "template.delete",
                        "Delete Template…",
                        () -> gallery.chosen().ifPresent(this::delete))
                .icon("delete")
                .enabledBy(gallery.hasChoice);
        panel = gallery.under(actions.captionedButton("template.save"), actions.button("template.delete"));
        gallery.onActivate(1, item -> tools.stampWith(item.template()));
        panel.addHierarchyListener(event -> {
            if (panel.isShowing() && !loaded) {
                loaded = true;
                Background.run(panel, "Loading templates", progress -> library.load(), this::show);
            }
        });
    }

    public JComponent component() {
        return panel;
    }

    private void show(TemplateLibrary.Contents contents) {
        items.clear();
        items.addAll(contents.items());
        gallery.setItems(items);
        contents.complaints().forEach(complaint -> bench.notice.set(Notice.warn(complaint)));
    }

    private void save() {
        Template piece = Template.cut(bench.map.map(), bench.selection.get());
        JTextField name = Widgets.named(new JTextField("Template", 18), "template.name", "Name");
        JRadioButton exact = Widgets.named(
                new JRadioButton("Exact tiles: the same every time", true), "template.exact", "Exact tiles");
        JRadioButton intent =
                Widgets.named(new JRadioButton("Intent: filled in anew at each stamp"), "template.intent", "Intent");
        ButtonGroup kinds = new ButtonGroup();
        JPanel form = new JPanel(new MigLayout("insets 0, wrap", "[fill]"));
        form.add(Widgets.label("Name"));
        form.add(name, "gapbottom 6");
        for (JRadioButton kind : List.of(exact, intent)) {
            kinds.add(kind);
            form.add(kind);
        }
        if (Dialogs.form(panel, "Save as Template", form, "Save")) {
            Template template = exact.isSelected() ? piece.asTiles() : piece.asIntent();
            String wanted =
                    name.getText().isBlank() ? "Template" : name.getText().strip();
            Background.run(panel, "Saving the template", progress -> library.add(wanted, template), item -> {
                items.add(item);
                gallery.setItems(items);
                gallery.chooseLast();
                bench.notice.set(Notice.info("Saved " + item.name() + " under Templates."));
            });
        }
    }

    private void delete(TemplateLibrary.Item item) {
        String question = "Delete " + item.name() + " from the library? This cannot be undone.";
        if (Dialogs.ask(panel, "Delete Template", question, "Delete", "Cancel") == 0) {
            Background.run(
                    panel,
                    "Deleting the template",
                    progress -> {
                        library.remove(item);
                        return item;
                    },
                    gone -> {
                        items.remove(gone);
                        gallery.setItems(items);
                    });
        }
    }
}
