package dev.tilewright.formats.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagingTest {
    @Test
    void aSaveSweepsUpAfterAKilledOneAndSparesWhatMayBeInUse(@TempDir Path folder) throws IOException {
        Path map = folder.resolve("my map.twmap");
        Path other = folder.resolve("other.png");
        Path killed = leave(Temporaries.beside(map), Duration.ofMinutes(1));
        Path forgotten = leave(Temporaries.beside(other), Duration.ofDays(2));
        Path ofALongBatch = leave(Temporaries.beside(other), Duration.ofHours(3));
        Path notOurs = leave(folder.resolve(".tilewright-notes.tmp"), Duration.ofDays(2));

        Staging.replace(map, out -> out.write('x'));

        assertThat(map).hasContent("x");
        assertThat(killed).doesNotExist();
        assertThat(forgotten).doesNotExist();
        assertThat(ofALongBatch).exists();
        assertThat(notOurs).exists();
    }

    private static Path leave(Path file, Duration age) throws IOException {
        return Files.setLastModifiedTime(
                Files.createFile(file), FileTime.from(Instant.now().minus(age)));
    }
}
