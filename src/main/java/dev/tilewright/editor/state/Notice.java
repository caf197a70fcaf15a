package dev.tilewright.editor.state;

/** A line for the status bar. */
public record Notice(String text, boolean warning) {
    public static final Notice NONE = info("");

    public static Notice info(String text) {
        return new Notice(text, false);
    }

    public static Notice noWeightMap(String node) {
        return info("\"" + node + "\" has no weight map. The Weight Brush (H) paints one.");
    }

    public static Notice warn(String text) {
        return new Notice(text, true);
    }
}
