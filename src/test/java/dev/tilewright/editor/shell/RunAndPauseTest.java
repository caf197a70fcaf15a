package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import javax.swing.Action;
import org.junit.jupiter.api.Test;

class RunAndPauseTest extends DeskTest {
    @Test
    void theButtonsShowWhatTheGeneratorDoes() {
        assertThat(pressed()).containsExactly("run");
        desk.then(() -> desk.bench.begin("Timeline").seek(0.5));
        assertThat(pressed()).containsExactly("pause");
        desk.command("generator.run");
        assertThat(pressed()).containsExactly("run");
        desk.command("edit.undo").pick("water").drag(5, 5);
        assertThat(pressed()).containsExactly("run");
        desk.command("generator.pause");
        assertThat(pressed()).containsExactly("pause");
    }

    private List<String> pressed() {
        return read(() -> Stream.of("run", "pause")
                .filter(id -> (boolean) desk.actions.get("generator." + id).getValue(Action.SELECTED_KEY))
                .toList());
    }
}
