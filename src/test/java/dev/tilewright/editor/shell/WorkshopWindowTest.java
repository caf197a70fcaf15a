package dev.tilewright.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.workshop.WorkshopWindow;
import dev.tilewright.formats.tileset.TilesetReader;
import dev.tilewright.testing.Oracle;
import dev.tilewright.workshop.Design;
import java.awt.AWTException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JLabel;
import javax.swing.JTree;
import org.junit.jupiter.api.Test;

/** Making and changing tilesets in the workshop. */
class WorkshopWindowTest extends WindowTest {
    /** The sheet of the manual: nine tiles of a pond, then lawn, flowers, a bush and a pine. */
    private static final Path SHEET = Path.of("docs/images/glade.png");

    private static final String LAWN = "glade 10";
    private static final String FLOWERS = "glade 11";
    private static final String BUSH = "glade 12";
    private static final String PINE = "glade 13";

    @Test
    void aBareSheetBecomesATilesetThatPaintsAValidMap() throws IOException {
        Path sheet = Files.copy(SHEET, folder.resolve("glade.png"));
        WorkshopDriver shop = new WorkshopDriver(editor, "workshop.new");
        editor.click("welcome.tiles.sheet").chooseFile(sheet);
        editor.fill("sheet.margin", "0");
        assertThat(editor.text("sheet.summary")).startsWith("13 new tiles");
        editor.answer("Add Tiles");
        editor.await("a reason", () -> shop.window.workshop.tileset.get().isPresent());
        assertThat(editor.text("preview.reason")).startsWith("No map yet");

        shop.newMetaTile("pond", "root").choose("glade 1", "glade 9");
        shop.keysIn("palette", "P")
                .drag(4, 2, 11, 7)
                .choose(LAWN)
                .keys("T", "F")
                .drag(0, 0);
        shop.keys("T").newMetaTile("land", "root").newMetaTile("meadow", "land");
        shop.keysIn("workshop.tree", "P")
                .drag(2, 2, 13, 7)
                .choose(FLOWERS)
                .keys("B")
                .drag(4, 4)
                .drag(9, 5, 10, 5, 10, 6);
        shop.keys("control C").newMetaTile("forest", "land").keys("control V").drag(8, 5);
        shop.choose(PINE)
                .keys("P")
                .drag(3, 3, 12, 6)
                .choose(BUSH)
                .keys("B")
                .drag(3, 4)
                .drag(6, 3, 7, 3)
                .drag(9, 5, 9, 6)
                .drag(12, 4);
        shop.open("root");
        editor.fill("node.patch", "8\n");
        shop.open("land");
        editor.fill("node.weight", "37.5");
        assertThat(shop.undo("Weight of land").design().hierarchy().children("root"))
                .contains(new MetaTile.Child("land", 1));
        editor.fill("node.weight", "12.5");
        editor.fill("node.patch", "8");
        shop.open("forest");
        editor.find("preview.map", JLabel.class);
        assertThat(shop.design().hierarchy().children("root"))
                .containsExactlyInAnyOrder(new MetaTile.Child("pond", 1), new MetaTile.Child("land", 12.5));
        assertThat(shop.design().metaTiles())
                .filteredOn(meta -> meta.patch() == 8)
                .extracting(MetaTile::name)
                .containsExactly("root", "land");
        assertThat(shop.children("land")).containsExactly("meadow", "forest");
        assertThat(shop.children("pond")).hasSize(9).doesNotContain(LAWN);
        assertThat(shop.design().hierarchy().children("meadow"))
                .containsExactly(new MetaTile.Child(LAWN, 68), new MetaTile.Child(FLOWERS, 4));

        Path file = folder.resolve("glade.json");
        shop.keys("control S");
        editor.chooseFile(file)
                .await("the save", () -> shop.window.frame.getTitle().startsWith("glade.json"));
        assertThat(sheet).hasSameBinaryContentAs(SHEET);
        assertThat(Design.of(TilesetReader.read(file)).examples())
                .isEqualTo(shop.design().examples());

        useInMap(shop, "Use tileset glade");
        TileMap map = editor.pick("forest")
                .drag(8, 8, 24, 8)
                .pick("pond")
                .drag(30, 30, 44, 30)
                .map();
        Oracle.assertValid(map);
        assertThat(map.unfinishedCount()).isZero();
        assertThat(liesUnder(map, map.topology().cell(16, 8), "forest")).isTrue();
        assertThat(liesUnder(map, map.topology().cell(36, 30), "pond")).isTrue();
        assertThat(count(map, PINE)).isPositive();
    }

