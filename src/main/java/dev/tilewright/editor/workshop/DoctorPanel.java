package dev.tilewright.editor.workshop;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.widgets.Column;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.workshop.doctor.Doctor;
import dev.tilewright.workshop.doctor.Finding;
import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTextArea;
import javax.swing.text.DefaultCaret;
import net.miginfocom.swing.MigLayout;

/** What the doctor finds in the design as it stands. Each finding has a button for each of its places. */
final class DoctorPanel extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int MOST_PLACES = 5;
    private static final int ICON = 24;

    private final transient Workshop workshop;
    private final JLabel verdict = Widgets.named(Widgets.quietLabel(""), "doctor.verdict", "The doctor's verdict");
    private final Column rows = new Column("insets 0 10 8 10, wrap, gapy 2", "[0:0, grow, fill]");

    DoctorPanel(Workshop workshop) {
        super(new MigLayout("insets 8 0 0 0, fill", "[0:0, grow, fill]", "[][0:0, grow, fill]"));
        this.workshop = workshop;
        add(new JSeparator(), "dock north");
        add(Widgets.heading("Doctor"), "split 2, gapleft 10");
        add(verdict, "growx 0, gapright 10, wrap");
        add(Widgets.scrolling(rows));
        workshop.tileset.bind(this::examine);
    }

    private void examine(Optional<Tileset> tileset) {
        if (tileset.isEmpty() || tileset.get().rules().isEmpty()) {
            list(List.of(), "No rules yet");
            return;
        }
        ForkJoinPool.commonPool().execute(() -> {
            List<Finding> findings = Doctor.examine(tileset.get());
            long warnings = findings.stream().filter(Finding::isWarning).count();
            EventQueue.invokeLater(() -> {
                if (workshop.tileset.get().equals(tileset)) {
                    list(
                            findings,
                            warnings == 0 ? "No warnings" : warnings + (warnings == 1 ? " warning" : " warnings"));
                }
            });
        });
    }

    private void list(List<Finding> findings, String summary) {
        verdict.setText(summary);
        rows.removeAll();
        for (Finding finding : findings) {
            if (rows.getComponentCount() > 0) {
                rows.add(new JSeparator(), "gaptop 4, gapbottom 4");
            }
            addText(finding.isWarning() ? Widgets.paragraph("") : Widgets.quietParagraph(""), finding.message());
            if (!finding.cure().isEmpty()) {
                addText(Widgets.quietParagraph(""), finding.cure());
            }
            JPanel places = new JPanel(new MigLayout("insets 0, gap 2"));
            finding.places().stream()
                    .filter(workshop.catalogue()::has)
                    .limit(MOST_PLACES)
                    .forEach(name -> places.add(button(name, finding), "wmin 0"));
            rows.add(places, "wmin 0");
        }
        rows.revalidate();
        rows.repaint();
    }

    /** A caret that followed the text would scroll the list to its end. */
    private void addText(JTextArea area, String text) {
        if (area.getCaret() instanceof DefaultCaret caret) {
            caret.setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
        }
        area.setText(text);
        rows.add(area, "wmin 0");
    }

    private JButton button(String name, Finding finding) {
        JButton button = Widgets.named(Widgets.plain(new JButton()), "doctor.show." + name, "Show " + name);
        button.setText(finding.places().size() > 2 ? "" : name);
        button.setIcon(workshop.catalogue().icon(name, ICON));
        button.setToolTipText("Show " + name);
        button.putClientProperty(FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
        button.addActionListener(event -> workshop.reveal(name, finding.side().orElse(Workshop.NO_SIDE)));
        return button;
    }
}
