package dev.tilewright.benchmarks;

/** Prints tables a row at a time, as their figures come in. */
final class Markdown {
    private Markdown() {}

    /** The first column is text, and the others are figures. */
    static void header(String... titles) {
        row(titles);
        System.out.println("|---|" + "--:|".repeat(titles.length - 1));
    }

    static void row(String... cells) {
        System.out.println("| " + String.join(" | ", cells) + " |");
    }
}
