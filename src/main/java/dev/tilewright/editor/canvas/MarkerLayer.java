package dev.tilewright.editor.canvas;

import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.objects.Kinds;
import dev.tilewright.objects.MapObject;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.render.Images;
import dev.tilewright.render.Markers;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/** The map's objects. Markers keep a size that can be read however far out the view is. */
final class MarkerLayer implements Layer {
    private static final int SMALLEST = 15;
    private static final Color DARK = new Color(0x1B1B24);
    private static final Color FAULT = new Color(0xFF2D20);

    private final Mirror map;
    private final Value<Integer> floor;
    private final BooleanSupplier showsLinks;
    private final Map<String, BufferedImage> images = new HashMap<>();
    private Kinds drawnKinds = new Kinds(List.of());
    private int drawnSide;

    MarkerLayer(Mirror map, Value<Integer> floor, BooleanSupplier showsLinks) {
        this.map = map;
        this.floor = floor;
        this.showsLinks = showsLinks;
    }

    @Override
    public void paint(CellRaster raster) {}

    @Override
    public void paintOver(Graphics2D g, Viewport viewport) {
        Settings ground = map.ground() instanceof TileMap below ? below.settings() : map.settings();
        if (!(ground.overlay() instanceof ObjectLayer layer)) {
            return;
        }
        double density = g.getDeviceConfiguration().getDefaultTransform().getScaleX();
        int smallest = (int) (UIScale.scale(SMALLEST) * density);
        int side = (int) Math.max(smallest, Math.min(viewport.cellWidth(), viewport.cellHeight()) / map.scale());
        if (side != drawnSide || !layer.kinds().equals(drawnKinds)) {
            images.clear();
            drawnSide = side;
            drawnKinds = layer.kinds();
        }
        List<MapObject> objects = layer.on(map.ground().topology()).stream()
                .filter(each -> each.at().z() == floor.get())
                .toList();
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        if (showsLinks.getAsBoolean()) {
            paintLinks(g, objects, viewport, smallest / 10f);
        }
        for (MapObject each : objects) {
            Point middle = middle(each, viewport);
            Rectangle box = new Rectangle(middle.x - side / 2, middle.y - side / 2, side, side);
            if (g.hitClip(box.x - side, box.y - side, 3 * side, 3 * side)) {
                g.drawImage(images.computeIfAbsent(each.kind(), this::image), box.x, box.y, null);
                paintBadges(g, each, box);
            }
        }
    }

    private BufferedImage image(String kind) {
        return Images.of(Markers.smooth(drawnKinds.find(kind).orElseThrow().marker(), drawnSide));
    }

    private static Point middle(MapObject object, Viewport viewport) {
        return viewport.middleOfGround(object.at().x(), object.at().y());
    }

    private static void paintLinks(Graphics2D g, List<MapObject> objects, Viewport viewport, float width) {
        Map<Integer, MapObject> byId = objects.stream().collect(Collectors.toMap(MapObject::id, each -> each));
        for (MapObject each : objects) {
            MapObject anchor = byId.get(each.anchor());
            if (anchor != null) {
                stroke(
                        g,
                        new Line2D.Double(middle(anchor, viewport), middle(each, viewport)),
                        width,
                        Color.WHITE,
                        DARK);
            }
        }
    }

    /** A pin's head at the corner, and a barred ring around what is misplaced. */
    private static void paintBadges(Graphics2D g, MapObject object, Rectangle box) {
        float unit = box.width / 16f;
        double x = box.getCenterX();
        double y = box.getCenterY();
        if (object.misplaced()) {
            Path2D ring = new Path2D.Double(new Ellipse2D.Double(x - 11 * unit, y - 11 * unit, 22 * unit, 22 * unit));
            ring.append(new Line2D.Double(x - 7.5 * unit, y - 7.5 * unit, x + 7.5 * unit, y + 7.5 * unit), false);
            stroke(g, ring, 2 * unit, FAULT, Color.WHITE);
        }
        if (object.pinned()) {
            stroke(g, new Line2D.Double(x + unit, y - unit, x + 7 * unit, y - 7 * unit), unit, DARK, Color.WHITE);
            stroke(
                    g,
                    new Line2D.Double(x + 7 * unit, y - 7 * unit, x + 7 * unit, y - 7 * unit),
                    5 * unit,
                    DARK,
                    Color.WHITE);
        }
    }

    private static void stroke(Graphics2D g, Shape line, float width, Color color, Color rim) {
        g.setStroke(new BasicStroke(width + Math.max(2, width / 3), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.setColor(rim);
        g.draw(line);
        g.setStroke(new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.setColor(color);
        g.draw(line);
    }
}
