package dev.tilewright.core.wave;

import dev.tilewright.core.grid.Topology;

/** Asks {@link Domains}, which has nearly always met the same domains before. */
final class MemoryRevision implements Revision {
    private final Wave wave;

    private final Topology topology;

    MemoryRevision(Wave wave) {
        this.wave = wave;

        this.topology = wave.topology();
    }

    @Override
    public boolean passOn(int cell, int change, Propagator propagator) {
        Domains domains = wave.domains();
        int domain = wave.domain(cell);
        int heardOf = change == UNHEARD ? Domains.EMPTY : wave.domainBefore(change);
        for (int side = 0; side < topology.sides(); side++) {
            int support = domains.support(domain, side);
            // Most changes leave the support on most sides as it was.
            if (change == UNHEARD || support != domains.support(heardOf, side)) {
                int neighbour = topology.neighbour(cell, side);
                if (neighbour != Topology.NONE && !propagator.restrict(neighbour, support)) {
                    return false;
                }
            }
        }
        return true;
    }
}
