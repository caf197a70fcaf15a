package dev.tilewright.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.rules.Point;
import dev.tilewright.rules.Zone;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Judges placements from coordinates and tile names alone, sharing nothing with the placer. For flat maps. */
public record Surveyor(TileMap map) {
    public ObjectLayer layer() {
        return ObjectLayer.of(map.settings());
    }

    public List<MapObject> all(String kind) {
        return layer().objects().stream()
                .filter(each -> each.kind().equals(kind))
                .toList();
    }

    /** Every object is where it may be unless marked, no two share a cell, and no free one lacks what belongs to it. */
    public void check() {
        assertThat(layer().objects()).extracting(MapObject::at).doesNotHaveDuplicates();
        assertThat(layer().objects()).extracting(MapObject::id).doesNotHaveDuplicates();
        for (MapObject each : layer().objects()) {
            assertThat(each.misplaced()).as("%s", each).isEqualTo(!fits(each));
            assertThat(!each.misplaced() || holdsPin(each)).as("%s", each).isTrue();
            for (ObjectKind kind : layer().kinds().all()) {
                if (kind.isLinkedTo(each.kind()) && !holdsPin(each)) {
                    assertThat(linked(each)
                                    .filter(other -> other.kind().equals(kind.name()))
                                    .toList())
                            .hasSizeBetween(kind.count().min(), kind.count().max());
                }
            }
        }
    }

    Stream<MapObject> linked(MapObject anchor) {
        return layer().objects().stream().filter(each -> each.anchor() == anchor.id());
    }

    private boolean holdsPin(MapObject object) {
        return object.pinned() || linked(object).anyMatch(this::holdsPin);
    }

    boolean fits(MapObject object) {
        ObjectKind kind = layer().kinds().find(object.kind()).orElseThrow();
        return stands(kind, object.at())
                && kind.link()
                        .map(link -> all(link.to()).stream()
                                .anyMatch(
                                        other -> other.id() == object.anchor() && spans(link, other.at(), object.at())))
                        .orElse(true);
    }

    List<Point> cells() {
        int width = map.topology().width();
        return map.topology().cells().stream()
                .mapToObj(cell -> new Point(cell % width, cell / width))
                .toList();
    }

    boolean stands(ObjectKind kind, Point at) {
        Zone zone = kind.region().orElse(null);
        return has(at, kind.on().isEmpty() ? List.of("root") : kind.on())
                && (!(zone instanceof Zone.Drawn drawn)
                        || drawn.boxes().stream().anyMatch(box -> box.contains(at.x(), at.y())))
                && (!(zone instanceof Zone.Painted paint)
                        || map.tileset()
                                .tree()
                                .name(map.painted(map.topology().cell(at.x(), at.y())))
                                .equals(paint.name()));
    }

    private boolean has(Point at, List<String> names) {
        MetaTree tree = map.tileset().tree();
        Topology grid = map.topology();
        return new Box(0, 0, grid.width(), grid.height()).contains(at.x(), at.y())
                && grid.contains(grid.cell(at.x(), at.y()))
                && names.stream()
                        .anyMatch(name -> tree.liesUnder(map.node(grid.cell(at.x(), at.y())), tree.find(name)));
    }

    boolean spans(Link link, Point from, Point to) {
        double distance = link.walking().isEmpty() ? line(from, to) : steps(from, to, link.walking());
        return distance > link.distance().min() - 0.5
                && distance < link.distance().max() + 0.5;
    }

    private double line(Point from, Point to) {
        int dx = Math.abs(from.x() - to.x());
        int dy = Math.abs(from.y() - to.y());
        Topology grid = map.topology();
        return Math.hypot(
                grid.wraps(Axis.X) ? Math.min(dx, grid.width() - dx) : dx,
                grid.wraps(Axis.Y) ? Math.min(dy, grid.height() - dy) : dy);
    }

    private double steps(Point from, Point to, List<String> over) {
        Set<Point> seen = new HashSet<>();
        List<Point> front = List.of(from);
        for (int steps = 0; !front.isEmpty(); steps++) {
            List<Point> open =
                    front.stream().filter(at -> has(at, over)).filter(seen::add).toList();
            if (open.contains(to)) {
                return steps;
            }
            front = open.stream()
                    .flatMap(at -> Stream.of(step(at, 1, 0), step(at, -1, 0), step(at, 0, 1), step(at, 0, -1)))
                    .toList();
        }
        return Double.POSITIVE_INFINITY;
    }

    private Point step(Point at, int dx, int dy) {
        Topology grid = map.topology();
        return new Point(
                grid.wraps(Axis.X) ? Math.floorMod(at.x() + dx, grid.width()) : at.x() + dx,
                grid.wraps(Axis.Y) ? Math.floorMod(at.y() + dy, grid.height()) : at.y() + dy);
    }
}
