package dev.tilewright.editor.objects;

import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Choosers;
import dev.tilewright.objects.Kinds;
import dev.tilewright.objects.Marker;
import dev.tilewright.objects.ObjectKind;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.rules.Range;
import dev.tilewright.rules.Zone;
import java.awt.Component;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** What can be done to the kinds of object. Each is one undo step. */
record KindCommands(Component owner, Workbench bench, Choosers files) {
    ObjectLayer layer() {
        return ObjectLayer.of(bench.map.settings());
    }

    void add() {
        Kinds kinds = layer().kinds();
        String name = IntStream.iterate(kinds.all().size() + 1, number -> number + 1)
                .mapToObj(number -> "object " + number)
                .filter(unused -> kinds.find(unused).isEmpty())
                .findFirst()
                .orElseThrow();
        Marker marker = IntStream.rangeClosed(0, kinds.all().size())
                .mapToObj(Marker::usual)
                .filter(usual ->
                        kinds.all().stream().noneMatch(kind -> kind.marker().color() == usual.color()))
                .findFirst()
                .orElse(Marker.usual(0));
        ObjectKind blank =
                new ObjectKind(name, marker, Range.exactly(1), List.of(), Optional.empty(), Optional.empty());
        new KindForm(bench, files, blank).show(owner, "Add Objects", "Add", kind -> put("Add ", name, kind));
    }

    void edit(ObjectKind old) {
        new KindForm(bench, files, old)
                .show(owner, "Change Objects", "Apply", kind -> put("Change ", old.name(), kind));
    }

    private void put(String verb, String oldName, ObjectKind kind) {
        // Tried here first, so that a complaint comes while the form can still be corrected.
        layer().withKind(oldName, kind);
        change(verb + kind.name(), layer -> layer.withKind(oldName, kind));
    }

    void remove(ObjectKind kind) {
        change("Remove " + kind.name(), layer -> layer.withoutKind(kind.name()));
    }

    void reroll(ObjectKind kind) {
        change("Reroll " + kind.name(), layer -> layer.rerolled(kind.name()::equals));
    }

    void rerollAll() {
        change("Reroll objects", layer -> layer.rerolled(name -> true));
    }

    void selectRegion(Zone region) {
        bench.selection.set(region.cells(bench.map.map()));
    }

    private void change(String step, UnaryOperator<ObjectLayer> change) {
        bench.perform(step, ObjectLayer.edit(change));
    }
}
