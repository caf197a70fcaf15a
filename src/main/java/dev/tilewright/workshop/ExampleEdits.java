package dev.tilewright.workshop;

import java.util.Collection;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Edits to a meta-tile's example layers, which are numbered from 0. Spots outside a layer are passed over. A mark that
 * would put a meta-tile under itself is refused with the cycle's path, unless it is transient.
 */
public final class ExampleEdits {
    private ExampleEdits() {}

    /** Adds a layer after the others: a {@link ExampleLayer#blank} one, or a copy. */
    public static Design addLayer(Design design, String metaTile, ExampleLayer layer) {
        return TreeEdits.acyclic(design.edited(parts -> {
            layer.marks().values().stream().map(Mark::name).distinct().forEach(parts::require);
            parts.changeLayers(metaTile, layers -> layers.add(layer));
        }));
    }

    public static Design removeLayer(Design design, String metaTile, int layer) {
        return design.edited(parts -> parts.changeLayers(metaTile, layers -> layers.remove(layer)));
    }

    /** Keeps the top left corner. */
    public static Design resize(Design design, String metaTile, int layer, int width, int height) {
        return change(design, metaTile, layer, old -> old.copy(0, 0, width, height));
    }

    /** Says whether the layer's rules hold only within its meta-tile. */
    public static Design scope(Design design, String metaTile, int layer, boolean scoped) {
        return change(design, metaTile, layer, old -> new ExampleLayer(old.width(), old.height(), scoped, old.marks()));
    }

    public static Design paint(Design design, String metaTile, int layer, Collection<Spot> spots, Mark mark) {
        new Parts(design).require(mark.name());
        return change(
                design, metaTile, layer, old -> old.edited(marks -> spots.forEach(spot -> marks.put(spot, mark))));
    }

    public static Design erase(Design design, String metaTile, int layer, Collection<Spot> spots) {
        return change(design, metaTile, layer, old -> old.edited(marks -> spots.forEach(marks::remove)));
    }

    /** Makes the marks at these spots transient, or solid again. */
    public static Design setTransient(
            Design design, String metaTile, int layer, Collection<Spot> spots, boolean isTransient) {
        Consumer<Map<Spot, Mark>> fade = marks ->
                spots.forEach(spot -> marks.computeIfPresent(spot, (at, mark) -> new Mark(mark.name(), isTransient)));
        return change(design, metaTile, layer, old -> old.edited(fade));
    }

    /**
     * Lays a {@link ExampleLayer#copy} down with its top left corner at a spot. Its empty cells cover nothing. Names
     * changed since the copy are followed, and removed ones are left out.
     */
    public static Design paste(Design design, String metaTile, int layer, ExampleLayer copy, Spot at) {
        Map<Spot, Mark> pasted = copy.shifted(at.x(), at.y());
        pasted.replaceAll((spot, mark) ->
                new Mark(design.formerNames().getOrDefault(mark.name(), mark.name()), mark.isTransient()));
        pasted.values().removeIf(mark -> !design.has(mark.name()));
        return change(design, metaTile, layer, old -> old.edited(marks -> marks.putAll(pasted)));
    }

    private static Design change(Design design, String metaTile, int layer, UnaryOperator<ExampleLayer> change) {
        return TreeEdits.acyclic(design.edited(parts ->
                parts.changeLayers(metaTile, layers -> layers.set(layer, change.apply(layers.get(layer))))));
    }
}
