package dev.tilewright.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** math-fehr/fast-wfc, which works in entropy order, seeds itself and gives up after ten tries. */
record FastWfc(Path program) implements Peer {
    /** Small enough to cost nothing, and to be filled by patterns with a period of 2 or 3. */
    private static final int TINY = 6;

    @Override
    public String symmetry(String letter) {
        return letter.equals("F") ? "P" : letter;
    }

    /** It shares a tile's weight out among the orientations. */
    @Override
    public double weight(double ofOrientation, int orientations) {
        return ofOrientation * orientations;
    }

    /**
     * It prints only a total, which includes loading, and learning the rules again for every try. A tiny map shows what
     * that costs, and it is taken off.
     */
    @Override
    public Result solve(Problem problem, Workplace place, int seed) throws IOException {
        Optional<Printout> tiny = place.run(program, problem.writeFor(this, place.samples(), TINY));
        Optional<Printout> full = place.run(
                program,
                problem.writeFor(this, place.samples(), problem.topology().width()));
        if (tiny.isEmpty() || full.isEmpty()) {
            return new Result(List.of(), Workplace.TIME_LIMIT.toMillis());
        }
        double setUp = millis(tiny.get()) / tries(tiny.get()) * tries(full.get());
        // Its clock shows whole milliseconds.
        return new Result(place.pictures(""), Math.max(1, millis(full.get()) - setUp));
    }

    private static double millis(Printout printout) {
        return printout.number("done in (\\d+)s") * 1000 + printout.number("done in \\d+s, (\\d+)ms");
    }

    private static long tries(Printout printout) {
        return printout.count("failed!") + printout.count("finished!");
    }
}
