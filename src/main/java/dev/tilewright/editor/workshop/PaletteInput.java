package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.util.UIScale;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.Spot;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.SwingUtilities;
import javax.swing.TransferHandler;

/** Chooses in the palette. A drag spans a rectangle, unless it leaves for the tree: then it carries tiles there. */
final class PaletteInput extends MouseAdapter {
    /** So far past the palette's left edge, a drag has not merely overshot. */
    private static final int OVERSHOOT = 24;

    private static final Map<String, Spot> ARROWS =
            Map.of("LEFT", new Spot(-1, 0), "RIGHT", new Spot(1, 0), "UP", new Spot(0, -1), "DOWN", new Spot(0, 1));

    private final PaletteGrid grid;
    private final Workshop workshop;
    // The corners of the last rectangle: the one that stays, and the one that moves.
    private Spot anchor = new Spot(0, 0);
    private Spot lead = anchor;
    /** What the drag would carry to the tree. */
    private List<String> grabbed = List.of();

    private boolean spanning;

    PaletteInput(PaletteGrid grid, Workshop workshop) {
        this.grid = grid;
        this.workshop = workshop;
        grid.addMouseListener(this);
        grid.addMouseMotionListener(this);
        grid.setTransferHandler(new Dragged.Source(() -> new Dragged(workshop.chosen.get(), Optional.empty())));
        ARROWS.forEach((key, way) -> {
            Widgets.onKey(grid, key, () -> step(way, false));
            Widgets.onKey(grid, "shift " + key, () -> step(way, true));
        });
    }

    /** The corners go to what was chosen elsewhere, or has moved. */
    private void catchUp() {
        List<String> chosen = workshop.chosen.get();
        if (!chosen.isEmpty() && !chosen.equals(grid.places().between(anchor, lead))) {
            anchor = grid.places().spotOf(chosen.get(0)).orElse(new Spot(0, 0));
            lead = anchor;
        }
    }

    private void spanTo(Spot spot) {
        lead = spot;
        choose(grid.places().between(anchor, lead));
    }

    private void choose(List<String> names) {
        if (!names.isEmpty()) {
            workshop.chosen.set(names);
        }
    }

    private void step(Spot way, boolean extend) {
        catchUp();
        grid.places().nextFrom(lead, way).ifPresent(spot -> {
            anchor = extend ? anchor : spot;
            spanTo(spot);
            grid.scrollRectToVisible(grid.pixels(spot));
        });
    }

    @Override
    public void mousePressed(MouseEvent event) {
        grid.requestFocusInWindow();
        boolean left = SwingUtilities.isLeftMouseButton(event);
        boolean toggles = event.isControlDown() || event.isMetaDown();
        List<String> before = workshop.chosen.get();
        Optional<String> name = grid.nameAt(event.getPoint());
        Spot spot = grid.spotAt(event.getPoint());
        spanning = left && !toggles;
        grabbed = name.map(one -> before.contains(one) ? before : List.of(one)).orElse(List.of());
        if (spanning) {
            catchUp();
            anchor = event.isShiftDown() ? anchor : spot;
            spanTo(spot);
        } else if (left && name.isPresent()) {
            List<String> toggled = new ArrayList<>(before);
            if (!toggled.remove(name.get())) {
                toggled.add(name.get());
            }
            choose(List.copyOf(toggled));
        }
    }

    @Override
    public void mouseDragged(MouseEvent event) {
        Rectangle view = grid.getVisibleRect();
        if (spanning && !grabbed.isEmpty() && event.getX() < -UIScale.scale(OVERSHOOT) + view.x) {
            spanning = false;
            choose(grabbed);
            grid.getTransferHandler().exportAsDrag(grid, event, TransferHandler.COPY);
        } else if (spanning) {
            spanTo(grid.spotAt(event.getPoint()));
            grid.scrollRectToVisible(new Rectangle(event.getPoint()));
        }
    }

    @Override
    public void mouseClicked(MouseEvent event) {
        if (event.getClickCount() == 2 && event.getModifiersEx() == 0) {
            grid.nameAt(event.getPoint()).ifPresent(workshop::reveal);
        }
    }
}
