package dev.tilewright.formats.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategies;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.formats.io.Staging;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;

/** Writes each cell's current node by name, and nothing for a free cell, so that any map reads back as a sketch. */
public final class MapCsv {
    /** Put before a name that a spreadsheet would take for a formula. */
    static final String GUARD = "'";

    private static final String GUARDED = "=+-@'\t\r";

    private MapCsv() {}

    public static Staging.Content of(TileMap map, DoubleConsumer progress) {
        return out -> write(map, out, progress);
    }

    private static void write(TileMap map, OutputStream out, DoubleConsumer progress) throws IOException {
        MetaTree tree = map.tileset().tree();
        String[] fields = new String[tree.nodeCount()];
        Arrays.setAll(fields, node -> node == tree.root() ? "" : guarded(tree.name(node)));
        Topology topology = map.topology();
        CsvWriter.CsvWriterBuilder format = CsvWriter.builder().lineDelimiter(LineDelimiter.LF);
        if (topology.width() == 1) {
            // Unquoted, a lone free cell would be an empty line, which readers skip.
            format.quoteStrategy(QuoteStrategies.EMPTY);
        }
        CsvWriter csv = format.build(out);
        String[] record = new String[topology.width()];
        int rows = topology.height() * topology.depth();
        for (int row = 0; row < rows; row++) {
            if (row > 0 && row % topology.height() == 0) {
                csv.writeRecord(List.of());
            }
            int first = row * topology.width();
            Arrays.setAll(record, x -> fields[map.node(first + x)]);
            csv.writeRecord(record);
            progress.accept((row + 1.0) / rows);
        }
        csv.flush();
    }

    private static String guarded(String name) {
        return GUARDED.indexOf(name.charAt(0)) >= 0 ? GUARD + name : name;
    }
}
