package dev.tilewright.objects;

import dev.tilewright.core.BadInputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The kinds of object that a map asks for. Their names differ, and their links form trees. */
public record Kinds(List<ObjectKind> all) {
    public static final int MOST_OBJECTS = 100_000;
    public static final int MOST_KINDS = 256;

    public Kinds {
        all = List.copyOf(all);
        if (all.size() > MOST_KINDS) {
            throw new BadInputException("A map has at most " + MOST_KINDS + " kinds of object.");
        }
        Map<String, ObjectKind> byName = new HashMap<>();
        for (ObjectKind kind : all) {
            if (byName.put(kind.name(), kind) != null) {
                throw new BadInputException("Two kinds of object are named \"" + kind.name() + "\".");
            }
        }
        if (all.stream().mapToDouble(kind -> most(kind, byName)).sum() > MOST_OBJECTS) {
            throw new BadInputException("That could come to more than the limit of " + MOST_OBJECTS + " objects.");
        }
    }

    /** How many of the kind there could be in all. */
    private static double most(ObjectKind kind, Map<String, ObjectKind> byName) {
        double most = kind.count().max();
        Set<String> seen = new HashSet<>();
        for (ObjectKind from = kind; from.link().isPresent(); ) {
            String to = from.link().get().to();
            ObjectKind next = byName.get(to);
            if (next == null) {
                throw new BadInputException(
                        "\"" + from.name() + "\" is linked to \"" + to + "\", which is no kind of object.");
            }
            if (!seen.add(to)) {
                throw new BadInputException("The links from \"" + to + "\" lead back to it.");
            }
            most *= Math.max(1, next.count().max());
            from = next;
        }
        return most;
    }

    public Optional<ObjectKind> find(String name) {
        return all.stream().filter(kind -> kind.name().equals(name)).findFirst();
    }

    public List<ObjectKind> linkedTo(String name) {
        return all.stream().filter(kind -> kind.isLinkedTo(name)).toList();
    }

    /** With the kind in place of the one so named, or else added. Links follow a new name. */
    Kinds with(String oldName, ObjectKind kind) {
        List<ObjectKind> changed = new ArrayList<>(all);
        changed.replaceAll(each -> each.name().equals(oldName) ? kind : each);
        changed.replaceAll(each -> each.withLink(each.link()
                .map(tie -> tie.to().equals(oldName) ? new Link(kind.name(), tie.distance(), tie.walking()) : tie)));
        if (find(oldName).isEmpty()) {
            changed.add(kind);
        }
        return new Kinds(changed);
    }

    /** Kinds that were linked to it stand by themselves from now on. */
    Kinds without(String name) {
        return new Kinds(all.stream()
                .filter(kind -> !kind.name().equals(name))
                .map(kind -> kind.isLinkedTo(name) ? kind.withLink(Optional.empty()) : kind)
                .toList());
    }
}
