package dev.tilewright.art.kit;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** One of the 16 tiles of a corner set, in which a material lies on the corners that four cells share. */
public record Corners(Set<Corner> filled) {
    public static List<Corners> all() {
        return Subsets.of(List.of(Corner.values())).stream().map(Corners::new).toList();
    }

    /** How much of the material is at a pixel, from 0 to 1. Its level lines run on across tiles that fit. */
    public double cover(int x, int y) {
        double cover = 0;
        for (Corner corner : filled) {
            cover += corner.opposite().column().distance(x + 0.5, y + 0.5)
                    * corner.opposite().row().distance(x + 0.5, y + 0.5);
        }
        return cover / (Sprite.TILE * Sprite.TILE);
    }

    /** The face on a side, given the names of the material and of what it lies on. */
    public Face face(Side side, String inside, String outside) {
        return Face.of(
                filled.contains(side.start()) ? inside : outside,
                outside,
                filled.contains(side.end()) ? inside : outside);
    }

    /** The filled corners as they are written in a tile's name. */
    public String label() {
        return switch (filled.size()) {
            case 0 -> "none";
            case 4 -> "all";
            default -> filled.stream().map(Corner::label).collect(Collectors.joining(" "));
        };
    }
}
