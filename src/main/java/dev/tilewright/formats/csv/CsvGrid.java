package dev.tilewright.formats.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Nodes;
import dev.tilewright.formats.io.Text;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads a grid of names, separated by commas, semicolons, tabs or bars as spreadsheets around the world write them. */
public final class CsvGrid {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern DECLARED_SEPARATOR =
            Pattern.compile("\"?sep=(.)\"?(?=[\r\n])", Pattern.CASE_INSENSITIVE);
    /** What Excel calls plain "CSV" in the West. It is a safe guess, since a wrong one gives names that no tile has. */
    private static final String LEGACY_ENCODING = "windows-1252";

    private static final int BYTES_PER_ROW = 32;
    /** A field of the row that is being read, which is a string until then. */
    private static final int BYTES_PER_OPEN_FIELD = 64;

    private final Nodes nodes;
    private final int free;
    private final Map<String, Integer> known = new HashMap<>();

    private CsvGrid(MetaTree tree) {
        nodes = new Nodes(tree);
        free = tree.root();
    }

    /** The nodes named, row by row, with the root for an empty field. Rows may differ in length. */
    public static List<int[]> read(byte[] bytes, MetaTree tree) {
        String text = Text.decode(bytes, Charset.forName(LEGACY_ENCODING));
        CsvGrid grid = new CsvGrid(tree);
        Matcher declared = DECLARED_SEPARATOR.matcher(text);
        if (declared.lookingAt() && SEPARATORS.contains(declared.group(1))) {
            return grid.rows(text.substring(declared.end()), declared.group(1).charAt(0));
        }
        // Names may hold any of the separators, so the right one is that with which every name is known.
        List<BadInputException> complaints = new ArrayList<>();
        for (char separator : likelySeparators(text)) {
            try {
                return grid.rows(text, separator);
            } catch (BadInputException e) {
                complaints.add(e);
            }
        }
        throw complaints.get(0);
    }

    /** The comma and any other that occurs outside quotes, the most frequent first. */
    private static List<Character> likelySeparators(String text) {
        int[] counts = new int[SEPARATORS.length()];
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            quoted ^= text.charAt(i) == '"';
            int separator = quoted ? -1 : SEPARATORS.indexOf(text.charAt(i));
            if (separator >= 0) {
                counts[separator]++;
            }
        }
        return IntStream.range(0, counts.length)
                .filter(separator -> separator == 0 || counts[separator] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(separator -> -counts[separator]))
                .map(SEPARATORS::charAt)
                .toList();
    }

    /** A short text may hold millions of rows, or of fields in one row, and each takes many times its letters. */
    private static void requireRoom(String text, char separator) {
        long bytes = 0;
        long widest = 0;
        long fields = 0;
        boolean quoted = false;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            quoted ^= letter == '"';
            if (!quoted && (letter == '\n' || letter == '\r')) {
                fields = 0;
            } else if (fields == 0 || (!quoted && letter == separator)) {
                bytes += fields == 0 ? BYTES_PER_ROW : Integer.BYTES;
                widest = Math.max(widest, ++fields);
            }
        }
        Limits.requireHeap("reading it", 2L * text.length() + bytes + widest * BYTES_PER_OPEN_FIELD);
    }

    private List<int[]> rows(String text, char separator) {
        requireRoom(text, separator);
        CsvReader<CsvRecord> records = CsvReader.builder()
                .fieldSeparator(separator)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(separator != '\t')
                .build(CsvRecordHandler.of(limits -> limits.maxFields(Limits.CELLS)), text);
        List<int[]> rows = new ArrayList<>();
        long width = 0;
        try {
            for (CsvRecord record : records) {
                if (!holdsOnlySpaces(record)) {
                    width = Math.max(width, record.getFieldCount());
                    if (width * (rows.size() + 1) > Limits.CELLS) {
                        throw new BadInputException("the sketch is past the limit of 4096x4096 cells.");
                    }
                    rows.add(row(record, rows.size()));
                }
            }
        } catch (CsvParseException e) {
            throw new BadInputException(
                    "row " + (rows.size() + 1) + " is not valid CSV. Check its quotes and its length.", e);
        }
        return rows;
    }

    private static boolean holdsOnlySpaces(CsvRecord record) {
        return record.getFieldCount() == 1
                && !record.getField(0).isEmpty()
                && record.getField(0).isBlank();
    }

    private int[] row(CsvRecord record, int y) {
        int[] row = new int[record.getFieldCount()];
        for (int x = 0; x < row.length; x++) {
            try {
                row[x] = known.computeIfAbsent(record.getField(x), this::node);
            } catch (BadInputException e) {
                throw e.in("cell " + x + "," + y + " (line " + record.getStartingLineNumber() + ", field " + (x + 1)
                        + ")");
            }
        }
        return row;
    }

    private int node(String field) {
        if (Names.fold(field).isEmpty()) {
            return free;
        }
        String padless = field.stripLeading();
        boolean guarded = padless.startsWith(MapCsv.GUARD) && nodes.has(padless.substring(1));
        return nodes.node(guarded ? padless.substring(1) : field);
    }
}
