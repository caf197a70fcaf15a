package dev.tilewright.benchmarks;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.formats.Exports;
import dev.tilewright.formats.PictureOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** From a finished map to a PNG file, as the command line writes it. The solving is not timed. */
record PngExport(WholeMap map) implements Case {
    @Override
    public String name() {
        return map.tilesetName() + ", " + map.topology().width() + "x"
                + map.topology().height() + ", PNG export";
    }

    @Override
    public int seeds() {
        return 1;
    }

    @Override
    public Trial run(int seed) {
        Completion completion = map.complete(seed);
        try {
            Path file = Files.createTempFile("tilewright", ".png");
            try {
                long start = System.nanoTime();
                Exports.write(new Document(completion.map()), file, PictureOptions.atScale(1), progress -> {});
                return new Trial(completion.outcome() instanceof Outcome.Solved, System.nanoTime() - start);
            } finally {
                Files.delete(file);
            }
        } catch (IOException trouble) {
            throw new UncheckedIOException(name(), trouble);
        }
    }
}
