package dev.tilewright.formats.vox;

import dev.tilewright.formats.io.Disk;
import dev.tilewright.learn.Cutter;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Lesson;
import java.nio.file.Path;
import java.util.List;

/** A .vox file as an example to learn from. */
public final class ExampleVox {
    private ExampleVox() {}

    /** Voxel by voxel it teaches patterns, as a picture does. Cut into blocks it teaches pairs, as a map does. */
    public static Lesson lesson(Path file, Cutter cutter) {
        return Disk.naming(file, () -> {
            String name = Disk.stem(file);
            List<Example> examples =
                    List.of(cutter.cut(name, VoxFile.read(Disk.read(file)).whole()));
            Lesson lesson = cutter.cutsPixels() ? Lesson.ofPictures(name, examples) : Lesson.ofMaps(name, examples);
            return lesson.with(Lesson.Option.GROUND, true);
        });
    }
}
