package dev.tilewright.editor.layers;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.rules.Blanks;
import dev.tilewright.editor.rules.RuleForm;
import dev.tilewright.editor.rules.RuleKind;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Choosers;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.formats.Sources;
import dev.tilewright.layers.Carving;
import dev.tilewright.layers.Pruning;
import dev.tilewright.layers.Stage;
import dev.tilewright.layers.Step;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JComponent;

/** Opens the form of a generator, and on top of it those of its parts. */
record StageForms(Workbench bench, Toolbox tools, Choosers files, Pages pages) {
    /** {@code take} may refuse the stage as bad input, which leaves the form open. */
    void open(Stage stage, Optional<Stage> parent, String verb, Consumer<Stage> take) {
        Blanks blanks = new Blanks(bench, tools, stage.tileset());
        StageForm form = new StageForm(this, blanks, stage, parent, other -> {
            pages.close();
            open(other, parent, verb, take);
        });
        show(blanks, verb, form::read, take);
    }

    private <T> void show(Blanks blanks, String verb, Supplier<T> read, Consumer<T> take) {
        Runnable confirm = () -> {
            take.accept(read.get());
            pages.close();
        };
        pages.open(blanks.finish(verb, confirm, pages::close), blanks);
    }

    <T> void part(String title, Tileset tileset, Function<Blanks, Supplier<T>> sentence, Consumer<T> take) {
        Blanks blanks = new Blanks(bench, tools, tileset);
        blanks.column.add(Widgets.heading(title), "gapbottom 6");
        show(blanks, "OK", sentence.apply(blanks), take);
    }

    void step(Tileset tileset, JComponent button, Optional<Step> old, Consumer<Step> take) {
        Runnable prune = () -> part(
                "Remove Small Areas", tileset, form -> Sentences.pruning(form, old.map(Pruning.class::cast)), take);
        Runnable carve = () -> part(
                "Carve Ways", tileset, form -> Sentences.carving(form, tileset, old.map(Carving.class::cast)), take);
        if (old.isPresent()) {
            (old.get() instanceof Pruning ? prune : carve).run();
        } else {
            new Choices("layers.step")
                    .add("Remove Small Areas", prune)
                    .add("Carve Ways", carve)
                    .showUnder(button);
        }
    }

    void rule(Tileset tileset, JComponent button, Optional<MapRule> old, Consumer<MapRule> take) {
        Consumer<RuleKind<?>> ask = kind -> {
            Blanks blanks = new Blanks(bench, tools, tileset);
            Supplier<TileMap> trial = () -> TileMap.blank(
                    tileset, bench.map.topology(), Settings.of(tileset, 0).withRules(List.of()));
            pages.open(
                    new RuleForm(blanks, trial, kind, old, take.andThen(rule -> pages.close()), pages::close)
                            .component(),
                    blanks);
        };
        old.ifPresentOrElse(
                rule -> RuleKind.of(rule).ifPresent(ask),
                () -> RuleKind.menu(ask).show(button, 0, button.getHeight()));
    }

    /** Offers the bundled tilesets and any file. */
    void source(JComponent button, Consumer<Tileset> take) {
        Choices sources = new Choices("layers.source");
        Consumer<String> load =
                source -> Background.run(button, "Opening the tileset", progress -> Sources.tileset(source), take);
        Stream.concat(Sources.bundledNames().stream(), Sources.decorationNames().stream())
                .forEach(name -> sources.add(name, () -> load.accept(name)));
        sources.add(
                        "From File…",
                        () -> files.open(
                                        "Open Tileset",
                                        "Tilesets and examples",
                                        Sources.extensions().toArray(String[]::new))
                                .map(Path::toString)
                                .ifPresent(load))
                .showUnder(button);
    }
}
