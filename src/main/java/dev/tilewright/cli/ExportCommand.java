package dev.tilewright.cli;

import dev.tilewright.core.edit.Document;
import dev.tilewright.formats.Documents;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Staging;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Converts a saved map as it stands, without generating anything. */
@Command(name = "export", description = "Convert a saved map.", sortOptions = false)
final class ExportCommand implements Runnable {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(paramLabel = "MAP", description = "A saved map (.twmap), a PNG that carries one, or a Tiled map.")
    String map = "";

    @Mixin
    OutputOptions outputs = new OutputOptions();

    @Override
    public void run() {
        if (outputs.isEmpty()) {
            throw new ParameterException(spec.commandLine(), "Say where the map should go, as in -o map.png.");
        }
        Document document = Documents.read(Disk.path(map));
        outputs.check(document, "");
        try (Staging staging = new Staging();
                Progress progress = new Progress(spec.commandLine().getErr())) {
            outputs.stage(document, "", Runtime.getRuntime().availableProcessors(), progress, staging);
            staging.commit();
        }
    }
}
