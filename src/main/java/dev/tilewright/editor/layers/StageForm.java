package dev.tilewright.editor.layers;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.rules.Blanks;
import dev.tilewright.editor.widgets.NameButton;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.layers.Filling;
import dev.tilewright.layers.Planting;
import dev.tilewright.layers.Role;
import dev.tilewright.layers.Stage;
import dev.tilewright.layers.Step;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JTextField;

/** All that a generator states, as controls. Its weights and patch sizes are passed on as they are. */
final class StageForm {
    private final Stage old;
    private final JTextField name;
    private final ItemList<Map.Entry<String, String>> on;
    private final Blanks.Blank<Integer> scale;
    private final Blanks.Blank<Boolean> smooth;
    private final Blanks.Blank<Optional<String>> neutral;
    private final Blanks.Blank<Optional<String>> border;
    private final Blanks.Blank<Integer> fade;
    private final Blanks.Blank<Integer> minimum;
    private final Blanks.Blank<Optional<String>> fallback;
    private final ItemList<Planting> plantings;
    private final ItemList<MapRule> rules;
    private final ItemList<Step> steps;

    /** @param reopen shows the form again for the stage on another tileset */
    StageForm(StageForms forms, Blanks form, Stage old, Optional<Stage> parent, Consumer<Stage> reopen) {
        this.old = old;
        Tileset tiles = old.tileset();
        Filling filling = old.filling();
        name = Widgets.named(new JTextField(old.name()), "layers.name", "Name");
        on = new ItemList<>(
                "layers.on",
                "Runs on",
                old.on().entrySet(),
                Sentences::of,
                (button, entry, take) -> forms.part(
                        "Runs On", tiles, part -> Sentences.on(part, parent.orElseThrow(), tiles, entry), take));
        scale = form.number("scale", "The scale", old.scale(), 1, Stage.LARGEST_SCALE);
        smooth = form.flag("smooth", "Smooth", old.smooth());
        neutral = form.tileOr("(none)", tiles, "neutral", filling.neutral());
        border = form.tileOr("(none)", tiles, "border", filling.border().map(Filling.Fringe::tile));
        fade = form.number(
                "fade", "The fade", filling.border().map(Filling.Fringe::fade).orElse(0), 0, Planting.LARGEST);
        minimum = form.number("minimum", "The minimum", filling.fallback().minimum(), 1, Limits.CELLS);
        fallback = form.tileOr(
                "the neutral tile", tiles, "fallback", filling.fallback().tile());
        plantings = new ItemList<>(
                "layers.place",
                "Placed first",
                filling.plantings(),
                Sentences::of,
                (button, planting, take) ->
                        forms.part("Placement", tiles, part -> Sentences.planting(part, planting), take));
        rules = new ItemList<>(
                "layers.rules",
                "Rules in each region",
                filling.rules(),
                MapRule::sentence,
                (button, rule, take) -> forms.rule(tiles, button, rule, take));
        steps = new ItemList<>(
                "layers.steps",
                "Afterwards",
                filling.steps(),
                Sentences::of,
                (button, step, take) -> forms.step(tiles, button, step, take));
        JButton source = Widgets.named(Widgets.plain(new NameButton()), "layers.source", "Source");
        source.setText(tiles.name() + " ▾");
        source.addActionListener(
                event -> forms.source(source, other -> reopen.accept(Proposals.moved(asFarAsValid(), other))));
        layOut(form, source, parent);
    }

    private void layOut(Blanks form, JButton source, Optional<Stage> parent) {
        form.column.add(
                Widgets.heading(Sentences.of(old.role())
                        + parent.map(above -> " under " + above.name()).orElse("")),
                "wmin 0");
        form.line("Name", name);
        form.line("Source", source);
        if (old.role() == Role.PLAN) {
            form.line("Scale", scale, smooth).setToolTipText("How many cells of the map one of its cells is across.");
        }
        if (parent.isPresent()) {
            form.column.add(on.panel, "wmin 0, gapbottom 4");
        }
        form.line("Neutral", neutral).setToolTipText("What the cells around a region count as.");
        form.line("Border", border);
        form.line("fading over", fade, "cells");
        form.line("A region under", minimum, "cells");
        form.line("is all", fallback).setToolTipText("So is a region for which no map is found.");
        Stream.of(plantings, rules, steps).forEach(list -> form.column.add(list.panel, "wmin 0"));
    }

    private Stage asFarAsValid() {
        try {
            return read();
        } catch (BadInputException halfFilled) {
            return old;
        }
    }

    Stage read() {
        Map<String, String> claimed = new LinkedHashMap<>();
        on.items().forEach(entry -> claimed.put(entry.getKey(), entry.getValue()));
        Filling filling = new Filling(
                old.tileset(),
                neutral.get(),
                old.filling().weights(),
                old.filling().patches(),
                border.get().map(tile -> new Filling.Fringe(tile, fade.get())),
                plantings.items(),
                rules.items(),
                steps.items(),
                new Filling.Fallback(fallback.get(), minimum.get()));
        return new Stage(name.getText().strip(), old.role(), old.parent(), claimed, scale.get(), smooth.get(), filling);
    }
}
