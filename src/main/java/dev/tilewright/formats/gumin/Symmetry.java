package dev.tilewright.formats.gumin;

import dev.tilewright.core.BadInputException;
import dev.tilewright.formats.io.Names;
import java.util.stream.Stream;

/** How many orientations a tile has, and which one a turn or a mirror makes of each. The letter has the same symmetry. */
enum Symmetry {
    X("X", "0", "0"),
    I("I", "10", "01"),
    DIAGONAL("\\", "10", "10"),
    L("L", "1230", "1032"),
    T("T", "1230", "0321"),
    F("F", "12307456", "45670123");

    static final int TURNS = 4;

    private final String letter;
    /** A digit for each orientation. */
    private final String turned;

    private final String mirrored;

    Symmetry(String letter, String turned, String mirrored) {
        this.letter = letter;
        this.turned = turned;
        this.mirrored = mirrored;
    }

    static Symmetry of(String letter) {
        return Stream.of(values())
                .filter(symmetry -> symmetry.letter.equalsIgnoreCase(letter))
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException(Names.quote(letter) + " is no symmetry. Use X, I, \\, L, T or F."));
    }

    int orientations() {
        return turned.length();
    }

    /** After a quarter turn counter-clockwise. */
    int turn(int orientation) {
        return turned.charAt(orientation) - '0';
    }

    /** After swapping left and right. */
    int mirror(int orientation) {
        return mirrored.charAt(orientation) - '0';
    }
}
