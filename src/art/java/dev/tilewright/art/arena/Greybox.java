package dev.tilewright.art.arena;

import static dev.tilewright.art.arena.Slab.SIZE;

import dev.tilewright.art.kit.Side;
import java.util.List;

/** Draws the forms plainly: the higher the lighter, with an arrow up each flight of stairs. */
final class Greybox {
    private static final List<Integer> GREYS = List.of(0x474d5c, 0x929aa9, 0xe4e8ee);
    private static final int DARK = 0x161820;
    private static final int WHITE = 0xffffff;
    private static final int STEPS = 5;

    private Greybox() {}

    static Slab draw(Form form) {
        if (form.equals(Form.BORDER)) {
            return new Slab((x, y) -> (x + y) % 8 < 2 ? 0x2b2f3b : DARK);
        }
        if (form.rise().isPresent()) {
            return stairs(form.level(), form.rise().get());
        }
        Slab top = new Slab((x, y) -> GREYS.get(form.level()));
        if (form.level() > 0) {
            return bevelled(top, 2 * form.level());
        }
        top.wash((x, y) -> Slab.inset(x, y) == 0, DARK, 0.15);
        return form.equals(Form.SPAWN) ? marked(top) : top;
    }

    private static Slab bevelled(Slab top, int width) {
        return top.wash((x, y) -> Slab.inset(x, y) <= width && x + y < SIZE - 1, WHITE, 0.1 + 0.15 * width)
                .wash((x, y) -> Slab.inset(x, y) <= width && x + y >= SIZE - 1, DARK, 0.25)
                .wash((x, y) -> Slab.inset(x, y) == 0, DARK, 0.3);
    }

    private static Slab marked(Slab floor) {
        return floor.fill((x, y) -> Slab.radius(x, y) < 13, DARK)
                .fill((x, y) -> Math.abs(Slab.radius(x, y) - 10.5) < 1.5 || Slab.radius(x, y) < 5, 0x4ce08a);
    }

    private static Slab stairs(int level, Side head) {
        Side foot = head.opposite();
        Side flank = head.isHorizontal() ? Side.WEST : Side.NORTH;
        int tread = SIZE / STEPS;
        Slab stairs = new Slab((x, y) -> {
            int step = Slab.from(foot, x, y) / tread;
            return Slab.mix(GREYS.get(level), GREYS.get(level + 1), Math.min(1, (step + 1.0) / STEPS));
        });
        return stairs.wash((x, y) -> Slab.from(foot, x, y) % tread == 0, DARK, 0.5)
                .wash((x, y) -> Slab.from(foot, x, y) % tread == 1, WHITE, 0.25)
                .wash((x, y) -> Slab.from(flank, x, y) < 2 || Slab.from(flank.opposite(), x, y) < 2, DARK, 0.55)
                .fill((x, y) -> inArrow(Slab.from(head, x, y), Slab.from(flank, x, y), 1), DARK)
                .fill(
                        (x, y) -> inArrow(Slab.from(head, x, y), Slab.from(flank, x, y), 0),
                        level == 0 ? 0xffc53d : 0xff7a3d);
    }

    private static boolean inArrow(int behindHead, int across, int outline) {
        double aside = Math.abs(across + 0.5 - SIZE / 2.0);
        return aside < 7 + outline && Math.abs(behindHead - 12 - aside) < 3 + outline;
    }
}
