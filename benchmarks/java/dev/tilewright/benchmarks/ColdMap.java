package dev.tilewright.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The first map of a new JVM, in the default order, once the tileset is loaded. */
record ColdMap(Problem problem) implements Case {
    /** The new JVM's side. The arguments are the problem's source. */
    public static void main(String[] args) {
        Problem problem = Problem.read(List.of(args));
        Trial trial = new WholeMap(problem.name(), problem.tileset(), problem.topology(), 1).run(0);
        System.out.println((trial.solved() ? "solved" : "failed") + " in " + trial.nanos() + " ns");
    }

    @Override
    public String name() {
        return problem.name() + ", cold";
    }

    @Override
    public int seeds() {
        return 1;
    }

    @Override
    public Trial run(int seed) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command =
                new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path"), ColdMap.class.getName()));
        command.addAll(problem.source());
        try {
            Printout printout =
                    Printout.of(new ProcessBuilder(command), Rounds.UNHURRIED).orElseThrow();
            return new Trial(printout.count("solved in") > 0, Math.round(printout.number("in (\\d+) ns")));
        } catch (IOException trouble) {
            throw new UncheckedIOException(name(), trouble);
        }
    }
}
