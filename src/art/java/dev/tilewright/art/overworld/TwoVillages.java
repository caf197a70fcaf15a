package dev.tilewright.art.overworld;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.render.Images;
import dev.tilewright.render.MapPainter;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The example sketch, after the task in Appendix C.1 of Alaka's thesis: two villages by water, joined by a sandy path,
 * one ringed by forest and one round a large house, and a very dense forest besides.
 */
public final class TwoVillages {
    private static final long SEED = 2;
    private static final int GUTTER = 16;

    private static final Map<Character, String> LEGEND = Map.of(
            '.',
            "meadow",
            '~',
            "water",
            ':',
            "sand",
            'T',
            "forest",
            'A',
            "pine",
            'M',
            "mountain",
            'v',
            "village",
            'H',
            "house",
            '#',
            "road",
            '=',
            "field");
    private static final List<String> ROWS = """
            ....TTTTTTTTTTTTTTTTT..............MMMMMMMMMMMMMMMMMMMMMMM......
            ...TTTTTTTTTTTTTTTTTTT.............MMMMMMMMMMMMMMMMMMMMMMM......
            .TTTTTTTTTTTTTTTTTTTTTT............MMMMMMMMMMMMMMMMMMMMMM.......
            TTTTTTTTTTTTTTTTTTTTTTTT............MMMMMMMMMMMMMMMMMMMMMAAAAAA.
            TTTTTTTTTTTTTTTTTTTTTTTTT............MMMMMMMMMMMMMMMMMMAAAAAAAA.
            TTTTTTTTTTvvvvvvvTTTTTTTTT...........MMMMMMMMMMMMMMMMMAAAAAAAAAA
            TTTTTTTTvvvvvvvvvvvTTTTTTTTT.........MMMMMMMMMMMMMMMMAAAAAAAAAAA
            TTTTTTTvvvvvvvvvvvvvTTTTTTTTT.........MMMMMMMMMMMMM..AAAAAAAAAAA
            TTTTTTvvvvvvvvvvvvvvvTTTTTTTTT........MMMMMMMMM......AAAAAAAAAAA
            TTTTTTvvvvvvvvvvvvvvvTTTTTTTTT~~~~......MMMM.........AAAAAAAAAAA
            TTTTTvvvvvvvvvvvvvvvvvTTTTTTT~~~~~~~.................AAAAAAAAAAA
            TTTTTvvvvvvvvvvvvvvvvvTTTTTTT~~~~~~~TTTTT............AAAAAAAAAAA
            TTTTTvvvvvvvvvvvvvvvvvTTTTTTT~~~~~~~TTTTTTTTT.......AAAAAAAAAAAA
            TTTTvv###################TTTT~~~~~~.TTTTTTTTTT......AAAAAAAAAAAA
            TTTTvvvvvvvvvvvvvvvvvvvT#TTTTTT.~...TTTTTTTTTT.....AAAAAAAAAAAAA
            TTTTTvvvvvvvvvvvvvvvvvTT####TTT.~...TTTTTTTTT......AAAAAAAAAAAAA
            TTTTTvvvvvvvvvvvvvvvvvTTTTT#TT.~~....TTTTTTT.......AAAAAAAAAAAAA
            TTTTTTvvvvvvvvvvvvvvvTTTTTT#TT.~.....TTTTT.........AAAAAAAAAAAAA
            TTTTTTTTvvv~~~vvvvvTTTTTTTT#T..~...................AAAAAAAAAAAAA
            TTTTTTTTT~~~~~~vTTTTTTTTTTT#...~...................AAAAAAAAAAAAA
            TTTTTTTTT~~~~~~~TTTTTTTTTTT##########...............AAAAAAAAAAAA
            TTTTTTTTT~~~~~~~~TTTTTTTTT.....~....#................AAAAAAAAAAA
            TTTTTTTTT~~~~~~~~TTTTTTT.......~....#.....................AAAA..
            .TTTTTTT~~~~~~~~~TTTTTT........~....#......vvvvvvvv.............
            ..TTTTTT~~~~~~~~~~~~~~........~~....####.vvvvvvvvvvvv...........
            ...~~~~~~~~~~~~~~~~~~~~.......~........#vvvvvvvvvvvvvvv..======.
            ~~~~~~~~~~~~~~~~~~~~~~~~.....~~.......v#vvvvvvvvvvvvvvvv.======.
            ~~~~~~~~~~~~~~~~~~~~~~~~.....~.......vv#vvvvvvHHHvvvvvvvv======.
            ~~~~~~~~~~~~~~~~~~~~~~~~~..~~~.......vv#vvvHHHHHHHHHvvvvv======.
            ~~~~~~~~~~~~~~~~~~~~~~~~~~~~........vvv#vvvHHHHHHHHHvvvvvvv.===.
            ~~~~~~~~~~~~~~~~~~~~~~~~~~..........vvv#vvvHHHHHHHHHvvvvvvvv===.
            ~~~~~~~~~~~~~~~~~~~~~~~~~~..........vvv#vvvHHHvvvHHHvvvvvvvv===.
            ~~~~~~~~~~~~~~~~~~~~~~~~~~..........vvv#vvvHHH###HHHvvvvvvvv===.
            ~~~~~~~~~~~~~~~~~~~~~~~~~~::........vvv#vvvHHH###vvvvvvvvvvv===.
            ~~~~~~~~~~~~~~~~~~~~~~~~~~:::.......vvv#vvvvvv###vvvvvvvvvvvv...
            ~~~~~~~~~~~~~~~~~~~~~~~~~::::.......vvv###################vv..TT
            ~~~~~~~~~~~~~~~~~~~~~~~~:::::.......vvvvvvvvvvvvvvvvvvvvvvvv.TTT
            .~~~~~~~~~~~~~~~~~~~~~~::::::.......vvvvvvvvvvvvvvvvvvvvvvv.TTTT
            ..~~~~~~~~~~~~~~~~~~~~::::::........vvvvvvvvvvvvvvvvvvvvvvvTTTTT
            ....~~~~~~~~~~~~~~~~~:::::::.........vvvvvvvvvvvvvvvvvvvvv.TTTTT
            ......~~~~~~~~~~~~~~~:::::::.........vvvvvvvvvvvvvvvvvvvv..TTTTT
            .......~~~~~~~~~~~~~:::::::...........vvvvvvvvvvvvvvvvv....TTTTT
            TTT.....~~~~~~~~~~~~::::::..............vvvvvvvvvvvvvv.....TTTTT
            TTTTTTT..~~~~~~~~~~:::::..............~~~~~~~~~~~~~~.......TTTTT
            TTTTTTTTTTT~~~~~~~~::.............~~~~~~~~~~~~~~~~~~~~~.....TTTT
            TTTTTTTTTTTTTTTTT...............~~~~~~~~~~~~~~~~~~~~~~~~~~..TTTT
            TTTTTTTTTTTTTTTTT.............~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~TTT
            TTTTTTTTTTTTTTTT.............~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
            """.lines().toList();

