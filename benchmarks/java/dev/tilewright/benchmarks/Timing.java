package dev.tilewright.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The trials of one case, in the order in which they ran. */
record Timing(Case job, List<Case.Trial> trials) {
    long solved() {
        return trials.stream().filter(Case.Trial::solved).count();
    }

    String tally() {
        return solved() + " of " + trials.size();
    }

    /** Of all trials, failed or not. */
    double percentileMillis(int percent) {
        return percentile(trials.stream().map(Case.Trial::nanos).toList(), percent);
    }

    /**
     * The median wait for a finished map. A failed trial's time is added to the next map's, or to the last map's if none
     * follows. With no map at all, it is all the time spent, which the true wait can only exceed.
     */
    double millisPerMap() {
        List<Long> waits = new ArrayList<>();
        long waited = 0;
        for (Case.Trial trial : trials) {
            waited += trial.nanos();
            if (trial.solved()) {
                waits.add(waited);
                waited = 0;
            }
        }
        waits.add(waited + (waits.isEmpty() ? 0 : waits.remove(waits.size() - 1)));
        return percentile(waits, 50);
    }

    private static double percentile(List<Long> nanos, int percent) {
        return nanos.stream().sorted().toList().get((nanos.size() * percent + 99) / 100 - 1) / 1e6;
    }

    static String figure(double value) {
        return String.format(Locale.ROOT, value < 100 ? "%.1f" : "%.0f", value);
    }
}
