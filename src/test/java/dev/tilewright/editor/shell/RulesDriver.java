package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;

import dev.tilewright.core.rule.MapRule;
import dev.tilewright.editor.state.RuleMarks;
import java.util.List;
import javax.swing.JButton;
import javax.swing.JComboBox;

/** Works the Rules panel. Rules are numbered from 1, as they are listed. */
record RulesDriver(EditorDriver editor) {
    RulesDriver open() {
        editor.menu("Map", "panel.rules");
        return this;
    }

    RulesDriver begin(Class<? extends MapRule> kind) {
        editor.click("rules.add").click("rules.add." + kind.getSimpleName());
        return this;
    }

    RulesDriver tile(String blank, String name) {
        editor.click("rule." + blank).fill("picker.search", name + "\n");
        return this;
    }

    RulesDriver choose(String blank, String words) {
        JComboBox<?> box = editor.find("rule." + blank, JComboBox.class);
        EventThread.run(() -> box.setSelectedItem(words));
        return this;
    }

    RulesDriver confirm() {
        editor.click("rule.confirm");
        return this;
    }

    /** Confirms a form that is to be refused, and returns the reason. */
    String refusal() {
        return confirm().editor.text("rule.problem");
    }

    RulesDriver expect(int rule, String state) {
        JButton button = editor.find("rule.state." + rule, JButton.class);
        editor.await("rule " + rule + " to say " + state, () -> button.getText().startsWith(state));
        return this;
    }

    List<MapRule> rules() {
        return editor.map().settings().rules();
    }

    RuleMarks marks() {
        return editor.window.bench.ruleMarks;
    }

    String notice() {
        return read(() -> editor.window.bench.notice.get().text());
    }
}
