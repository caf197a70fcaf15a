package dev.tilewright.editor.shell;

import dev.tilewright.core.BadInputException;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Staging;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;

/** What the editor remembers between runs. It distrusts the file: anything missing or damaged falls back to a default. */
final class Prefs {
    private static final System.Logger LOG = System.getLogger(Prefs.class.getName());
    private static final int RECENT_FILES = 8;

    final Value<List<String>> recentFiles;

    private final Path file;
    private final Properties values = new Properties();

    Prefs(Path home) {
        file = home.resolve("editor.properties");
        try (InputStream in = Files.newInputStream(file)) {
            values.load(in);
        } catch (IOException | IllegalArgumentException e) {
            values.clear();
        }
        recentFiles = new Value<>(text("recent", "").lines().toList());
    }

    String text(String key, String fallback) {
        return values.getProperty(key, fallback);
    }

    int number(String key, int fallback) {
        try {
            return Integer.parseInt(text(key, ""));
        } catch (NumberFormatException e) {
            return fallback;
        }
    }

    void put(String key, Object value) {
        values.setProperty(key, value.toString());
    }

    /** A switch that is remembered. */
    Value<Boolean> flag(String key, boolean fallback) {
        Value<Boolean> flag = new Value<>(Boolean.parseBoolean(text(key, Boolean.toString(fallback))));
        flag.onChange(on -> put(key, on));
        return flag;
    }

    /** A text that is remembered. */
    Value<String> setting(String key) {
        Value<String> setting = new Value<>(text(key, ""));
        setting.onChange(now -> put(key, now));
        return setting;
    }

    void addRecentFile(Path path) {
        recentFiles.set(Stream.concat(Stream.of(path.toAbsolutePath().toString()), recentFiles.get().stream())
                .distinct()
                .limit(RECENT_FILES)
                .toList());
        put("recent", String.join("\n", recentFiles.get()));
        save();
    }

    /** Losing preferences is not worth interrupting anyone for. */
    void save() {
        try {
            Disk.makeFolder(file.toAbsolutePath().resolveSibling(""));
            Staging.replace(file, out -> values.store(out, null));
        } catch (BadInputException e) {
            LOG.log(System.Logger.Level.WARNING, "Preferences were not saved: " + e.getMessage());
        }
    }
}
