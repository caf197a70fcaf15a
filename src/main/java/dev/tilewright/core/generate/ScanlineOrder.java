package dev.tilewright.core.generate;

/** The first unfinished cell, row by row. */
final class ScanlineOrder implements CellOrder {
    private final Area area;
    private int cursor;

    ScanlineOrder(Area area) {
        this.area = area;
    }

    @Override
    public int next() {
        int cell = area.next(cursor);
        cursor = Math.max(cursor, cell);
        return cell;
    }

    @Override
    public void reopened(int cell) {
        if (cell < cursor && area.awaits(cell)) {
            cursor = cell;
        }
    }
}
