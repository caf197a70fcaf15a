package dev.tilewright.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** merrell42/model-synthesis, which works in scanline order and makes two maps a run, with twenty tries for each. */
record Merrell(Path program) implements Peer {
    private static final int MAPS = 2;

    @Override
    public String symmetry(String letter) {
        return letter;
    }

    @Override
    public double weight(double ofOrientation, int orientations) {
        return ofOrientation;
    }

    /** It has no seed, so a tiny map goes first and uses up a different count of random numbers each time. */
    @Override
    public Result solve(Problem problem, Workplace place, int seed) throws IOException {
        Optional<Printout> printout = place.run(
                program,
                PeerTiles.plain().write(place.samples(), "Skip", 2 + seed),
                problem.writeFor(this, place.samples(), problem.topology().width()));
        if (printout.isEmpty()) {
            // One of its maps may be done, so only this much is sure to be needed for each.
            return new Result(List.of(), (double) Workplace.TIME_LIMIT.toMillis() / MAPS);
        }
        // It announces each map by name and number, and writes a picture even of one that it gave up on.
        List<Path> finished = new ArrayList<>();
        List<Path> pictures = place.pictures("02 ");
        for (int map = 0; map < MAPS; map++) {
            if (printout.get().count(" " + map + "\\R(  Failed\\. Retrying.*\\R)*  Failed\\. Max") == 0) {
                finished.add(pictures.get(map));
            }
        }
        return new Result(finished, printout.get().number("Synthesize: (\\S+) ms"));
    }
}
