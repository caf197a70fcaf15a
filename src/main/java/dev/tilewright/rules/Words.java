package dev.tilewright.rules;

import dev.tilewright.core.BadInputException;
import java.util.List;
import java.util.function.UnaryOperator;

/** The bits of English that the rules' sentences share. */
final class Words {
    private Words() {}

    /** "a", "a or b", "a, b or c". */
    static String anyOf(List<String> names) {
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }

    static String counted(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static List<String> renamed(List<String> names, UnaryOperator<String> newName) {
        return names.stream().map(newName).toList();
    }

    /** A copy of the names, of which there must be some. */
    static List<String> some(List<String> names) {
        if (names.isEmpty()) {
            throw new BadInputException("the rule names no tile.");
        }
        return List.copyOf(names);
    }
}
