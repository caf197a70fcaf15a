package dev.tilewright.formats.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
    @TempDir
    Path folder;

    @Test
    void everyNameOnTheWayMayDifferInLetterCase() throws IOException {
        Files.write(Files.createDirectories(folder.resolve("Art/land")).resolve("Tree.png"), new byte[] {7});
        assertThat(Folder.beside(folder.resolve("set.json")).read("art/LAND/tree.PNG"))
                .containsExactly(7);
    }

    @Test
    void aPathThroughCountlessFoldersIsRefused() {
        assertThatThrownBy(() -> Folder.beside(folder.resolve("set.json")).read("a/".repeat(100_000) + "tree.png"))
                .isInstanceOf(BadInputException.class);
    }
}
