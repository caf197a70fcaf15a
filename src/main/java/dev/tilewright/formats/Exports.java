package dev.tilewright.formats;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.formats.csv.MapCsv;
import dev.tilewright.formats.gltf.MapGlb;
import dev.tilewright.formats.io.Anchor;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.formats.png.IsoPng;
import dev.tilewright.formats.png.MapPng;
import dev.tilewright.formats.tiled.TiledExport;
import dev.tilewright.formats.vox.MapVox;
import dev.tilewright.formats.vox.VoxFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Writes a map in the format that a file's extension names. Every failure is a {@link BadInputException}. */
public final class Exports {
    private Exports() {}

    /**
     * Writes the file whole or not at all.
     *
     * @param progress told of the part done, from 0 to 1; an exception from it cancels the export
     */
    public static void write(Document document, Path file, PictureOptions picture, DoubleConsumer progress) {
        try (Staging staging = new Staging()) {
            stage(document, file, picture, progress, staging);
            staging.commit();
        }
    }

    /** As {@link #write}, for one of several files that are to appear together. */
    public static void stage(
            Document document, Path file, PictureOptions picture, DoubleConsumer progress, Staging staging) {
        staging.write(file, content(document, file, picture, progress, staging));
    }

    /** Refuses at once what writing a map of this kind and size would refuse in the end. */
    public static void check(Document document, Path file, PictureOptions picture) {
        content(document, file, picture, progress -> {}, new Staging());
        Staging.requireWritable(file);
    }

    private static Staging.Content picture(Document document, PictureOptions picture, DoubleConsumer progress) {
        Optional<Staging.Content> mapFile =
                picture.carriesMap() ? Optional.of(MapFile.content(document, packed -> {})) : Optional.empty();
        if (document.map().tileset().hasVoxels()) {
            return IsoPng.of(document.map(), picture.scale(), picture.turn(), picture.threads(), mapFile, progress);
        }
        if (picture.turn() != 0) {
            throw new BadInputException("only the picture of a voxel map can be turned.");
        }
        return MapPng.of(document.map(), picture.scale(), picture.threads(), mapFile, progress);
    }

    /** Nothing is made or staged until the content is written. */
    private static Staging.Content content(
            Document document, Path file, PictureOptions picture, DoubleConsumer progress, Staging staging) {
        return Disk.naming(file, () -> switch (Disk.extension(file)) {
            case "png" -> picture(document, picture, progress);
            case "csv" -> MapCsv.of(document.map(), progress);
            case "tmx", "tmj" -> TiledExport.of(document.map(), file, staging, progress);
            case VoxFile.EXTENSION -> MapVox.of(document.map(), progress);
            case "glb" -> MapGlb.of(document.map(), progress);
            case MapFile.EXTENSION -> MapFile.content(document, Anchor.at(file), progress);
            default ->
                throw new BadInputException(
                        "the name must end in .png, .csv, .tmx, .tmj, .vox, .glb or .twmap, which says what to write.");
        });
    }
}
