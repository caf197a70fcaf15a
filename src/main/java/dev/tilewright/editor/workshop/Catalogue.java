package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.util.ColorFunctions;
import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.editor.panels.Thumbnails;
import dev.tilewright.editor.widgets.ImageBox;
import dev.tilewright.render.Images;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Hierarchy;
import dev.tilewright.workshop.Origin;
import dev.tilewright.workshop.Tile;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Icon;

/** One design, indexed for showing: what each name is and what it looks like. */
final class Catalogue {
    private static final int EMPTY_COLOR = 0x8A8F98;
    private static final int PORTRAIT = 64;

    final Design design;
    final Hierarchy hierarchy;

    private final Map<String, Tile> tiles = new LinkedHashMap<>();
    private final Map<String, MetaTile> metaTiles = new LinkedHashMap<>();
    private final Map<String, BufferedImage> images = new HashMap<>();
    private final Map<String, BufferedImage> portraits = new HashMap<>();

    Catalogue(Design design) {
        this.design = design;
        this.hierarchy = design.hierarchy();
        design.tiles().forEach(tile -> tiles.put(tile.name(), tile));
        design.metaTiles().forEach(meta -> metaTiles.put(meta.name(), meta));
    }

    boolean has(String name) {
        return tiles.containsKey(name) || isMetaTile(name);
    }

    boolean isMetaTile(String name) {
        return metaTiles.containsKey(name);
    }

    /** Whether it is a tile, or a group such as a tile's turns, rather than a kind of area. */
    boolean isTileOrGroup(String name) {
        MetaTile meta = metaTiles.get(name);
        return meta == null || meta.group();
    }

    Optional<Tile> tile(String name) {
        return Optional.ofNullable(tiles.get(name));
    }

    /** The tile for a panel to show: a chosen one, or else the one that it shows now, or else any. */
    Optional<Tile> firstKnown(List<String> chosen, String shown) {
        return Stream.of(chosen, List.of(shown), tileNames())
                .flatMap(List::stream)
                .flatMap(name -> tile(name).stream())
                .findFirst();
    }

    /** Where a tile's first picture was cut from, if that is known. */
    Optional<Origin> origin(String name) {
        return tile(name).flatMap(tile -> tile.art().get(0).origin());
    }

    List<String> tileNames() {
        return List.copyOf(tiles.keySet());
    }

    List<String> metaTileNames() {
        return List.copyOf(metaTiles.keySet());
    }

    /** The name, or the one that replaced it; empty if it is gone. */
    Optional<String> follow(String name) {
        return Optional.of(has(name) ? name : design.formerNames().getOrDefault(name, name))
                .filter(this::has);
    }

    /** A tile's height for each unit of its width. */
    double aspect() {
        return design.tiles().stream()
                .findFirst()
                .map(tile -> (double) tile.picture().height() / tile.picture().width())
                .orElse(1.0);
    }

    /** A meta-tile's own colour, or else that of its first tile. */
    Color color(String name) {
        MetaTile meta = metaTiles.get(name);
        return new Color(
                meta != null && meta.color() != MetaTile.NO_COLOR
                        ? meta.color()
                        : firstTile(name)
                                .map(tile -> tile.picture().meanColor())
                                .orElse(EMPTY_COLOR));
    }

    private Optional<Tile> firstTile(String name) {
        return hierarchy.tiles(name).stream().mapToObj(design.tiles()::get).findFirst();
    }

    /** Whether the tiles are voxel models. */
    boolean hasVoxels() {
        return !design.isEmpty() && design.tiles().get(0).picture().model().isPresent();
    }

    /** As {@link #draw}, but a module is seen from a corner. */
    void portray(Graphics2D graphics, String name, Rectangle box) {
        Tile tile = tiles.get(name);
        if (tile == null || !hasVoxels()) {
            draw(graphics, name, box);
            return;
        }
        BufferedImage image = portraits.computeIfAbsent(name, key -> Thumbnails.of(tile.picture(), PORTRAIT));
        new ImageBox(image, UIScale.unscale(box.width), UIScale.unscale(box.height))
                .paintIcon(null, graphics, box.x, box.y);
    }

    /** Draws a tile as its picture, and a meta-tile as its colour with the start of its name. */
    void draw(Graphics2D graphics, String name, Rectangle box) {
        Graphics2D g = (Graphics2D) graphics.create();
        Tile tile = tiles.get(name);
        if (tile == null) {
            drawSwatch(g, name, box);
        } else {
            if (box.width < tile.picture().width()) {
                g.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
            }
            BufferedImage image = images.computeIfAbsent(name, key -> Images.of(tile.picture()));
            g.drawImage(image, box.x, box.y, box.width, box.height, null);
        }
        g.dispose();
    }

    private void drawSwatch(Graphics2D g, String name, Rectangle box) {
        Color color = color(name);
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setColor(color);
        g.fillRoundRect(box.x, box.y, box.width, box.height, box.width / 3, box.width / 3);
        if (Math.min(box.width, box.height) > UIScale.scale(20)) {
            String start =
                    name.substring(0, name.offsetByCodePoints(0, Math.min(3, name.codePointCount(0, name.length()))));
            g.setFont(g.getFont().deriveFont(Font.PLAIN, Math.min(box.width, box.height) * 0.38f));
            g.setColor(ColorFunctions.luma(color) > 0.3 ? Color.BLACK : Color.WHITE);
            FontMetrics metrics = g.getFontMetrics();
            g.drawString(
                    start,
                    box.x + (box.width - metrics.stringWidth(start)) / 2,
                    box.y + (box.height + metrics.getAscent() - metrics.getDescent()) / 2);
        }
    }

    /** The size of a tile whose longer side is so many unscaled pixels. */
    Dimension tileSize(int longerSide) {
        int side = UIScale.scale(longerSide);
        double aspect = aspect();
        return new Dimension(
                (int) Math.max(1, side / Math.max(1, aspect)), (int) Math.max(1, side * Math.min(1, aspect)));
    }

    Icon icon(String name, int longerSide) {
        Dimension size = tileSize(longerSide);
        return new DrawnIcon(size, g -> portray(g, name, new Rectangle(size)));
    }
}
