package dev.tilewright.formats.xml;

import dev.tilewright.core.BadInputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Clears what stands before a document's root of the parts that the JDK's parser trips over. Lines keep their numbers. */
final class Prolog {
    private static final Pattern DECLARATION = Pattern.compile("\\A(\\s*)<\\?xml\\s[^>\\r\\n]*\\?>");

    /** Any comments and instructions, then a DOCTYPE up to the bracket that opens its own definitions. */
    private static final Pattern BEFORE_DEFINITIONS = Pattern.compile(
            "(?s)(?:\\s++|<!--.*?-->|<\\?.*?\\?>)*+<!DOCTYPE(?:[^\\[>\"']++|\"[^\"]*+\"|'[^']*+')*+(?=\\[)");

    private static final Pattern DEFINITIONS = Pattern.compile("(?s)\\[.*?](?=\\s*+>)");

    private Prolog() {}

    static String cleared(String document) {
        // The declaration has served once the text is decoded, and the parser would refuse a blank line before it.
        return withoutDefinitions(DECLARATION.matcher(document).replaceFirst("$1"));
    }

    /** The parser would only skip them, but on damage there it prints to the console or fails without a message. */
    private static String withoutDefinitions(String text) {
        Matcher before = BEFORE_DEFINITIONS.matcher(text);
        if (!before.lookingAt()) {
            return text;
        }
        Matcher definitions = DEFINITIONS.matcher(text).region(before.end(), text.length());
        if (!definitions.lookingAt()) {
            throw new BadInputException("this is not valid XML. The DOCTYPE does not end with \"]>\".")
                    .in("line " + before.group().lines().count());
        }
        return before.group() + definitions.group().replaceAll("[^\\r\\n]+", "") + text.substring(definitions.end());
    }
}
