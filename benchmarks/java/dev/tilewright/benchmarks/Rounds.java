package dev.tilewright.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Times cases turn by turn, so that a busy spell of the machine slows all of them alike. */
final class Rounds {
    static final int COUNT = 5;
    static final Duration UNHURRIED = Duration.ofDays(1);
    /** For the compiler to get through the solver. */
    static final Duration FIRST_WARM_UP = Duration.ofSeconds(5);

    private Rounds() {}

    /** On other seeds than those that are timed. */
    static void warmUp(List<? extends Case> cases, Duration time) {
        long end = System.nanoTime() + time.toNanos();
        for (int extra = 0; System.nanoTime() < end; extra++) {
            for (Case job : cases) {
                job.run(job.seeds() + extra);
            }
        }
    }

    /** Each case runs a share of its seeds in each round, but starts no more once its trials have used up the budget. */
    static List<Timing> run(List<? extends Case> cases, Duration budget) {
        List<Timing> timings =
                cases.stream().map(job -> new Timing(job, new ArrayList<>())).toList();
        for (int round = 1; round <= COUNT; round++) {
            for (Timing timing : timings) {
                List<Case.Trial> trials = timing.trials();
                while (trials.size() * COUNT < timing.job().seeds() * round
                        && trials.stream().mapToLong(Case.Trial::nanos).sum() < budget.toNanos()) {
                    trials.add(timing.job().run(trials.size()));
                }
            }
        }
        return timings;
    }
}
