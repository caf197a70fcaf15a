package dev.tilewright.editor.panels;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.widgets.Icons;
import dev.tilewright.editor.widgets.Widgets;
import javax.swing.JLabel;

/** A status bar's line: the latest notice, or else some help. */
public final class NoticeLabel extends JLabel {
    private static final long serialVersionUID = 1L;

    public NoticeLabel() {
        Widgets.plain(this);
    }

    public void display(Notice now, String help) {
        setText(now.text().isEmpty() ? help : now.text());
        setToolTipText(now.text().isEmpty() ? null : " " + now.text());
        setIcon(now.warning() ? Icons.named("warning") : null);
        putClientProperty(FlatClientProperties.STYLE, now.warning() ? "foreground: $Tilewright.warningText" : null);
    }
}
