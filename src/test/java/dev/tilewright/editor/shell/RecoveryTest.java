package dev.tilewright.editor.shell;

import static dev.tilewright.testing.Maps.box;
import static dev.tilewright.testing.Maps.differing;
import static dev.tilewright.testing.Maps.painted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Snapshot;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import java.awt.AWTException;
import java.awt.GraphicsEnvironment;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real editor, and has the next one offer its work back. */
@Timeout(180)
class RecoveryTest {
    private final TileMap saved = Maps.solved(Maps.blank(Tilesets.island(), Topology.flat(256, 256), 1));

    @TempDir
    Path folder;

    @TempDir
    Path homes;

    private Path home;
    private Path file;
    private Process doomed;

    @BeforeEach
    void startAnEditorAndPaint() throws IOException {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        home = Files.createTempDirectory(homes, "home");
        file = folder.resolve("my island.twmap");
        // The snapshots make a save long enough to be caught in the middle.
        MapFile.write(new Document(saved, Collections.nCopies(12, new Snapshot("Ballast", saved))), file);
        doomed = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        DoomedEditor.class.getName(),
                        home.toString(),
                        file.toString())
                .redirectErrorStream(true)
                .start();
        order("0");
        awaitFile(
                home.resolve("recovery"),
                copies -> Stream.of(copies.listFiles()).anyMatch(copy -> new File(copy, "work.twmap").exists()));
    }

    @AfterEach
    void kill() {
        if (doomed != null) {
            doomed.destroyForcibly().onExit().join();
        }
    }

    private void order(String line) throws IOException {
        doomed.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
        doomed.getOutputStream().flush();
    }

    private void awaitFile(Path path, Predicate<File> condition) throws IOException {
        while (!Files.exists(path) || !condition.test(path.toFile())) {
            if (!doomed.isAlive() || Thread.interrupted()) {
                doomed.toHandle().destroyForcibly();
                throw new AssertionError("The editor said: "
                        + new String(doomed.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
            }
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(1));
        }
    }

    @Test
    void workSurvivesAKillInTheMiddleOfEditing() throws IOException, AWTException {
        assertThat(RecoveryFile.findAbandoned(home.resolve("recovery")))
                .as("a living editor's copy")
                .isEmpty();
        for (int row = 1; row < 200; row++) {
            order(Integer.toString(row));
        }
        kill();
        try (EditorDriver editor = new EditorDriver(home, "overworld")) {
            editor.answer("Later");
        }
        assertRecovers();
    }

    @Test
    void aKillInTheMiddleOfSavingLosesNeitherTheFileNorTheWork() throws IOException, AWTException {
        for (int attempt = 1; !killWhileSaving(); attempt++) {
            assertThat(attempt).as("attempts to catch a save").isLessThan(8);
            startAnEditorAndPaint();
        }
        Document onDisk = MapFile.read(file);
        assertThat(differing(saved, onDisk.map())).isEmpty();
        assertThat(onDisk.snapshots()).hasSize(12);
        assertRecovers();
    }

    /** False if the save was over first, as it can be when this process has to wait for a core. */
    private boolean killWhileSaving() throws IOException {
        long length = Files.size(file);
        order("save");
        awaitFile(folder, beside -> beside.list().length > 1 || file.toFile().length() != length);
        kill();
        return folder.toFile().list().length > 1;
    }

    private void assertRecovers() throws AWTException {
        try (EditorDriver editor = new EditorDriver(home, "overworld")) {
            assertThat(editor.text("message")).contains("my island.twmap");
            editor.answer("Recover");
            editor.await("the work", () -> editor.window.frame.getTitle().startsWith("*my island.twmap"));
            assertThat(painted(editor.map(), "lake")).containsAll(box(saved, 0, 0, 9, 0));

            editor.keys("F5").keys("control S").awaitNotice("Saved");
            Document recovered = MapFile.read(file);
            Oracle.assertValid(recovered.map());
            assertThat(differing(editor.map(), recovered.map())).isEmpty();
            assertThat(recovered.snapshots()).hasSize(12);
        }
        assertThat(home.resolve("recovery")).isEmptyDirectory();
    }
}
