package dev.tilewright.workshop.modules;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns modules' sockets and materials into plain rules, so that the solver pays nothing for them. */
public final class Joints {
    /** All that counts of a face, apart from its socket. */
    private record Surface(String material, List<String> meets) {
        boolean suits(Surface other) {
            return material.isEmpty()
                    || other.material.isEmpty()
                    || material.equals(other.material)
                    || meets.contains(other.material)
                    || other.meets.contains(material);
        }
    }

    private Joints() {}

    /** The rules between these modules, which are given by name, each {@link Joinery#stated stated} and as it is turned. */
    public static List<Rule> rules(Map<String, Joinery> modules) {
        List<Rule> rules = new ArrayList<>();
        for (Axis axis : Axis.values()) {
            Map<Socket, Map<Surface, List<String>>> backs = byFace(modules, Side.opposite(axis.forward()));
            byFace(modules, axis.forward())
                    .forEach((socket, fronts) -> fronts.forEach((surface, firsts) -> {
                        List<String> seconds = backs.getOrDefault(socket.mate(), Map.of()).entrySet().stream()
                                .filter(back -> axis == Axis.Z || surface.suits(back.getKey()))
                                .flatMap(back -> back.getValue().stream())
                                .toList();
                        if (!seconds.isEmpty()) {
                            rules.add(new Rule(axis, firsts, seconds));
                        }
                    }));
        }
        return rules;
    }

    private static Map<Socket, Map<Surface, List<String>>> byFace(Map<String, Joinery> modules, int side) {
        Map<Socket, Map<Surface, List<String>>> found = new LinkedHashMap<>();
        modules.forEach((name, module) -> found.computeIfAbsent(
                        module.face(side).socket().orElseThrow(), none -> new LinkedHashMap<>())
                .computeIfAbsent(
                        new Surface(module.material(), module.face(side).meets()), none -> new ArrayList<>())
                .add(name));
        found.remove(Socket.NONE);
        return found;
    }
}
