package dev.tilewright.art.kit;

import dev.tilewright.core.tiles.Look;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Makes the lists of pictures that one tile may show. They cost the solver nothing. */
public final class Looks {
    private Looks() {}

    public static List<Look> only(Sprite picture) {
        return List.of(picture.look(1));
    }

    /** So many equally likely looks, drawn from the seeds 0, 1, 2 and so on. */
    public static List<Look> series(int count, IntFunction<Sprite> draw) {
        return IntStream.range(0, count)
                .mapToObj(seed -> draw.apply(seed).look(1))
                .toList();
    }

    /** Looks for a blob tile: the more often the shape occurs on a map, the more of them. */
    public static List<Look> series(Blob blob, IntFunction<Sprite> draw) {
        int features = blob.closed().size() + blob.notches().size();
        return series(features == 0 ? 8 : features <= 2 ? 4 : 1, draw);
    }
}
