package dev.tilewright.formats;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.gumin.GuminReader;
import dev.tilewright.formats.hswfc.HswfcFolders;
import dev.tilewright.formats.hswfc.HswfcJson;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.ldtk.LdtkReader;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.formats.png.ExamplePng;
import dev.tilewright.formats.recipe.RecipeSyntax;
import dev.tilewright.formats.tiled.TiledImport;
import dev.tilewright.formats.tileset.TilesetReader;
import dev.tilewright.formats.vox.ExampleVox;
import dev.tilewright.formats.vox.MarkovJuniorReader;
import dev.tilewright.formats.vox.ModuleFolder;
import dev.tilewright.formats.vox.VoxFile;
import dev.tilewright.learn.Cutter;
import dev.tilewright.learn.Learner;
import dev.tilewright.learn.Lesson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;

/** Loads a tileset from whatever a user may name as its source. Every failure is a {@link BadInputException}. */
public final class Sources {
    private static final List<String> BUNDLED = List.of("overworld", "dungeon", "arena", "town3d");
    /** For recipes to name. They are see-through, and make no map by themselves. */
    private static final List<String> DECORATIONS = List.of("wildlife", "relics");

    /** The art for the greybox "arena". */
    public static final String DRESSING = "ruins";

    private static final String RESOURCES = "/dev/tilewright/tilesets/";
    /** Tilesets are immutable, so each bundled one is read once. */
    private static final Map<String, Tileset> READ = new ConcurrentHashMap<>();

    private Sources() {}

    public static List<String> bundledNames() {
        return BUNDLED.stream()
                .filter(name -> Sources.class.getResource(RESOURCES + name + ".json") != null)
                .toList();
    }

    public static List<String> decorationNames() {
        return DECORATIONS;
    }

    /** Whether the word names a tileset that comes with Tilewright. */
    public static boolean isBundled(String word) {
        return BUNDLED.contains(Names.fold(word))
                || DECORATIONS.contains(Names.fold(word))
                || DRESSING.equals(Names.fold(word));
    }

    /** Of the files that can be sources, in lower case and without the dot. */
    public static List<String> extensions() {
        return List.of(
                "json",
                "xml",
                MapFile.EXTENSION,
                "png",
                "tmx",
                "tmj",
                "tsx",
                "tsj",
                LdtkReader.EXTENSION,
                VoxFile.EXTENSION);
    }

    /** What the file teaches, with the options that suit it, if it is an example rather than a tileset. */
    public static Optional<Lesson> lesson(Path file) {
        return lesson(file, Cutter.pixels());
    }

    /** As {@link #lesson(Path)}, with a picture cut in this way. */
    public static Optional<Lesson> lesson(Path file, Cutter cutter) {
        if (TiledImport.isMap(file)) {
            return Optional.of(TiledImport.lesson(file));
        }
        return switch (Disk.extension(file)) {
            case "png" -> Optional.of(ExamplePng.lesson(file, cutter));
            case VoxFile.EXTENSION -> Optional.of(ExampleVox.lesson(file, cutter));
            case LdtkReader.EXTENSION -> Optional.of(LdtkReader.read(file));
            default -> Optional.empty();
        };
    }

    /** A bundled tileset by its name, or else the one in a file. A recipe stands for the tileset of its ground. */
    public static Tileset tileset(String nameOrPath) {
        return tileset(nameOrPath, Optional.empty());
    }

    /** As {@link #tileset(String)}, or a subset of a Gumin tileset. */
    public static Tileset tileset(String nameOrPath, Optional<String> subset) {
        String name = Names.fold(nameOrPath);
        boolean isRecipe = Recipes.bundledNames().contains(name);
        if (!isRecipe && !isBundled(name)) {
            return tileset(Disk.path(nameOrPath), subset);
        }
        refuseSubset(name, subset);
        return isRecipe ? Recipes.find(name).orElseThrow().ground() : bundled(name);
    }

    /** If this is a bundled name, starts reading that tileset on another thread, to be ready when it is asked for. */
    public static void readAhead(String word) {
        if (BUNDLED.contains(word)) {
            // After a failure, whoever asks for the tileset meets it again and reports it.
            CompletableFuture<Tileset> unused = CompletableFuture.supplyAsync(() -> bundled(word));
        }
    }

    private static Tileset bundled(String name) {
        return READ.computeIfAbsent(
                name,
                key -> Disk.naming(name, () -> TilesetReader.read(resource(name + ".json"), name, Sources::resource)));
    }

    /** The tileset in a file, whose extension tells its format. */
    public static Tileset tileset(Path file, Optional<String> subset) {
        String extension = Disk.extension(file);
        if (extension.equals("xml") && !MarkovJuniorReader.recognises(file)) {
            return GuminReader.read(file, subset);
        }
        if (TiledImport.isTileset(file)) {
            return TiledImport.tileset(file, subset);
        }
        refuseSubset(file, subset);

        if (Files.isDirectory(file)) {
            return ModuleFolder.recognises(file) ? ModuleFolder.read(file) : HswfcFolders.read(file);
        }
        Optional<Lesson> lesson = lesson(file);
        if (lesson.isPresent()) {
            return Disk.naming(file, () -> Learner.learn(lesson.get()));
        }
        return switch (extension) {
            case "json" -> fromJson(file);
            case "xml" -> MarkovJuniorReader.read(file);
            case MapFile.EXTENSION -> MapFile.read(file).map().tileset();
            default ->
                throw new BadInputException((Files.exists(file) ? "this is no tileset." : "there is no such file.")
                                + " Name a ." + String.join(", .", extensions()) + " file, or a bundled tileset: "
                                + String.join(", ", bundledNames()) + "; or recipe: "
                                + String.join(", ", Recipes.bundledNames()) + ".")
                        .in(file);
        };
    }

    /** Several programs' files end in .json, so the content tells whose this is. */
    private static Tileset fromJson(Path file) {
        Json document = Disk.naming(file, () -> Json.parse(Disk.read(file)));
        if (RecipeSyntax.recognises(document)) {
            return Recipes.read(document, file).ground();
        }
        if (HswfcFolders.recognises(document, file)) {
            return HswfcFolders.read(file);
        }
        return Disk.naming(
                file,
                () -> HswfcJson.recognises(document)
                        ? HswfcJson.read(document, file)
                        : TilesetReader.read(document, Disk.stem(file), Folder.beside(file)));
    }

    private static void refuseSubset(Object source, Optional<String> subset) {
        if (subset.isPresent()) {
            throw new BadInputException("only a Gumin tileset (.xml) has subsets.").in(source);
        }
    }

    static byte[] resource(String name) {
        try (InputStream in = Sources.class.getResourceAsStream(RESOURCES + name)) {
            if (in == null) {
                throw new NoSuchFileException(name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw Disk.failure("read", e);
        }
    }
}
