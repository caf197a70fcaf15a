package dev.tilewright.evolve;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Tiling;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The simulated player, who always steps to the neighbouring cell that feels newest. One plays any number of levels on one
 * grid, on one thread.
 */
public final class Player {
    private static final int STEPS_PER_CELL = 5;

    /** On 15×15 cells, a cell is wholly new again after 200 steps. Other sizes are in proportion. */
    private static final double MEMORY_PER_CELL = 200.0 / 225;

    private final Terrain terrain;
    private final int memory;
    private final int cellCount;
    private final int[] cells;

    /** The same, nearest to the middle first. */
    private final int[] fromMiddle;

    private final Sight sight;

    /** By cell and side, the neighbour, and the same if it can be walked to; otherwise {@link Topology#NONE}. */
    private final int[] neighbours;

    private final int[] exits;
    private final int[] tiles;
    private final int[] lastVisits;
    private final int[] visits;
    private final int[] route;
    private final int[] distances;
    private final int[] reached;
    private final Map<Score, Double> scores = new EnumMap<>(Score.class);
    private int start;
    private boolean explored;

    public Player(Terrain terrain, Topology grid) {
        if (grid.depth() > 1) {
            throw new BadInputException("The simulated player walks only flat maps.");
        }
        this.terrain = terrain;
        this.cells = grid.cells().toArray();
        this.cellCount = cells.length;
        this.memory = (int) Math.max(1, Math.round(cellCount * MEMORY_PER_CELL));
        this.fromMiddle = Arrays.stream(cells)
                .boxed()
                .sorted(Comparator.comparingInt(
                        cell -> Math.abs(grid.x(cell) - grid.width() / 2) + Math.abs(grid.y(cell) - grid.height() / 2)))
                .mapToInt(cell -> cell)
                .toArray();
        this.neighbours = IntStream.range(0, grid.size() * Side.FLAT)
                .map(at -> grid.neighbour(at / Side.FLAT, at % Side.FLAT))
                .toArray();
        this.exits = new int[neighbours.length];
        this.tiles = new int[grid.size()];
        this.lastVisits = new int[grid.size()];
        this.visits = new int[grid.size()];
        this.distances = new int[grid.size()];
        this.reached = new int[grid.size()];
        this.route = new int[cellCount * STEPS_PER_CELL];
        this.sight = new Sight(terrain, grid);
    }

    /** Walks a finished level. Where there is nowhere to stand, all scores are 0. */
    public void play(Tiling level) {
        for (int cell : cells) {
            tiles[cell] = level.node(cell);
        }
        scores.clear();
        Arrays.fill(visits, 0);
        start = findStart();
        explored = start == Topology.NONE;
        if (start != Topology.NONE) {
            findExits();
            walk();
            lookAround();
        }
    }

    /** The spawn, or else the walkable cell nearest to the middle. */
    private int findStart() {
        int walkable = Topology.NONE;
        for (int cell : fromMiddle) {
            if (terrain.isSpawn(tiles[cell])) {
                return cell;
            }
            walkable = walkable == Topology.NONE && terrain.isWalkable(tiles[cell]) ? cell : walkable;
        }
        return walkable;
    }

    private void findExits() {
        for (int cell : cells) {
            for (int side = 0; side < Side.FLAT; side++) {
                int next = neighbours[cell * Side.FLAT + side];
                exits[cell * Side.FLAT + side] =
                        next != Topology.NONE && terrain.leads(tiles[cell], side, tiles[next]) ? next : Topology.NONE;
            }
        }
    }

    /** Ties go right, left, down, up. */
    private void walk() {
        Arrays.fill(lastVisits, -memory);
        int cell = start;
        lastVisits[cell] = 0;
        long ages = 0;
        for (int step = 1; step <= route.length; step++) {
            int oldest = 0;
            int first = cell * Side.FLAT;
            for (int side = 0; side < Side.FLAT; side++) {
                int next = exits[first + side];
                int age = next == Topology.NONE ? 0 : Math.min(memory, step - lastVisits[next]);
                if (age > oldest) {
                    oldest = age;
                    cell = next;
                }
            }
            ages += oldest;
            lastVisits[cell] = step;
            visits[cell]++;
            route[step - 1] = cell;
        }
        scores.put(Score.NOVELTY, (double) ages / memory / route.length);
    }

    /** What a cell shows is the same at every visit, so it is worked out once. */
    private void lookAround() {
        sight.survey(tiles);
        double safety = 0;
        double complexity = 0;
        for (int cell : cells) {
            if (visits[cell] > 0) {
                sight.lookFrom(cell, tiles[cell]);
                safety += visits[cell] * sight.safety();
                complexity += visits[cell] * sight.complexity();
            }
        }
        scores.put(Score.SAFETY, safety / route.length);
        scores.put(Score.COMPLEXITY, complexity / route.length);
    }

    private void explore() {
        explored = true;
        Arrays.fill(distances, -1);
        distances[start] = 0;
        reached[0] = start;
        int count = 1;
        for (int head = 0; head < count; head++) {
            for (int side = 0; side < Side.FLAT; side++) {
                int next = exits[reached[head] * Side.FLAT + side];
                if (next != Topology.NONE && distances[next] < 0) {
                    distances[next] = distances[reached[head]] + 1;
                    reached[count++] = next;
                }
            }
        }
        scores.put(Score.PATH, (double) distances[reached[count - 1]] / cellCount);
        scores.put(Score.WALKABLE, (double) count / cellCount);
    }

    /** Of the level last played. */
    public double score(Score score) {
        if (!explored && (score == Score.PATH || score == Score.WALKABLE)) {
            explore();
        }
        return scores.getOrDefault(score, 0.0);
    }

    /** The start and then the cell after each step; empty if there was nowhere to stand. */
    public int[] route() {
        return start == Topology.NONE
                ? new int[0]
                : IntStream.concat(IntStream.of(start), Arrays.stream(route)).toArray();
    }

    /** How many steps ended in the cell. */
    public int visits(int cell) {
        return visits[cell];
    }
}
