package dev.tilewright.workshop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.VoxelMaps;
import dev.tilewright.workshop.modules.Joinery;
import dev.tilewright.workshop.modules.Socket;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ModulesTest {
    private static final Voxels BLOCK = VoxelMaps.drawn("rr rr");

    private static Design design(Tile... modules) {
        return TileEdits.add(Design.empty("test"), List.of(modules));
    }

    private static List<String> beside(Design design, String tile, int side) {
        Tileset tileset = design.compile();
        return tileset.adjacency().neighbours(tileset.tree().require(tile, "the test"), side).stream()
                .mapToObj(tileset.tree()::name)
                .toList();
    }

    @Test
    void derivedSocketsFitExactlyWhereTheFacesHaveOneShape() {
        for (int seed = 0; seed < 30; seed++) {
            Dice dice = new Dice(seed);
            int width = 2 + dice.below(2);
            int height = 2 + dice.below(2);
            Tileset tileset = design(IntStream.range(0, 12)
                            .mapToObj(i -> Tile.module(
                                    "m" + i, Joinery.DERIVED, VoxelMaps.random(dice, width, height, 2, 9 * i)))
                            .toArray(Tile[]::new))
                    .compile();
            for (Axis axis : Axis.values()) {
                for (int first = 0; first < tileset.terminals().size(); first++) {
                    Voxels model = tileset.terminals().get(first).modelAt(0, 0);
                    assertThat(tileset.adjacency().neighbours(first, axis.forward()).stream()
                                    .toArray())
                            .isEqualTo(IntStream.range(0, tileset.terminals().size())
                                    .filter(second -> meets(
                                            model,
                                            tileset.terminals().get(second).modelAt(0, 0),
                                            axis))
                                    .toArray());
                }
            }
        }
    }

    private static boolean meets(Voxels first, Voxels second, Axis axis) {
        return IntStream.range(0, 9).allMatch(i -> switch (axis) {
            case X -> first.isFilled(first.width() - 1, i % 3, i / 3) == second.isFilled(0, i % 3, i / 3);
            case Y -> first.isFilled(i % 3, first.height() - 1, i / 3) == second.isFilled(i % 3, 0, i / 3);
            case Z -> first.isFilled(i % 3, i / 3, first.depth() - 1) == second.isFilled(i % 3, i / 3, 0);
        });
    }

    @Test
    void onlyTurnsThatDifferAreMadeAndTheyTurnCounterClockwise() {
        Tileset tileset = design(
                        Tile.module("block", Joinery.DERIVED, BLOCK),
                        Tile.module("cross", Joinery.DERIVED, VoxelMaps.drawn("r. .r")),
                        Tile.module("post", Joinery.DERIVED, VoxelMaps.drawn(".r ..")),
                        Tile.module("fixed", Joinery.DERIVED.turning(false), VoxelMaps.drawn(".g ..")))
                .compile();
        assertThat(tileset.terminals())
                .extracting(Terminal::name)
                .containsExactly("block", "cross 0", "cross 1", "post 0", "post 1", "post 2", "post 3", "fixed");
        assertThat(tileset.terminals().get(4).modelAt(0, 0)).isEqualTo(VoxelMaps.drawn("r. .."));
        assertThat(tileset.tree().isGroup(tileset.tree().find("post"))).isTrue();
        assertThat(tileset.tileWidth()).isEqualTo(16);
    }

    @Test
    void statedSocketsFitByNameAndForm() {
        Design design = design(
                Tile.module(
                        "a",
                        Joinery.DERIVED.withSocket(Side.RIGHT, "eave:normal").withSocket(Side.ABOVE, "stair:0"),
                        BLOCK),
                Tile.module(
                        "b",
                        Joinery.DERIVED.withSocket(Side.UP, "eave:flipped").withSocket(Side.BELOW, "stair:2"),
                        BLOCK),
                Tile.module(
                        "c",
                        Joinery.DERIVED.withSocket(Side.ABOVE, "ridge:x").withSocket(Side.BELOW, "ridge:y"),
                        BLOCK),
                Tile.module("d", Joinery.DERIVED.withSocket(Side.LEFT, "").withSocket(Side.RIGHT, ""), BLOCK));
        assertThat(beside(design, "a 0", Side.RIGHT)).containsExactly("b 1");
        assertThat(beside(design, "a 1", Side.ABOVE)).containsExactly("b 3");
        assertThat(beside(design, "c 0", Side.ABOVE)).containsExactly("c 1");
        assertThat(beside(design, "d 0", Side.RIGHT)).isEmpty();
        assertThatThrownBy(() -> Socket.parse("eave:2", Side.LEFT)).hasMessageContaining(":normal or :flipped");
    }

    @Test
    void materialsTouchIfEitherFaceMeetsTheOtherButStackFreely() {
        Joinery fixed = Joinery.DERIVED.turning(false);
        Design design = design(
                Tile.module("grass", fixed.madeOf("grass"), BLOCK),
                Tile.module("sand", fixed.madeOf("sand").meeting(Side.LEFT, List.of("grass")), BLOCK),
                Tile.module("water", fixed.madeOf("water"), BLOCK),
                Tile.module("any", fixed, BLOCK));
        assertThat(beside(design, "grass", Side.RIGHT)).containsExactly("grass", "sand", "any");
        assertThat(beside(design, "grass", Side.LEFT)).containsExactly("grass", "any");
        assertThat(beside(design, "grass", Side.ABOVE)).hasSize(4);
    }

    @Test
    void exclusionsTurnWithTheirModuleAndFollowRenames() {
        Design design = design(
                Tile.module("door", Joinery.DERIVED.excluding(Side.RIGHT, List.of("tree", "door 2")), BLOCK),
                Tile.module("tree", Joinery.DERIVED, BLOCK));
        assertThat(beside(design, "door 0", Side.RIGHT)).containsExactly("door 0", "door 1", "door 3");
        assertThat(beside(design, "door 1", Side.UP)).containsExactly("door 0", "door 1", "door 2");

        Design renamed = TreeEdits.remove(TreeEdits.rename(design, "door", "gate"), List.of("tree"));
        assertThat(renamed.tiles()
                        .get(0)
                        .joinery()
                        .orElseThrow()
                        .face(Side.RIGHT)
                        .excludes())
                .containsExactly("gate 2");
        assertThat(renamed.renames()).containsEntry("door 3", "gate 3");
        Design fixed = TileEdits.join(renamed, "gate", joinery -> joinery.turning(false));
        assertThat(beside(fixed, "gate", Side.RIGHT)).isEmpty();
    }

    @Test
    void aTurnCannotTakeTheNameOfAnotherTile() {
        Design design = design(
                Tile.module("post", Joinery.DERIVED, VoxelMaps.drawn(".r ..")),
                Tile.module("post 1", Joinery.DERIVED, BLOCK));
        assertThatThrownBy(design::compile)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("a turn of the module \"post\"");
    }
}
