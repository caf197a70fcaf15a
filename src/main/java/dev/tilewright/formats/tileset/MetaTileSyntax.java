package dev.tilewright.formats.tileset;

import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.ExampleLayer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How meta-tiles are written. An instance reads those of one file. */
final class MetaTileSyntax {
    static final Names KEYS = new Names(
            "key of a meta-tile",
            List.of("name", "color", "group", "patch", "hem", "children", "examples", "adopts", "formerly"));

    private static final String COUNTED = "counted";

    private final Names names;
    private final Links links = new Links();
    private final Map<String, List<ExampleLayer>> examples = new HashMap<>();
    private boolean rootAdopts;

    MetaTileSyntax(Names names) {
        this.names = names;
    }

    MetaTile read(Json object) {
        String name = object.get("name").text();
        boolean adopts = object.find("adopts").map(Json::flag).orElse(false);
        if (adopts && !name.equals(MetaTree.ROOT)) {
            throw object.get("adopts").error("only the root adopts what has no parent.");
        }
        rootAdopts |= adopts;
        boolean mayBeEmpty = adopts || object.find("examples").isPresent();
        List<MetaTile.Child> children =
                mayBeEmpty && object.find("children").isEmpty() ? List.of() : children(name, object.get("children"));
        if (children.isEmpty() && !mayBeEmpty) {
            throw object.get("children").error("meta-tile " + Names.quote(name) + " has no children.");
        }
        examples.put(
                name,
                object.itemsOf("examples").stream()
                        .map(layer -> LayerSyntax.read(layer, names, (child, place) -> links.imply(name, child, place)))
                        .toList());
        return new MetaTile(
                name,
                object.find("color").map(Json::color).orElse(MetaTile.NO_COLOR),
                object.find("group").map(Json::flag).orElse(false),
                object.find("patch")
                        .map(patch -> patch.whole(0, Limits.PATCH_SIZE))
                        .orElse(0),
                object.find("hem").map(Json::flag).orElse(false),
                children);
    }

    private List<MetaTile.Child> children(String parent, Json written) {
        if (!written.isObject()) {
            return written.oneOrMany().stream()
                    .map(child -> link(parent, child.text(), Design.COUNTED, child))
                    .toList();
        }
        List<MetaTile.Child> children = new ArrayList<>();
        written.members().forEach((child, weight) -> {
            boolean counted =
                    weight.plain() instanceof String word && Names.fold(word).equals(COUNTED);
            children.add(link(
                    parent, child, counted ? Design.COUNTED : Pictures.weight(weight, parent + "/" + child), weight));
        });
        return children;
    }

    private MetaTile.Child link(String parent, String typed, double weight, Json place) {
        String child = place.blaming(() -> names.spelling(typed));
        links.add(parent, child, place);
        return new MetaTile.Child(child, weight);
    }

    /** Complains of a fault in the tree that was read. */
    void check(Map<String, Json> declarations) {
        links.refuseCycles();
        if (!rootAdopts) {
            links.refuseOrphans(declarations);
        }
    }

    Map<String, List<ExampleLayer>> examples() {
        return examples;
    }

    static Stream<Map<String, Object>> write(Design design) {
        boolean hasOrphans = design.hierarchy().hasOrphans();
        return design.metaTiles().stream()
                .map(meta -> write(
                        meta,
                        design.layers(meta.name()),
                        hasOrphans && meta.name().equals(MetaTree.ROOT)));
    }

    private static Map<String, Object> write(MetaTile meta, List<ExampleLayer> layers, boolean adopts) {
        Map<String, Object> object = JsonText.object("name", meta.name());
        if (meta.color() != MetaTile.NO_COLOR) {
            object.put("color", Numbers.hex(meta.color()));
        }
        if (meta.group()) {
            object.put("group", true);
        }
        if (meta.patch() > 0) {
            object.put("patch", meta.patch());
        }
        if (meta.hem()) {
            object.put("hem", true);
        }
        if (adopts) {
            object.put("adopts", true);
        }
        Map<String, Object> children = new LinkedHashMap<>();
        meta.children()
                .forEach(child ->
                        children.put(child.name(), child.weight() == Design.COUNTED ? COUNTED : child.weight()));
        if (!children.isEmpty()) {
            object.put("children", children);
        }
        if (!layers.isEmpty() || (children.isEmpty() && !adopts)) {
            object.put("examples", layers.stream().map(LayerSyntax::write).toList());
        }
        return object;
    }
}
