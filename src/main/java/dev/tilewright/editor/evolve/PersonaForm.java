package dev.tilewright.editor.evolve;

import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.evolve.Persona;
import dev.tilewright.evolve.Score;
import dev.tilewright.formats.io.Words;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import net.miginfocom.swing.MigLayout;

/** A choice of named personas, and a slider for the weight of each score. */
final class PersonaForm {
    private static final int FULL = 100;
    private static final String OWN = "your own";
    private static final Map<String, String> DESCRIPTIONS = Map.of(
            "scout",
            "Roams widely, always near cover.",
            "sniper",
            "Wants long, clear lines of sight.",
            "lurker",
            "Hides in tight, plain corners.",
            "tourist",
            "Wants open views with much to see.",
            "runner",
            "Wants one long, winding way.",
            "explorer",
            "Wants a long way and all in reach.",
            OWN,
            "Right seeks a score; left shuns it.");

    final JPanel panel = new JPanel(new MigLayout("insets 0, gap 4 1, wrap 3", "[][0:0, grow, fill][38!, right]"));
    final Value<Persona> persona = new Value<>(Persona.usual());

    /** In per cent. */
    private final Map<Score, Value<Integer>> weights = new EnumMap<>(Score.class);

    private final JComboBox<String> names = Widgets.named(new JComboBox<>(), "evolve.persona", "Persona");
    private final JLabel description = Widgets.named(Widgets.quietLabel(""), "evolve.description", "Description");
    private boolean filling;

    /** @param remembered the weights as they were last left; anything else stands for the usual persona */
    PersonaForm(Value<String> remembered) {
        Persona.NAMED.keySet().forEach(names::addItem);
        names.addItem(OWN);
        panel.add(Widgets.label("Persona"));
        panel.add(names, "span, growx, wmin 0");
        panel.add(description, "span, wmin 0, gap 0 0 2 4");
        Stream.of(Score.values()).forEach(this::addSlider);
        fill(parse(remembered.get()));
        persona.onChange(now ->
                remembered.set(percents(now).stream().map(String::valueOf).collect(Collectors.joining(" "))));
        names.addActionListener(event -> {
            String name = String.valueOf(names.getSelectedItem());
            description.setText(DESCRIPTIONS.getOrDefault(name, ""));
            Optional.ofNullable(Persona.NAMED.get(name)).ifPresent(named -> fill(percents(named)));
        });
    }

    private void addSlider(Score score) {
        Value<Integer> weight = new Value<>(0);
        weights.put(score, weight);
        JSlider slider = Widgets.slider("evolve." + Words.of(score), Scores.meaning(score), -FULL, FULL, weight);
        slider.setMinorTickSpacing(FULL / 20);
        slider.setSnapToTicks(true);
        JLabel number = Widgets.quietLabel("");
        weight.bind(now -> number.setText(Scores.number((double) now / FULL, 2)));
        weight.onChange(now -> read());
        panel.add(Widgets.label(Scores.title(score)));
        panel.add(slider);
        panel.add(number);
    }

    private static List<Integer> parse(String text) {
        return text.matches("-?(100|\\d\\d?)( -?(100|\\d\\d?)){" + (Score.values().length - 1) + "}")
                ? Stream.of(text.split(" ", -1)).map(Integer::valueOf).toList()
                : percents(Persona.usual());
    }

    private static List<Integer> percents(Persona persona) {
        return Stream.of(Score.values())
                .map(score -> (int) Math.round(persona.weight(score) * FULL))
                .toList();
    }

    /** Moves all sliders as one change. */
    private void fill(List<Integer> percents) {
        if (!filling) {
            filling = true;
            Iterator<Integer> each = percents.iterator();
            weights.values().forEach(weight -> weight.set(each.next()));
            filling = false;
            read();
        }
    }

    private void read() {
        if (filling) {
            return;
        }
        List<Integer> percents = weights.values().stream().map(Value::get).toList();
        String name = Persona.NAMED.entrySet().stream()
                .filter(named -> percents(named.getValue()).equals(percents))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(OWN);
        filling = true;
        names.setSelectedItem(name);
        filling = false;
        description.setText(DESCRIPTIONS.getOrDefault(name, ""));
        Map<Score, Double> chosen = new EnumMap<>(Score.class);
        weights.forEach((score, weight) -> chosen.put(score, (double) weight.get() / FULL));
        persona.set(new Persona(chosen));
    }
}