    private final TileMap painted;

    public TwoVillages(Tileset overworld) {
        Topology topology = Topology.flat(ROWS.get(0).length(), ROWS.size());
        painted = TileMap.painted(
                overworld,
                topology,
                Settings.of(overworld, SEED),
                cell -> overworld
                        .tree()
                        .require(LEGEND.get(ROWS.get(topology.y(cell)).charAt(topology.x(cell))), "the sketch"));
    }

    /** The sketch: a pixel for each cell, in the colour of the meta-tile painted there. */
    public BufferedImage sketch() {
        Topology topology = painted.topology();
        BufferedImage sketch = Images.blank(topology.width(), topology.height());
        Arrays.setAll(
                Images.pixels(sketch), cell -> 0xff000000 | painted.tileset().color(painted.painted(cell)));
        return sketch;
    }

    /** The sketch, enlarged, beside the map that is generated from it. */
    public BufferedImage sideBySide() {
        TileMap finished =
                Completion.of(painted, Job.wholeMap(Order.AUTO), () -> false).map();
        BufferedImage result = new MapPainter(finished).image();
        BufferedImage both = Images.blank(2 * result.getWidth() + GUTTER, result.getHeight());
        Graphics2D graphics = both.createGraphics();
        graphics.drawImage(sketch(), 0, 0, result.getWidth(), result.getHeight(), null);
        graphics.drawImage(result, result.getWidth() + GUTTER, 0, null);
        graphics.dispose();
        return both;
    }
}
