package dev.tilewright.layers;

import dev.tilewright.core.edit.TileMap;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** Removes the areas of a tile that have fewer than {@code least} cells, unless the designer had a hand in them. */
public record Pruning(String tile, int least, String result) implements Step {
    @Override
    public RoaringBitmap cells(TileMap map, RoaringBitmap seen, RoaringBitmap changeable) {
        RoaringBitmap small = new RoaringBitmap();
        for (int[] area : Step.areas(tile, map, seen)) {
            if (area.length < least && Arrays.stream(area).allMatch(changeable::contains)) {
                small.add(area);
            }
        }
        return small;
    }

    @Override
    public Pruning withNames(UnaryOperator<String> newName) {
        return new Pruning(newName.apply(tile), least, newName.apply(result));
    }
}
