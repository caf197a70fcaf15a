package dev.tilewright.formats.png;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.workshop.sheets.Sheet;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads the art that tiles are cut from. */
public final class SheetPng {
    private SheetPng() {}

    public static Sheet read(Path file) {
        String name = Disk.stem(file).isBlank() ? "tile" : Disk.stem(file);
        String absolute = file.toAbsolutePath().normalize().toString();
        return Disk.naming(file, () -> new Sheet(name, absolute, PngInput.read(Disk.read(file))));
    }

    /** The PNG files that lie directly in a folder, by name. */
    public static List<Path> filesIn(Path folder) {
        return Disk.contents(folder).stream()
                .filter(file -> Disk.extension(file).equals("png") && Files.isRegularFile(file))
                .toList();
    }

    /** Each of the {@link #filesIn files in} a folder, of which there must be one. */
    public static List<Sheet> readFolder(Path folder) {
        List<Path> files = filesIn(folder);
        if (files.isEmpty()) {
            throw new BadInputException("there is no PNG picture in this folder.").in(folder);
        }
        if (files.size() > Limits.TERMINALS) {
            throw new BadInputException("the folder is past the limit of " + Limits.TERMINALS + " tiles.").in(folder);
        }
        return files.stream().map(SheetPng::read).toList();
    }
}
