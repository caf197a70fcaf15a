package dev.tilewright.api;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Board;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Puts a library user's rule to work, by turning its coordinates and names into cells and kinds. */
record OwnRule(LevelRule rule) implements MapRule {
    @Override
    public String sentence() {
        return rule.sentence();
    }

    /** A level never changes its tileset. */
    @Override
    public MapRule withNames(UnaryOperator<String> newName) {
        return this;
    }

    @Override
    public Keeper keeper(Tiling map) {
        return new Adapter(rule, map);
    }

    private static final class Adapter implements Keeper {
        private final LevelRule rule;
        private final Topology topology;
        private final LevelView view;

        Adapter(LevelRule rule, Tiling map) {
            this.rule = rule;
            this.topology = map.topology();
            this.view = new LevelView(map);
        }

        @Override
        public List<Breach> breaches(Survey survey) {
            Complaints complaints = new Complaints();
            rule.check(complaints);
            return complaints.breaches;
        }

        @Override
        public boolean narrowed(int cell, Board board) {
            Narrowing narrowing = new Narrowing(board);
            if (topology.z(cell) == 0) {
                rule.narrow(narrowing, topology.x(cell), topology.y(cell));
            }
            return narrowing.alive;
        }

        private final class Complaints extends LevelView implements LevelRule.Finished {
            private final List<Breach> breaches = new ArrayList<>();

            Complaints() {
                super(view);
            }

            @Override
            public void want(int x, int y, String name) {
                complain(x, y, kind(name));
            }

            @Override
            public void reject(int x, int y, String name) {
                complain(x, y, kind(name).others());
            }

            private void complain(int x, int y, Kind cure) {
                if (!has(x, y)) {
                    throw new IndexOutOfBoundsException("The level has no cell at " + x + "," + y + ".");
                }
                breaches.add(Breach.at(cell(x, y), cure));
            }
        }

        /** After a dead end nothing more is changed, so that the user's code need not watch for one. */
        private final class Narrowing extends LevelView implements LevelRule.Unfinished {
            private final Board board;
            private boolean alive = true;

            Narrowing(Board board) {
                super(view);
                this.board = board;
            }

            @Override
            public boolean liesUnder(int x, int y, String name) {
                return has(x, y) && board.must(cell(x, y), kind(name));
            }

            @Override
            public boolean mayLieUnder(int x, int y, String name) {
                return has(x, y) && board.may(cell(x, y), kind(name));
            }

            @Override
            public void keep(int x, int y, String name) {
                alive = alive && has(x, y) && board.keep(cell(x, y), kind(name));
            }

            @Override
            public void ban(int x, int y, String name) {
                alive = alive && (!has(x, y) || board.ban(cell(x, y), kind(name)));
            }
        }
    }
}
