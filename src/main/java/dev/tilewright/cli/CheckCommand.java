package dev.tilewright.cli;

import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.io.Words;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.rules.MapRuleSyntax;
import dev.tilewright.workshop.doctor.Doctor;
import dev.tilewright.workshop.doctor.Finding;
import java.io.PrintWriter;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Describes a tileset for a person or, as JSON, for a script. */
@Command(
        name = "check",
        description = "Describe a tileset and its problems.",
        sortOptions = false,
        abbreviateSynopsis = true)
final class CheckCommand implements Runnable {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    SourceOptions source = new SourceOptions();

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Option(
            names = "--json",
            description = "Print one JSON object: tiles, pairs, metaTiles, mapRules, warnings, findings.")
    boolean json;

    @Override
    public void run() {
        Tileset tileset = rules.builtInto(source.tileset());
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            out.println(JsonText.line(asJson(tileset)));
        } else {
            describe(tileset, out);
        }
    }

    private static Map<String, Object> asJson(Tileset tileset) {
        MetaTree tree = tileset.tree();
        Map<String, Object> metaTiles = new LinkedHashMap<>();
        for (int node : tree.namedMetaTiles().toArray()) {
            metaTiles.put(
                    tree.name(node),
                    tree.terminals(node).stream()
                            .mapToObj(tree::name)
                            .distinct()
                            .toList());
        }
        List<Finding> findings = Doctor.examine(tileset);
        Map<String, Object> object = JsonText.object("tiles", tileCount(tree, tree.root()));
        object.put("pairs", tileset.pairs(Side.RIGHT));
        if (tileset.hasFloors()) {
            object.put("stackedPairs", tileset.pairs(Side.ABOVE));
        }
        object.put("metaTiles", metaTiles);
        object.put(MapRuleSyntax.KEY, MapRuleSyntax.write(Settings.rulesOf(tileset)));
        object.put(
                "warnings",
                findings.stream()
                        .filter(Finding::isWarning)
                        .map(Finding::message)
                        .toList());
        object.put("findings", findings.stream().map(CheckCommand::asJson).toList());
        return object;
    }

    private static Map<String, Object> asJson(Finding finding) {
        Map<String, Object> object = JsonText.object("kind", Words.of(finding.kind()));
        object.put("message", finding.message());
        object.put("cure", finding.cure());
        object.put("places", finding.places());
        return object;
    }

    static String headline(Tileset tileset) {
        MetaTree tree = tileset.tree();
        String size = tileset.hasVoxels()
                ? tileset.terminals().get(0).modelAt(0, 0).size() + " voxels"
                : tileset.tileWidth() + "x" + tileset.tileHeight() + " pixels";
        return tileset.name() + ": " + counted(tileCount(tree, tree.root()), "tile") + " of " + size + ", "
                + counted(tileset.pairs(Side.RIGHT), "left-right pair") + ", "
                + counted(tileset.pairs(Side.DOWN), "top-bottom pair")
                + (tileset.hasFloors() ? ", " + counted(tileset.pairs(Side.ABOVE), "lower-upper pair") : "");
    }

    private static void describe(Tileset tileset, PrintWriter out) {
        MetaTree tree = tileset.tree();
        List<Finding> findings = Doctor.examine(tileset);
        out.println(headline(tileset));
        out.println();
        out.println(MetaTree.ROOT + patchOf(tree, tree.root()));
        outline(tileset, tree.root(), "  ", new BitSet(), out);
        out.println();
        if (!tileset.stipulations().isEmpty()) {
            out.println(counted(tileset.stipulations().size(), "map-wide rule") + ":");
            tileset.stipulations().forEach(rule -> out.println("  " + rule.sentence() + "."));
            out.println();
        }
        List<Finding> warnings = findings.stream().filter(Finding::isWarning).toList();
        out.println(warnings.isEmpty() ? "No warnings." : counted(warnings.size(), "warning") + ":");
        warnings.forEach(warning -> out.println(("  " + warning.message() + " " + warning.cure()).stripTrailing()));
        findings.stream().filter(note -> !note.isWarning()).forEach(note -> out.println("Note: " + note.message()));
    }

    /** Prints the node's children as --weight takes them. A group, or a meta-tile met before, is not opened. */
    private static void outline(Tileset tileset, int parent, String indent, BitSet opened, PrintWriter out) {
        MetaTree tree = tileset.tree();
        opened.set(tree.clones().original(parent));
        for (int edge : tree.edges(parent).toArray()) {
            int child = tree.child(edge);
            String details = tree.isTerminal(child)
                    ? ""
                    : "  (" + Numbers.hex(tileset.color(child)) + ", " + counted(tileCount(tree, child), "tile") + ")";
            out.println(indent + tree.name(child) + " = "
                    + JsonText.line(tree.weights().edge(edge)) + details + patchOf(tree, child));
            if (!tree.isGroup(child) && !opened.get(tree.clones().original(child))) {
                outline(tileset, child, indent + "  ", opened, out);
            }
        }
    }

    private static int tileCount(MetaTree tree, int node) {
        return tree.clones().count(tree.terminals(node));
    }

    private static String patchOf(MetaTree tree, int node) {
        return tree.weights().patch(node) == 0
                ? ""
                : " in patches of " + tree.weights().patch(node);
    }

    private static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
