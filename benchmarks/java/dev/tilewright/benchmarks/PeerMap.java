package dev.tilewright.benchmarks;

import dev.tilewright.testing.Windows;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/** A whole map made by a peer. One that breaks our rules still counts in the peer's favour, but is reported. */
final class PeerMap implements Case {
    private final Peer peer;
    private final Problem problem;
    private int invalid;

    PeerMap(Peer peer, Problem problem) {
        this.peer = peer;
        this.problem = problem;
    }

    @Override
    public String name() {
        return peer.getClass().getSimpleName() + " on " + problem.name();
    }

    @Override
    public int seeds() {
        return Rounds.COUNT;
    }

    @Override
    public Trial run(int seed) {
        try (Workplace place = new Workplace()) {
            Peer.Result result = peer.solve(problem, place, seed);
            for (Path map : result.maps()) {
                invalid += problem.accepts(Windows.colors(map)) ? 0 : 1;
            }
            int maps = result.maps().size();
            return new Trial(maps > 0, Math.round(result.millis() * 1e6 / Math.max(1, maps)));
        } catch (IOException trouble) {
            throw new UncheckedIOException(name(), trouble);
        }
    }

    int invalidMaps() {
        return invalid;
    }
}
