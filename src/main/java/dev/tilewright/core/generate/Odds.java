package dev.tilewright.core.generate;

import dev.tilewright.core.IntList;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Domains;
import dev.tilewright.core.wave.Wave;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How well each child of a node fits a domain, and the entropy of the choice among them. Many cells share a node and a
 * domain, so each answer is worked out once.
 */
final class Odds {
    /** The fit of a child that could only give a terminal behind an edge of weight 0: it loses to any other. */
    private static final double LAST_RESORT = 1e-12;
    /** Entropies are compared as whole numbers, this many to a nat. */
    static final int RANKS_PER_NAT = 64;

    private final Wave wave;
    private final MetaTree tree;
    private final Weights weights;
    private final double[] logWeights;
    private final double[] totals;
    private Domains domains;
    /** By domain, a chain with an entry per node. */
    private @Nullable Entry[] entries = new Entry[256];

    /** The choice at one node within one domain. */
    static final class Entry {
        private final int node;
        private final @Nullable Entry next;
        /** The edges to the children that are still possible. */
        final int[] edges;
        /** For each, the factor on its weight: 1, or for a group the part of its weight that remains. */
        final double[] fits;

        private double weight;
        private double entropy;

        private Entry(int node, @Nullable Entry next, int[] edges) {
            this.node = node;
            this.next = next;
            this.edges = edges;
            this.fits = new double[edges.length];
        }

        /** In nats. */
        double entropy() {
            return entropy;
        }
    }

    Odds(Wave wave, Weights weights) {
        this.wave = wave;
        this.tree = wave.tileset().tree();
        this.weights = weights;
        this.domains = wave.domains();
        this.logWeights = new double[tree.edgeCount()];
        this.totals = new double[tree.nodeCount()];
        for (int edge = 0; edge < tree.edgeCount(); edge++) {
            logWeights[edge] = StrictMath.log(weights.edge(edge));
            totals[tree.parent(edge)] += weights.edge(edge);
        }
    }

    Entry at(int domain, int node) {
        if (!domains.equals(wave.domains())) {
            domains = wave.domains();
            Arrays.fill(entries, null);
        }
        if (domain >= entries.length) {
            entries = Arrays.copyOf(entries, domain * 2);
        }
        for (Entry entry = entries[domain]; entry != null; entry = entry.next) {
            if (entry.node == node) {
                return entry;
            }
        }
        return workOut(domain, node);
    }

    private Entry workOut(int domain, int node) {
        Entry entry = new Entry(node, entries[domain], allowedEdges(domain, node));
        entries[domain] = entry;
        // A group is resolved in the same step, so its own entropy counts too, by the chain rule.
        double spread = 0;
        for (int i = 0; i < entry.edges.length; i++) {
            int edge = entry.edges[i];
            int child = tree.child(edge);
            double fit = 1;
            double within = 0;
            if (tree.isGroup(child) && totals[child] > 0) {
                Entry group = at(domains.intersect(domain, domains.under(child)), child);
                fit = Math.max(LAST_RESORT, group.weight / totals[child]);
                within = group.entropy;
            } else if (!tree.isTerminal(child) && !domains.overlap(domain, domains.usual(child))) {
                fit = LAST_RESORT;
            }
            entry.fits[i] = fit;
            double weight = weights.edge(edge) * fit;
            if (weight > 0) {
                entry.weight += weight;
                spread += weight * (within - logWeights[edge] - (fit == 1 ? 0 : StrictMath.log(fit)));
            }
        }
        entry.entropy = entry.weight > 0
                ? Math.max(0, StrictMath.log(entry.weight) + spread / entry.weight)
                : StrictMath.log(entry.edges.length);
        return entry;
    }

    private int[] allowedEdges(int domain, int node) {
        IntList allowed = new IntList();
        for (int i = 0; i < tree.childCount(node); i++) {
            int edge = tree.firstEdge(node) + i;
            if (domains.allows(domain, tree.child(edge))) {
                allowed.add(edge);
            }
        }
        return allowed.toArray();
    }
}
