package dev.tilewright.formats.vox;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.modules.Joinery;
import dev.tilewright.workshop.modules.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A folder of .vox files as a tileset: each file is a module, turned every way, with sockets derived from its faces. */
public final class ModuleFolder {
    private ModuleFolder() {}

    /** Whether this is a folder with a .vox file in it. */
    public static boolean recognises(Path folder) {
        return Files.isDirectory(folder) && !files(folder).isEmpty();
    }

    private static List<Path> files(Path folder) {
        return Disk.contents(folder).stream()
                .filter(file -> Disk.extension(file).equals(VoxFile.EXTENSION))
                .toList();
    }

    public static Tileset read(Path folder) {
        List<Tile> modules = new ArrayList<>();
        for (Path file : files(folder)) {

            Optional<Voxels> first = modules.stream().findFirst().map(Tile::model);
            modules.add(module(file, first, modules.size() + 1));
        }
        String name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        return Disk.naming(folder, () -> {
            Design design = TileEdits.add(Design.empty(name), modules);
            List<String> ground = modules.stream()
                    .filter(ModuleFolder::isGround)
                    .map(Tile::name)
                    .toList();
            design = ground.isEmpty()
                    ? withBorder(design, Side.BELOW, Socket.FULL)
                    : design.withBorder(new Border(Side.BELOW, ground, ground, true));
            return withBorder(design, Side.ABOVE, Socket.EMPTY).compile();
        });
    }

    /** One file as a module that is named after it. */
    public static Tile module(Path file) {
        return module(file, Optional.empty(), 1);
    }

    private static Tile module(Path file, Optional<Voxels> first, int count) {
        String name = Disk.stem(file).equals(MetaTree.ROOT) ? "root (2)" : Disk.stem(file);
        return Tile.module(name, Joinery.DERIVED, VoxFile.module(file, first, 4 * count));
    }

    /** A solid block that is named so makes the lowest floor. By its faces alone it could stand within any other mass. */
    private static boolean isGround(Tile module) {
        return Names.fold(module.name()).startsWith("ground")
                && IntStream.range(0, Side.SOLID)
                        .allMatch(side ->
                                Joinery.DERIVED.socket(side, module.model()).equals(Socket.FULL));
    }

    /** A solid floor or an empty sky, if any module offers one. */
    private static Design withBorder(Design design, int side, Socket outermost) {
        List<String> names = design.tiles().stream()
                .filter(module -> Joinery.DERIVED.socket(side, module.model()).equals(outermost))
                .map(Tile::name)
                .toList();
        return names.isEmpty() ? design : design.withBorder(new Border(side, names, List.of(), false));
    }
}
