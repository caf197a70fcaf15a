package dev.tilewright.formats.io;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.MetaTree;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds a name as people type it: exactly, or else whatever its letter case and spacing, if only one name fits. */
public final class Names {
    public static final int NONE = -1;

    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\u200B\\uFEFF]+");
    private static final int LONGEST_QUOTE = 60;
    private static final int MOST_LISTED = 12;

    private final String kind;
    private final List<String> names;
    private final Map<String, Integer> exact = new HashMap<>();
    /** By folded name. Made on first need, since most files spell every name exactly. */
    private volatile @Nullable Map<String, List<String>> folded;

    /** @param kind what the names are, to complete "… is no" */
    public Names(String kind, List<String> names) {
        this.kind = kind;
        this.names = List.copyOf(names);
        for (int i = 0; i < names.size(); i++) {
            exact.putIfAbsent(names.get(i), i);
        }
    }

    /** The tree's names, each once. */
    public static Names of(MetaTree tree) {
        return new Names(
                "tile or meta-tile",
                IntStream.range(0, tree.nodeCount())
                        .mapToObj(tree::name)
                        .distinct()
                        .toList());
    }

    /** The index of the name, or {@link #NONE} if no name fits, or several do. */
    public int find(String typed) {
        Integer index = exact.get(typed);
        if (index != null) {
            return index;
        }
        List<String> fitting = alike(typed);
        return exact.getOrDefault(fitting.size() == 1 ? fitting.get(0) : tidy(typed), NONE);
    }

    /** The index of the name. If there is none, the complaint suggests the nearest. */
    public int require(String typed) {
        int index = find(typed);
        if (index != NONE) {
            return index;
        }
        List<String> fitting = alike(typed);
        if (!fitting.isEmpty()) {
            throw new BadInputException(quote(typed) + " could mean any of " + list(fitting) + ". Spell it exactly.");
        }
        throw new BadInputException(quote(typed) + " is no " + kind + "." + advice(typed));
    }

    /** The name as it is spelled in the list. */
    public String spelling(String typed) {
        return names.get(require(typed));
    }

    private List<String> alike(String typed) {
        Map<String, List<String>> index = folded;
        if (index == null) {
            index = names.stream().collect(Collectors.groupingBy(Names::fold));
            folded = index;
        }
        return index.getOrDefault(fold(typed), List.of());
    }

    private String advice(String typed) {
        String wanted = plain(typed);
        ToIntFunction<String> distanceTo = name -> distance(wanted, plain(name));
        String nearest = names.stream().min(Comparator.comparingInt(distanceTo)).orElse(null);
        if (nearest == null) {
            return "";
        }
        if (distanceTo.applyAsInt(nearest) <= wanted.length() / 2) {
            return " Did you mean " + quote(nearest) + "?";
        }
        return names.size() <= MOST_LISTED
                ? " Choose from " + list(names) + "."
                : " The nearest is " + quote(nearest) + ".";
    }

    /** Also without the full-width letters that East Asian keyboards type. */
    private static String plain(String name) {
        return fold(shortened(Normalizer.normalize(shortened(name), Normalizer.Form.NFKC)));
    }

    /** Levenshtein's: how many letters must be added, dropped or changed. */
    private static int distance(String from, String to) {
        int[] row = IntStream.rangeClosed(0, to.length()).toArray();
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 0; j < to.length(); j++) {
                int changed = diagonal + (from.charAt(i) == to.charAt(j) ? 0 : 1);
                diagonal = row[j + 1];
                row[j + 1] = Math.min(changed, 1 + Math.min(row[j], diagonal));
            }
        }
        return row[to.length()];
    }

    /** What is left of a name when letter case, spacing and the way that accents are encoded do not count. */
    public static String fold(String name) {
        return tidy(name).toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT);
    }

    private static String tidy(String name) {
        return SPACES.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                .replaceAll(" ")
                .strip();
    }

    /** Users' text for a message: in quotes, on one line, and not too long. */
    public static String quote(String text) {
        return "\"" + shortened(text).replaceAll("\\p{Cc}", " ") + "\"";
    }

    /** The first few of the names, quoted. */
    public static String list(Collection<String> names) {
        String first = names.stream().limit(MOST_LISTED).map(Names::quote).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? first + " and " + (names.size() - MOST_LISTED) + " more" : first;
    }

    private static String shortened(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }
}
