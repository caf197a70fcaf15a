package dev.tilewright.formats.vox;

import dev.tilewright.core.BadInputException;
import dev.tilewright.formats.io.Disk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** A file's scene graph, which says where its models stand. Of an animation, the first frame counts. */
final class Scene {
    private static final int DEEPEST = 128;
    private static final int MOST_VISITS = 1 << 18;
    private static final int NONE = -1;

    /** A model whose middle stands at the pose's origin. */
    record Placed(VoxFile.Model model, Pose pose) {
        int[] place(int x, int y, int z) {
            return pose.apply(x - model.side(0) / 2, y - model.side(1) / 2, z - model.side(2) / 2);
        }

        /** Two opposite ones. */
        Stream<int[]> corners() {
            return Stream.of(place(0, 0, 0), place(model.side(0) - 1, model.side(1) - 1, model.side(2) - 1));
        }
    }

    /** A transform, a group or a shape. */
    private record Node(Chunk chunk, boolean hidden, int layer, Pose pose, List<Integer> children, int model) {}

    private final Map<Integer, Node> nodes = new HashMap<>();
    private final Set<Integer> hiddenLayers = new HashSet<>();
    private int visits;

    /** Passes over a chunk that is none of a scene's. */
    void add(Chunk chunk) {
        if (!Set.of("nTRN", "nGRP", "nSHP", "LAYR").contains(chunk.id())) {
            return;
        }
        int id = chunk.integer();
        boolean hidden = "1".equals(chunk.dictionary().get("_hidden"));
        switch (chunk.id()) {
            case "nTRN" -> nodes.put(id, transform(chunk, hidden));
            case "nGRP" -> {
                List<Integer> children = Stream.generate(chunk::integer)
                        .limit(chunk.count(Integer.BYTES))
                        .toList();
                nodes.put(id, new Node(chunk, hidden, NONE, Pose.NONE, children, NONE));
            }
            case "nSHP" -> {
                int model = chunk.count(Integer.BYTES) > 0 ? chunk.integer() : NONE;
                nodes.put(id, new Node(chunk, hidden, NONE, Pose.NONE, List.of(), model));
            }
            default -> hiddenLayers.addAll(hidden ? List.of(id) : List.of());
        }
    }

    private static Node transform(Chunk chunk, boolean hidden) {
        int child = chunk.integer();
        chunk.take(Integer.BYTES);
        int layer = chunk.integer();
        Map<String, String> frame = chunk.count(Integer.BYTES) > 0 ? chunk.dictionary() : Map.of();
        return new Node(chunk, hidden, layer, Disk.naming(chunk.place(), () -> Pose.of(frame)), List.of(child), NONE);
    }

    /** The models that show. Without a graph, several models are the frames of an animation. */
    List<Placed> placed(List<VoxFile.Model> models) {
        if (!nodes.containsKey(0)) {
            return List.of(new Placed(models.get(0), Pose.NONE));
        }
        List<Placed> placed = new ArrayList<>();
        visits = 0;
        visit(nodes.get(0), Pose.NONE, 0, models, placed);
        if (placed.isEmpty()) {
            throw new BadInputException("every model in the scene is hidden.");
        }
        return placed;
    }

    private void visit(Node node, Pose outer, int depth, List<VoxFile.Model> models, List<Placed> placed) {
        if (depth > DEEPEST || ++visits > MOST_VISITS) {
            throw node.chunk().error("the scene contains itself, or is past the limit of " + MOST_VISITS + " parts.");
        }
        if (node.model() < NONE
                || node.model() >= models.size()
                || !nodes.keySet().containsAll(node.children())) {
            throw node.chunk().error("it refers to a part that the file does not hold.");
        }
        if (node.hidden() || hiddenLayers.contains(node.layer())) {
            return;
        }
        if (node.model() != NONE) {
            placed.add(new Placed(models.get(node.model()), outer));
        }
        for (int child : node.children()) {
            visit(Objects.requireNonNull(nodes.get(child)), outer.around(node.pose()), depth + 1, models, placed);
        }
    }
}
