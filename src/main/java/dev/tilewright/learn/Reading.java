package dev.tilewright.learn;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** A flat map as the symbols that it shows. */
final class Reading {
    private final TileMap map;
    private final Topology topology;
    private final MetaTree tree;
    private final Map<Integer, Symbol> symbols = new HashMap<>();
    /** By terminal, the symbols that its pattern covers. */
    private final Map<Integer, Example.Contents> covers = new HashMap<>();

    private final int size;

    Reading(TileMap map) {
        this.map = map;
        this.topology = map.topology();
        this.tree = map.tileset().tree();
        if (topology.depth() > 1) {
            throw new BadInputException("Only a flat map can be an example.");
        }
        Optional<Lesson> lesson = Lesson.of(map.tileset());
        size = lesson.map(Lesson::patternSize).orElse(Lesson.PAIRS);
        for (int node = 0; node < tree.terminalCount(); node++) {
            Terminal terminal = map.tileset().terminals().get(node);
            symbols.put(
                    node, new Symbol(terminal.name(), terminal.looks().get(0).picture(), 1, terminal.pieces()));
        }
        lesson.map(Findings::new).ifPresent(this::recall);
    }

    private void recall(Findings findings) {
        Alphabet alphabet = findings.alphabet();
        for (Grid tile : findings.tiles().keySet()) {
            Symbol shown = alphabet.symbol(tile.at(0, 0));
            int terminal = tree.find(findings.name(tile));
            symbols.put(terminal, shown);
            symbols.put(tree.find(shown.name()), shown);
            covers.put(terminal, (x, y) -> tile.at(x, y) < 0 ? null : alphabet.symbol(tile.at(x, y)));
        }
    }

    /** By terminal, the node with which a designer paints what it shows. */
    static int[] symbolNodes(Tileset tileset) {
        MetaTree tree = tileset.tree();
        int[] nodes = IntStream.range(0, tree.terminalCount()).toArray();
        if (tileset.teacher()
                .filter(teacher -> teacher.patternSize() > Lesson.PAIRS)
                .isPresent()) {
            tree.edges(tree.root())
                    .map(tree::child)
                    .forEach(symbol -> tree.terminals(symbol).stream().forEach(terminal -> nodes[terminal] = symbol));
        }
        return nodes;
    }

    /** Null if the node stands for several. */
    @Nullable
    Symbol symbol(int node) {
        return symbols.get(node);
    }

    /** What shows at a place, or what a pattern has settled for it, which may be past the edge. Null if nothing has. */
    @Nullable
    Symbol at(int x, int y) {
        int cell = topology.find(x, y, 0);
        Symbol symbol = cell == Topology.NONE ? null : symbol(map.node(cell));
        for (int i = 1; i < size * size && symbol == null; i++) {
            int corner = topology.find(x - i % size, y - i / size, 0);
            Example.Contents cover = corner == Topology.NONE ? null : covers.get(map.node(corner));
            symbol = cover == null ? null : cover.at(i % size, i / size);
        }
        return symbol;
    }

    /** The contents of the box around the cells, widened by a margin. Where they give null, the excerpt is unknown. */
    Example excerpt(String name, RoaringBitmap cells, int margin, Example.Contents contents) {
        if (cells.isEmpty()) {
            throw new BadInputException("There are no cells to make an example of.");
        }
        IntSummaryStatistics columns = cells.stream().map(topology::x).summaryStatistics();
        int left = columns.getMin() - margin;
        int top = topology.y(cells.first()) - margin;
        Example box = Example.of(
                name,
                columns.getMax() + margin + 1 - left,
                topology.y(cells.last()) + margin + 1 - top,
                (x, y) -> contents.at(left + x, top + y));
        return box.knownOnly((x, y) -> box.at(x, y).isPresent()).as(Example.Role.EXCERPT);
    }
}
