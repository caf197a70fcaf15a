package dev.tilewright.editor.shell;

import dev.tilewright.editor.widgets.Choosers;
import dev.tilewright.editor.widgets.Dialogs;
import java.awt.Component;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;

/** File choosers that start where the last one ended, add a missing extension, and ask before replacing a file. */
final class FileDialogs implements Choosers {
    private final Component owner;
    private final Prefs prefs;

    FileDialogs(Component owner, Prefs prefs) {
        this.owner = owner;
        this.prefs = prefs;
    }

    @Override
    public Optional<Path> open(String title, String kind, String... extensions) {
        JFileChooser chooser = chooser(title, kind, extensions);
        return chooser.showOpenDialog(owner) == JFileChooser.APPROVE_OPTION ? chosen(chooser, "") : Optional.empty();
    }

    @Override
    public Optional<Path> folder(String title) {
        JFileChooser chooser = chooser(title);
        chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
        return chooser.showOpenDialog(owner) == JFileChooser.APPROVE_OPTION ? chosen(chooser, "") : Optional.empty();
    }

    @Override
    public Optional<Path> save(String title, String kind, String stem, String extension) {
        JFileChooser chooser = chooser(title, kind, extension);
        chooser.setAcceptAllFileFilterUsed(false);
        chooser.setSelectedFile(new File(stem.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "_") + "." + extension));
        while (chooser.showSaveDialog(owner) == JFileChooser.APPROVE_OPTION) {
            Optional<Path> file = chosen(chooser, "." + extension);
            if (file.isPresent() && (!Files.exists(file.get()) || mayReplace(file.get()))) {
                return file;
            }
        }
        return Optional.empty();
    }

    private boolean mayReplace(Path file) {
        return Dialogs.ask(
                        owner, "Replace File", file.getFileName() + " already exists. Replace it?", "Replace", "Cancel")
                == 0;
    }

    private JFileChooser chooser(String title) {
        JFileChooser chooser = new JFileChooser(prefs.text("folder", System.getProperty("user.dir")));
        chooser.setDialogTitle(title);
        return chooser;
    }

    private JFileChooser chooser(String title, String kind, String... extensions) {
        JFileChooser chooser = chooser(title);
        chooser.setFileFilter(
                new FileNameExtensionFilter(kind + " (." + String.join(", .", extensions) + ")", extensions));
        return chooser;
    }

    private Optional<Path> chosen(JFileChooser chooser, String suffix) {
        String name = chooser.getSelectedFile().getAbsolutePath();
        try {
            Path file = Path.of(name.toLowerCase(Locale.ROOT).endsWith(suffix) ? name : name + suffix);
            prefs.put("folder", String.valueOf(file.getParent()));
            return Optional.of(file);
        } catch (InvalidPathException e) {
            Dialogs.error(owner, "File Name", name + " cannot be a file's name here: " + e.getReason() + ".");
            return Optional.empty();
        }
    }
}
