package dev.tilewright.editor.widgets;

import dev.tilewright.core.BadInputException;
import java.awt.Component;
import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.Timer;
import javax.swing.WindowConstants;
import net.miginfocom.swing.MigLayout;

/** Runs work off the Swing thread. If it takes longer than a blink, a dialog shows its progress and can cancel it. */
public final class Background {
    private static final int BLINK_MILLIS = 400;
    private static final int RESOLUTION = 1000;

    private final Component owner;
    private final String title;
    private final JDialog dialog;
    private final JProgressBar bar = new JProgressBar(0, RESOLUTION);
    private final Timer blink;
    private volatile boolean cancelled;

    private Background(Component owner, String title) {
        this.owner = owner;
        this.title = title;
        this.dialog = new JDialog(JOptionPane.getFrameForComponent(owner), title, true);
        this.blink = new Timer(BLINK_MILLIS, event -> show());
        blink.setRepeats(false);
    }

    /**
     * Starts the work, which reports its progress from 0 to 1 and is cancelled by an exception from that call. Its result
     * goes to {@code then} on the Swing thread; bad input is shown as an error instead.
     */
    public static <T> void run(Component owner, String title, Function<DoubleConsumer, T> work, Consumer<T> then) {
        Background task = new Background(owner, title);
        task.blink.start();
        new Thread(() -> task.perform(work, then), "tilewright-background").start();
    }

    /** The same for work that writes a file, and has no other result. */
    public static void export(Component owner, Path file, Consumer<DoubleConsumer> write, Consumer<Path> then) {
        run(
                owner,
                "Writing " + file.getFileName(),
                progress -> {
                    write.accept(progress);
                    return file;
                },
                then);
    }

    private <T> void perform(Function<DoubleConsumer, T> work, Consumer<T> then) {
        try {
            T result = work.apply(this::progress);
            finish(() -> then.accept(result));
        } catch (BadInputException e) {
            finish(() -> Dialogs.error(owner, title, String.valueOf(e.getMessage())));
        } catch (RuntimeException | OutOfMemoryError e) {
            finish(() -> Dialogs.error(owner, title, "That did not work, but your map is unchanged. (" + e + ")"));
        }
    }

    private void progress(double done) {
        if (cancelled) {
            throw new CancellationException();
        }
        EventQueue.invokeLater(() -> {
            bar.setIndeterminate(false);
            bar.setValue((int) (done * RESOLUTION));
        });
    }

    private void finish(Runnable conclusion) {
        EventQueue.invokeLater(() -> {
            blink.stop();
            dialog.dispose();
            if (!cancelled) {
                conclusion.run();
            }
        });
    }

    private void show() {
        JButton cancel = new JButton("Cancel");
        cancel.addActionListener(event -> {
            cancelled = true;
            dialog.dispose();
        });
        bar.setIndeterminate(bar.getValue() == 0);
        JPanel content = new JPanel(new MigLayout("insets dialog, wrap", "[320, fill]"));
        content.add(Widgets.label(title + "…"));
        content.add(bar);
        content.add(cancel, "growx 0, align right");
        dialog.setContentPane(content);
        dialog.setDefaultCloseOperation(WindowConstants.DO_NOTHING_ON_CLOSE);
        dialog.pack();
        dialog.setLocationRelativeTo(owner);
        dialog.setVisible(true);
    }
}
