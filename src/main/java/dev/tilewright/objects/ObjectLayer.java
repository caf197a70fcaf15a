package dev.tilewright.objects;

import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Overlay;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.rules.Point;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * A map's objects, and the kinds that they are of. Changing it only states what is wanted: objects find their places when it
 * is next {@link #fittedTo fitted}.
 *
 * @param rolls by kind, how often its objects were rerolled
 */
public record ObjectLayer(Kinds kinds, List<MapObject> objects, Map<String, Integer> rolls) implements Overlay {
    public ObjectLayer {
        objects = List.copyOf(objects);
        rolls = Map.copyOf(rolls);
    }

    public ObjectLayer(List<ObjectKind> kinds) {
        this(new Kinds(kinds), List.of(), Map.of());
    }

    /** An empty layer if the map has none. */
    public static ObjectLayer of(Settings settings) {
        return settings.overlay() instanceof ObjectLayer layer ? layer : new ObjectLayer(List.of());
    }

    /** A change of the layer as an edit of the document. */
    public static Edit edit(UnaryOperator<ObjectLayer> change) {
        return Edits.overlay(settings -> change.apply(of(settings)));
    }

    @Override
    public ObjectLayer fittedTo(Tiling map, long seed) {
        Ground ground = new Ground(map);
        ObjectLayer fitted = withObjects(new Placer(this, ground, seed).place());
        // The cells that objects left were kept for them meanwhile, and may be just what others lacked.
        return objects.isEmpty() || fitted.equals(this)
                ? fitted
                : withObjects(new Placer(fitted, ground, seed).place());
    }

    @Override
    public ObjectLayer released() {
        return new ObjectLayer(kinds, rerolled(kind -> true).objects, Map.of());
    }

    @Override
    public ObjectLayer movedBy(int dx, int dy) {
        Kinds moved =
                new Kinds(kinds.all().stream().map(kind -> kind.movedBy(dx, dy)).toList());
        return new ObjectLayer(moved, objects, rolls)
                .changing(each -> each.movedTo(new Point(
                        each.at().x() + dx, each.at().y() + dy, each.at().z())));
    }

    @Override
    public ObjectLayer following(UnaryOperator<String> newName) {
        return new ObjectLayer(
                new Kinds(kinds.all().stream()
                        .map(kind -> kind.following(newName))
                        .toList()),
                objects,
                rolls);
    }

    /** Those that are on the grid, which all are but just after a resize. */
    public List<MapObject> on(Topology grid) {
        return objects.stream().filter(each -> each.cell(grid) != Topology.NONE).toList();
    }

    /** Adds a kind, or replaces the one so named. Its objects stay, unless they are now linked to another kind. */
    public ObjectLayer withKind(String oldName, ObjectKind kind) {
        Map<String, Integer> renamed = new HashMap<>(rolls);
        Optional.ofNullable(renamed.remove(oldName)).ifPresent(times -> renamed.put(kind.name(), times));
        return new ObjectLayer(kinds.with(oldName, kind), objects, renamed)
                .changing(each -> each.kind().equals(oldName)
                        ? new MapObject(
                                each.id(), kind.name(), each.at(), each.anchor(), each.pinned(), each.misplaced())
                        : each)
                .keeping(each -> true);
    }

    public ObjectLayer withoutKind(String name) {
        Map<String, Integer> left = new HashMap<>(rolls);
        left.remove(name);
        return new ObjectLayer(kinds.without(name), objects, left).keeping(each -> true);
    }

    /** Has objects of these kinds placed in another way, with those linked to them, except where a pin holds them. */
    public ObjectLayer rerolled(Predicate<String> ofKind) {
        Map<String, Integer> more = new HashMap<>(rolls);
        kinds.all().stream().map(ObjectKind::name).filter(ofKind).forEach(name -> more.merge(name, 1, Integer::sum));
        Set<Integer> held = held();
        return new ObjectLayer(kinds, objects, more)
                .keeping(each -> held.contains(each.id()) || !ofKind.test(each.kind()));
    }

    public ObjectLayer pinned(int id, boolean pinned) {
        return changing(each -> each.id() == id ? each.withState(pinned, each.misplaced()) : each);
    }

    /** Moves an object and pins it there. One that is in the way takes its old cell; if that one is pinned, nothing changes. */
    public ObjectLayer moved(int id, Point to) {
        Optional<MapObject> moving =
                objects.stream().filter(each -> each.id() == id).findFirst();
        if (moving.isEmpty()
                || objects.stream().anyMatch(each -> each.pinned() && each.at().equals(to))) {
            return this;
        }
        return changing(each -> each.at().equals(to) ? each.movedTo(moving.get().at()) : each)
                .changing(each -> each.id() == id ? each.movedTo(to) : each)
                .pinned(id, true);
    }

    /** The ids of the pinned objects, and of all that those are linked to. */
    Set<Integer> held() {
        Set<Integer> held = new HashSet<>();
        for (int i = objects.size() - 1; i >= 0; i--) {
            MapObject each = objects.get(i);
            if (each.pinned() || held.contains(each.id())) {
                held.add(each.id());
                held.add(each.anchor());
            }
        }
        return held;
    }

    /** Also drops what has lost its kind or its anchor. An anchor always comes before what is linked to it. */
    private ObjectLayer keeping(Predicate<MapObject> wanted) {
        Map<Integer, MapObject> kept = new LinkedHashMap<>();
        for (MapObject each : objects) {
            kinds.find(each.kind()).filter(kind -> wanted.test(each)).ifPresent(kind -> {
                MapObject anchor = kept.get(each.anchor());
                if (kind.link().isEmpty()) {
                    kept.put(
                            each.id(),
                            new MapObject(
                                    each.id(),
                                    each.kind(),
                                    each.at(),
                                    MapObject.FREE,
                                    each.pinned(),
                                    each.misplaced()));
                } else if (anchor != null && kind.isLinkedTo(anchor.kind())) {
                    kept.put(each.id(), each);
                }
            });
        }
        return withObjects(List.copyOf(kept.values()));
    }

    private ObjectLayer changing(UnaryOperator<MapObject> change) {
        return withObjects(objects.stream().map(change).toList());
    }

    private ObjectLayer withObjects(List<MapObject> others) {
        return new ObjectLayer(kinds, others, rolls);
    }
}
