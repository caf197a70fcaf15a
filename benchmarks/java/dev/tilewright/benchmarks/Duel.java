package dev.tilewright.benchmarks;

import java.util.List;

/** A peer's timing against ours, on one problem. */
record Duel(Timing theirs, Timing ours) {
    /** How many times as fast we are. If we made no map the case is lost, and takes any mean down to 0. */
    double ratio() {
        return ours.solved() == 0 ? 0 : theirs.millisPerMap() / ours.millisPerMap();
    }

    boolean peerFinished() {
        return theirs.solved() > 0;
    }

    String verdict() {
        return (peerFinished() ? "" : "> ") + Timing.figure(ratio());
    }

    /** The geometric mean of the ratios, and the number of cases in it. */
    static String mean(List<Duel> duels) {
        return duels.stream().mapToDouble(duel -> Math.log(duel.ratio())).average().stream()
                .mapToObj(log -> Timing.figure(Math.exp(log)) + " (" + duels.size() + ")")
                .findFirst()
                .orElse("none");
    }
}
