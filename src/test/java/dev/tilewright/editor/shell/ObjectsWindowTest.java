package dev.tilewright.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.objects.MapObject;
import dev.tilewright.objects.Marker;
import dev.tilewright.objects.Surveyor;
import dev.tilewright.rules.Point;
import javax.swing.JComboBox;
import org.junit.jupiter.api.Test;

class ObjectsWindowTest extends WindowTest {
    private Surveyor now() {
        Surveyor now = new Surveyor(editor.settle().map());
        now.check();
        return now;
    }

    private void choose(String box, String item) {
        JComboBox<?> list = editor.find(box, JComboBox.class);
        EventThread.run(() -> list.setSelectedItem(item));
    }

    @Test
    void objectsAreAddedDraggedPinnedAndRerolled() {
        editor.menu("Map", "panel.objects")
                .click("objects.add")
                .fill("kind.name", "chest")
                .fill("kind.count.min", "3");
        editor.click("kind.on").fill("picker.search", "grass\n");
        editor.answer("Add").settle().click("objects.add").fill("kind.name", "key");
        choose("kind.link", "chest");
        editor.answer("Add")
                .await(
                        "the keys",
                        () -> editor.window.bench.standing.get().undo().equals("Add key"));
        Surveyor first = now();
        assertThat(first.all("key")).hasSize(3);
        Point from = first.all("chest").get(0).at();
        assertThat(editor.screenColor(from.x(), from.y()) & 0xFFFFFF)
                .isEqualTo(Marker.usual(0).color());

        editor.pick("deep").drag(30, 20, 32, 20);
        Surveyor flooded = now();
        Point chest = flooded.all("chest").get(0).at();
        editor.click("tool.objects").drag(chest.x(), chest.y(), 31, 20);
        MapObject sunk = now().all("chest").get(0);
        assertThat(sunk).isEqualTo(new MapObject(sunk.id(), "chest", new Point(31, 20), MapObject.FREE, true, true));
        assertThat(editor.text("objects.chest.shortfall")).contains("31,20");

        editor.click("objects.reroll");
        assertThat(now().all("chest"))
                .hasSize(3)
                .contains(sunk)
                .doesNotContain(flooded.all("chest").get(1));
        editor.drag(31, 20);
        assertThat(now().all("chest")).noneMatch(MapObject::pinned);
        editor.undo("Unpin chest").undo("Reroll objects").undo("Move chest");
        assertThat(now().layer()).isEqualTo(flooded.layer());
    }
}
