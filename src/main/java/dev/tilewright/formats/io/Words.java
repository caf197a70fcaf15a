package dev.tilewright.formats.io;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** An enum's constants as files and the command line spell them: {@code NO_TURNS} is "no-turns". */
public final class Words {
    private Words() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Forgives letter case; a complaint lists the choices. */
    public static <E extends Enum<E>> E parse(String typed, Class<E> type) {
        List<E> constants = List.copyOf(EnumSet.allOf(type));
        List<String> words = constants.stream().map(Words::of).toList();
        Names names = new Names(type.getSimpleName().toLowerCase(Locale.ROOT), words);
        return constants.get(words.indexOf(names.spelling(typed)));
    }
}