    @Test
    void theMapFollowsARenameAndUndoTakesItBack() {
        editor.pick("water").drag(10, 10, 20, 10);
        WorkshopDriver shop = new WorkshopDriver(editor, "workshop.edit");
        shop.open("water").keysIn("workshop.tree", "F2");
        editor.fill("OptionPane.textField", "lake").answer("OK");
        shop.keys("control W");
        editor.answer("Cancel");
        shop.keys("control ENTER");
        editor.await("the tileset", () -> editor.window.bench.map.tree().find("lake") != MetaTree.NONE);
        assertThat(paintedAt(15, 10)).isEqualTo("lake");
        shop.undo("Rename water").keys("control W");
        editor.undo("Use tileset overworld");
        assertThat(paintedAt(15, 10)).isEqualTo("water");
    }

    @Test
    void tilesGetParentsByMouseAndKeysButNeverInACycle() {
        WorkshopDriver shop = new WorkshopDriver(editor, "workshop.edit");
        shop.dragUnder("lawn", "sand");
        editor.await(
                "the drop",
                () -> shop.window
                        .workshop
                        .design
                        .get()
                        .hierarchy()
                        .parents("lawn")
                        .contains("sand"));
        shop.undo("Put lawn under sand").choose("flowers").keys("control U");
        editor.click("parent.road").click("parent.field").answer("Apply");
        assertThat(shop.design().hierarchy().parents("flowers")).containsExactlyInAnyOrder("grass", "road", "field");

        Design before = shop.design();
        shop.choose("house").keys("control U");
        editor.click("parent.roof").answer("Apply");
        assertThat(editor.text("workshop.notice")).contains("house > building > roof > house");
        assertThat(shop.design()).isSameAs(before);
    }

    @Test
    void pairsAreToggledWithinAScopeAndJoinedBySockets() {
        WorkshopDriver shop = new WorkshopDriver(editor, "workshop.edit");
        shop.choose("flowers")
                .keys("control 2")
                .select("neighbours.scope", "village")
                .clickIn("side.right", "flowers");
        assertThat(shop.design().pairs().allows("village", "flowers", Side.RIGHT, "flowers"))
                .isFalse();
        assertThat(shop.design().pairs().allows("root", "flowers", Side.RIGHT, "flowers"))
                .isTrue();
        shop.keysIn("side.right", "SPACE");
        assertThat(shop.design().pairs().allows("village", "flowers", Side.RIGHT, "flowers"))
                .isTrue();

        editor.fill("socket.top", "bank");
        shop.choose("open water");
        editor.fill("socket.bottom", "bank\n");
        assertThat(shop.design().pairs().allows("root", "flowers", Side.UP, "open water"))
                .isTrue();
        shop.undo("Socket of open water");
        assertThat(shop.design().pairs().allows("root", "flowers", Side.UP, "open water"))
                .isFalse();
    }

    @Test
    void unsavedWorkIsOfferedBackAfterACrash() throws AWTException, IOException {
        WorkshopDriver shop = new WorkshopDriver(editor, "workshop.edit");
        Design edited = shop.open("meadow").choose("flowers").drag(3, 3, 5, 3).design();
        Path copies = folder.resolve("home/workshop-recovery");
        editor.await("the copy", () -> copyIn(copies).isPresent());
        Path left = Files.createDirectories(folder.resolve("second/workshop-recovery/left"));
        Files.copy(copyIn(copies).orElseThrow(), left.resolve("work.twmap"));
        editor.close();
        assertThat(copyIn(copies)).isEmpty();

        editor = new EditorDriver(folder.resolve("second"), "overworld");
        editor.answer("Recover").find("workshop.tree", JTree.class);
        WorkshopWindow recovered =
                EventThread.read(() -> editor.window.workshop.window().orElseThrow());
        assertThat(EventThread.read(recovered.workshop.design::get).examples())
                .isEqualTo(edited.examples())
                .isNotEmpty();
        assertThat(recovered.frame.getTitle()).startsWith("*");
    }

    private static Optional<Path> copyIn(Path root) {
        return Stream.ofNullable(root.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(each -> each.toPath().resolve("work.twmap"))
                .filter(Files::exists)
                .findFirst();
    }

    private void useInMap(WorkshopDriver shop, String step) {
        shop.keys("control ENTER");
        editor.await(
                "the tileset", () -> editor.window.bench.standing.get().undo().equals(step));
        shop.keys("control W");
    }
}
