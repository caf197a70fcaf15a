package dev.tilewright.formats.hswfc;

import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * HSWFC files have no patch sizes, and without them an unpainted map is speckle. Patches keep each child's share, so
 * giving them to the top of the tree turns the same amount of water into lakes.
 */
final class Regions {
    private static final int ROOT_PATCH = 16;
    private static final int REGION_PATCH = 10;

    private Regions() {}

    /** Gives patches to the root, and to those of its children that hold further meta-tiles, as land holds forest. */
    static List<MetaTile> inPatches(List<MetaTile> metaTiles) {
        Set<String> ideas = metaTiles.stream()
                .filter(metaTile -> !metaTile.group())
                .map(MetaTile::name)
                .collect(Collectors.toSet());
        Set<String> top = metaTiles.stream()
                .filter(Regions::isRoot)
                .flatMap(root -> root.children().stream().map(MetaTile.Child::name))
                .collect(Collectors.toSet());
        return metaTiles.stream()
                .map(metaTile -> {
                    boolean region = top.contains(metaTile.name())
                            && metaTile.children().stream().anyMatch(child -> ideas.contains(child.name()));
                    return metaTile.inPatchesOf(isRoot(metaTile) ? ROOT_PATCH : region ? REGION_PATCH : 0);
                })
                .toList();
    }

    private static boolean isRoot(MetaTile metaTile) {
        return metaTile.name().equals(MetaTree.ROOT);
    }
}
