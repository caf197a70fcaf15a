package dev.tilewright.formats.png;

import dev.tilewright.formats.io.Disk;
import dev.tilewright.learn.Cutter;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Lesson;
import java.nio.file.Path;
import java.util.List;

/** Reads a picture as an example: of colours, or of tiles. */
public final class ExamplePng {
    private ExamplePng() {}

    /** A lesson with the options that suit what the cutter cuts. */
    public static Lesson lesson(Path file, Cutter cutter) {
        String name = Disk.stem(file);
        List<Example> examples = List.of(Disk.naming(file, () -> cutter.cut(name, PngInput.read(Disk.read(file)))));
        return cutter.cutsPixels()
                ? Lesson.ofPictures(name, examples)
                : Lesson.ofMaps(name, examples).with(Lesson.Option.EMPTY_TILE, true);
    }
}
