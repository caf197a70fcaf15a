package dev.tilewright.editor.rules;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.panels.NodeIcons;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.rules.WholePiece;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;
import org.roaringbitmap.RoaringBitmap;

/** The tiles of a piece, which are taken from the selection. */
final class PieceBlank implements Supplier<MapRule> {
    private static final String HOW = "Select one whole piece on the map first: press R and drag around it.";

    private final Workbench bench;
    private final JPanel picture = new JPanel(new MigLayout("insets 0, gap 1"));
    private final JTextArea hint = Widgets.quietParagraph(HOW);
    private List<List<String>> rows;

    PieceBlank(Blanks blanks, Optional<WholePiece> old) {
        bench = blanks.bench;
        rows = old.map(WholePiece::rows).orElseGet(this::selected);
        blanks.line("The piece", Blanks.button("rule.take", "Use Selection", () -> {
            rows = selected();
            display();
        }));
        blanks.column.add(picture, "wmin 0");
        blanks.column.add(hint, "wmin 0");
        blanks.line("is placed whole or not at all.");
        display();
    }

    /** The selection's lowest floor; nothing if it is too large to be a piece. */
    private List<List<String>> selected() {
        RoaringBitmap cells = bench.selection.get();
        Topology topology = bench.map.topology();
        Box box = Box.around(topology, cells);
        boolean tooLarge = cells.getCardinality() > WholePiece.MOST_CELLS
                || Math.max(box.width(), box.height()) > WholePiece.MOST_CELLS;
        hint.setText(
                tooLarge
                        ? "The selection is too large: a piece has at most " + WholePiece.MOST_CELLS + " tiles."
                        : HOW);
        if (cells.isEmpty() || tooLarge) {
            return List.of();
        }
        return IntStream.range(box.y(), box.y() + box.height())
                .mapToObj(y -> IntStream.range(box.x(), box.x() + box.width())
                        .map(x -> topology.cell(x, y, topology.z(cells.first())))
                        .mapToObj(
                                cell -> cells.contains(cell) ? bench.map.tree().name(bench.map.node(cell)) : "")
                        .toList())
                .toList();
    }

    private void display() {
        picture.removeAll();
        for (int y = 0; y < rows.size(); y++) {
            for (int x = 0; x < rows.get(y).size(); x++) {
                int node = bench.map.tree().find(rows.get(y).get(x));
                if (node != MetaTree.NONE) {
                    picture.add(new JLabel(NodeIcons.of(bench.map.tileset(), node)), "cell " + x + " " + y);
                }
            }
        }
        hint.setVisible(rows.isEmpty());
        picture.revalidate();
        picture.repaint();
    }

    @Override
    public MapRule get() {
        if (rows.isEmpty()) {
            rows = selected();
            display();
        }
        if (rows.isEmpty()) {
            throw new BadInputException("There is no piece yet.");
        }
        return new WholePiece(rows);
    }
}
