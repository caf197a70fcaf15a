package dev.tilewright.formats.gumin;

import dev.tilewright.core.tiles.Picture;

/** A Gumin tile in one of its orientations: one terminal. */
record Variant(String tile, Symmetry symmetry, int orientation) {
    String name() {
        return tile + " " + orientation;
    }

    Variant turned() {
        return new Variant(tile, symmetry, symmetry.turn(orientation));
    }

    Variant mirrored() {
        return new Variant(tile, symmetry, symmetry.mirror(orientation));
    }

    /** Transforms 0 to 3 are so many turns; 4 to 7 are those followed by the mirror. */
    Variant transformed(int transform) {
        if (transform >= Symmetry.TURNS) {
            return transformed(transform - Symmetry.TURNS).mirrored();
        }
        return transform == 0 ? this : transformed(transform - 1).turned();
    }

    /** This variant's picture, given that of orientation 0, which is square. */
    Picture pictureFrom(Picture upright) {
        int side = upright.width();
        int[] pixels = new int[side * side];
        for (int i = 0; i < pixels.length; i++) {
            int x = orientation < Symmetry.TURNS ? i % side : side - 1 - i % side;
            int y = i / side;
            pixels[i] = switch (orientation % Symmetry.TURNS) {
                case 0 -> upright.argb(x, y);
                case 1 -> upright.argb(side - 1 - y, x);
                case 2 -> upright.argb(side - 1 - x, side - 1 - y);
                default -> upright.argb(y, side - 1 - x);
            };
        }
        return new Picture(side, side, pixels);
    }
}
