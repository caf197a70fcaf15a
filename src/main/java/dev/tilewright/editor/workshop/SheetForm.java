package dev.tilewright.editor.workshop;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.formats.io.Words;
import dev.tilewright.learn.TileGrid;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.sheets.ColorKey;
import dev.tilewright.workshop.sheets.Intake;
import dev.tilewright.workshop.sheets.Intake.Fate;
import dev.tilewright.workshop.sheets.Sheet;
import java.awt.Component;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import javax.swing.JTextArea;
import net.miginfocom.swing.MigLayout;

/** Asks how a sheet is to be cut, and shows the cut as the numbers change. */
final class SheetForm {
    private static final int LONGEST = 4096;

    private final Design design;
    private final Sheet original;
    /** A tile that the design has, whose size new ones must share. */
    private final Optional<Picture> known;

    private final Optional<ColorKey> key;
    private final Value<Boolean> clearKey;
    private final SheetView view;
    private final JSpinner width;
    private final JSpinner height;
    private final JSpinner margin;
    private final JSpinner spacing;
    private final Value<Boolean> dropEmpty = new Value<>(true);
    private final Value<Boolean> dropDuplicates = new Value<>(true);
    private final JTextArea summary = Widgets.named(Widgets.paragraph(""), "sheet.summary", "What will be added");
    /** The original, perhaps without its key colour. */
    private Sheet sheet;

    private Optional<Intake> intake = Optional.empty();

    /** The tile size starts as the design's, if it has one, and else as guessed. */
    SheetForm(Design design, Sheet sheet, TileGrid guess) {
        this.design = design;
        original = sheet;
        this.sheet = sheet;
        known = design.tiles().stream().findFirst().map(Tile::picture);
        key = ColorKey.in(sheet.picture());
        // Cyan and green may well be meant as paint.
        clearKey = new Value<>(key.equals(Optional.of(ColorKey.MAGENTA)));
        view = Widgets.named(new SheetView(sheet.picture()), "sheet.view", "The sheet, as it will be cut");
        width = spinner("sheet.width", "Tile width", known.map(Picture::width).orElse(guess.width()), 1);
        height = spinner(
                "sheet.height", "Tile height", known.map(Picture::height).orElse(guess.height()), 1);
        margin = spinner("sheet.margin", "Margin", guess.margin(), 0);
        spacing = spinner("sheet.spacing", "Spacing", guess.spacing(), 0);
    }

    private static JSpinner spinner(String id, String spoken, int value, int least) {
        return Widgets.live(Widgets.spinner(id, spoken, Math.min(value, LONGEST), least, LONGEST));
    }

    /** The tiles to add, unless the dialog is cancelled or there are none. */
    Optional<Intake> ask(Component owner) {
        JPanel fields = new JPanel(new MigLayout("insets 0, wrap 2", "[grow][80!, fill]"));
        for (JSpinner spinner : List.of(width, height, margin, spacing)) {
            fields.add(Widgets.label(spinner.getAccessibleContext().getAccessibleName()));
            fields.add(spinner);
            spinner.addChangeListener(event -> cut());
        }
        fields.add(Widgets.checkBox("sheet.dropEmpty", "Leave out empty tiles", dropEmpty), "span, gaptop 8");
        fields.add(Widgets.checkBox("sheet.dropDuplicates", "Leave out duplicates", dropDuplicates), "span");
        key.ifPresent(color ->
                fields.add(Widgets.checkBox("sheet.key", "Make " + color.name() + " transparent", clearKey), "span"));
        fields.add(summary, "span, gaptop 12, width 200!, height 160!");
        dropEmpty.onChange(on -> cut());
        dropDuplicates.onChange(on -> cut());
        clearKey.bind(on -> {
            sheet = key.filter(color -> on)
                    .map(color -> new Sheet(original.name(), original.file(), color.clear(original.picture())))
                    .orElse(original);
            view.showPicture(sheet.picture());
            cut();
        });
        JPanel form = new JPanel(new MigLayout("insets 0", "[grow, fill]16[]", "[grow, top]"));
        form.add(view, "growy");
        form.add(fields);
        return Dialogs.form(owner, "Cut " + sheet.name() + " into Tiles", form, "Add Tiles")
                ? intake
                : Optional.empty();
    }

    private void cut() {
        TileGrid grid = new TileGrid(valueOf(width), valueOf(height), valueOf(margin), valueOf(spacing));
        Set<Fate> dropped = EnumSet.noneOf(Fate.class);
        if (dropEmpty.get()) {
            dropped.add(Fate.EMPTY);
        }
        if (dropDuplicates.get()) {
            dropped.add(Fate.DUPLICATE);
        }
        try {
            Intake cut = Intake.of(design, sheet.cut(grid), dropped);
            intake = Optional.of(cut);
            summary.setText(describe(cut) + caution(grid));
        } catch (BadInputException e) {
            intake = Optional.empty();
            summary.setText("Nothing to add: " + e.getMessage());
        }
        view.show(grid, intake.map(Intake::fates).orElse(List.of()));
    }

    private static int valueOf(JSpinner spinner) {
        return (Integer) spinner.getValue();
    }

    /** Such as "12 new tiles. Left out: 3 empty, 1 duplicate." */
    static String describe(Intake intake) {
        long kept = intake.count(Fate.KEPT);
        String leftOut = Stream.of(Fate.EMPTY, Fate.DUPLICATE)
                .filter(fate -> intake.count(fate) > 0)
                .map(fate -> intake.count(fate) + " " + Words.of(fate))
                .collect(Collectors.joining(", "));
        return kept
                + (kept == 1 ? " new tile." : " new tiles.")
                + (leftOut.isEmpty() ? "" : " Left out: " + leftOut + ".");
    }

    private String caution(TileGrid grid) {
        if (known.filter(tile -> tile.width() != grid.width() || tile.height() != grid.height())
                .isPresent()) {
            return "\n\nThey cannot be added: the other tiles are "
                    + known.get().width() + "x" + known.get().height() + ".";
        }
        Picture picture = sheet.picture();
        int across = picture.width() - grid.left(grid.columns(picture));
        int down = picture.height() - grid.top(grid.rows(picture));
        return Math.max(across, down) > grid.margin() ? "\n\nThe grid does not fill the sheet." : "";
    }
}
