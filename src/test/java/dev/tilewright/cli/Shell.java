package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.tileset.TilesetWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Runs command lines in a folder. A word that starts with "./" names a file there. */
record Shell(Path folder) {
    record Result(int exit, String out, String err) {}

    /** The line is split at spaces; further arguments are taken whole. */
    Result run(String line, String... more) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] arguments = Stream.concat(Stream.of(line.split(" ", -1)), Stream.of(more))
                .map(word -> word.startsWith("./")
                        ? folder.resolve(word.substring(2)).toString()
                        : word)
                .toArray(String[]::new);
        int exit = Main.run(new PrintWriter(out), new PrintWriter(err), arguments);
        return new Result(exit, out.toString(), err.toString());
    }

    /** What a command prints, which must succeed without a complaint. */
    String output(String line, String... more) {
        Result result = run(line, more);
        assertThat(result.err()).isEmpty();
        assertThat(result.exit()).isZero();
        return result.out();
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    void write(String name, Tileset tileset) {
        TilesetWriter.write(tileset, folder.resolve(name));
    }
}
