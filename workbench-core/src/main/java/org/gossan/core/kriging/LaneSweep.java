package org.gossan.core.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Points;
import org.gossan.core.geometry.Neighbourhood;
import org.gossan.core.geometry.NeighbourhoodCursor;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.Structure;

/**
 * Solves the usual targets eight at a time, and hands back the others: those on a sample, and those whose samples
 * nearly repeat each other. It belongs to one thread.
 */
final class LaneSweep {
    /** The most data in a system. Past that, eight of them crowd the processor's cache. */
    private static final int MOST_DATA = 144;

    private static final int LANES = LaneKriging.LANES;

    /**
     * Kriging from sites that each have every variable.
     *
     * @param sills by first variable, second variable and structure, with the nugget last, for variables divided by {@code units}
     * @param variances each variable's variance on the support, in its own unit
     * @param values by variable and site
     */
    record Problem(
            Points points,
            Neighbourhood area,
            List<Structure> shapes,
            double[][][] sills,
            double[] units,
            double[] variances,
            boolean ordinary,
            Support support,
            double[][] values,
            double[] means) {}

    private final Problem problem;
    private final LaneKriging kriging;
    private final NeighbourhoodCursor near;
    private final NeighbourhoodCursor[] found = new NeighbourhoodCursor[LANES];
    private final List<List<Answer>> answers = new ArrayList<>();
    private final int[] waiting = new int[LANES];
    private final int variables;
    private int lanes;

    /** For about so many targets in all. */
    LaneSweep(Problem problem, int targets) {
        this.problem = problem;
        variables = problem.sills.length;
        int most = problem.area.capacity();
        kriging = new LaneKriging(
                problem.shapes,
                problem.sills,
                problem.ordinary,
                problem.support,
                most,
                LoopChoice.lanes(targets, most * variables));
        near = problem.area.cursor();
        for (int lane = 0; lane < LANES; lane++) {
            found[lane] = near.twin();
            answers.add(new ArrayList<>());
            for (int v = 0; v < variables; v++) {
                answers.get(lane).add(new Answer(lane, v));
            }
        }
    }

    /** Where every target takes every sample, one factorisation serves them all, which is quicker still. */
    static boolean suits(Neighbourhood area, int variables, Guides guides) {
        return !area.takesAll() && area.capacity() > 0 && area.capacity() * variables <= MOST_DATA && guides.areNone();
    }

    /** Gives the rows that are left. */
    int[] solve(Locations targets, int[] rows, Sweep.Taker<Solution> taker, Progress progress) {
        IntStream.Builder left = IntStream.builder();
        lanes = 0;
        near.sweep(targets, rows, row -> {
            if (near.pass() == 0 || !place(targets.x(row), targets.y(row), targets.z(row))) {
                left.add(row);
                return;
            }
            waiting[lanes++] = row;
            if (lanes == LANES) {
                progress.checkCancelled();
                finish(taker, left);
            }
        });
        if (lanes > 0) {
            finish(taker, left);
        }
        return left.build().toArray();
    }

    private boolean place(double x, double y, double z) {
        NeighbourhoodCursor own = found[lanes];
        Points points = problem.points;
        own.copy(near);
        kriging.start(lanes, own.count());
        for (int site = 0; site < own.count(); site++) {
            int sample = own.index(site);
            if (Kriging.coincides(points, sample, x, y, z) && problem.support.isPoint()) {
                return false;
            }
            kriging.place(lanes, site, points.x(sample) - x, points.y(sample) - y, points.z(sample) - z);
        }
        return true;
    }

    private void finish(Sweep.Taker<Solution> taker, IntStream.Builder left) {
        kriging.solve(lanes);
        for (int lane = 0; lane < lanes; lane++) {
            if (kriging.isSafe(lane)) {
                for (int v = 0; v < variables; v++) {
                    answers.get(lane).get(v).read();
                }
                taker.take(waiting[lane], answers.get(lane));
            } else {
                left.add(waiting[lane]);
            }
        }
        lanes = 0;
    }

    /** One variable in one lane. Data go by sample and then by variable. */
    private final class Answer implements Solution {
        private final int lane;
        private final int estimated;
        private final NeighbourhoodCursor own;
        private final double[] weights;
        private final int[] sites;
        private final int[] kinds;

        Answer(int lane, int estimated) {
            this.lane = lane;
            this.estimated = estimated;
            own = found[lane];
            weights = new double[problem.area.capacity() * variables];
            sites = new int[weights.length];
            kinds = new int[weights.length];
            Arrays.setAll(sites, datum -> datum / variables);
            Arrays.setAll(kinds, datum -> datum % variables);
        }

        void read() {
            for (int v = 0; v < variables; v++) {
                double scale = problem.units[estimated] / problem.units[v];
                for (int site = 0; site < own.count(); site++) {
                    weights[site * variables + v] = scale * kriging.weight(lane, estimated, site, v);
                }
            }
        }

        @Override
        public Outcome outcome() {
            return Outcome.SOLVED;
        }

        @Override
        public NeighbourhoodCursor near() {
            return own;
        }

        @Override
        public double estimate() {
            double sum = 0;
            for (int i = 0; i < count(); i++) {
                sum += weights[i] * (value(i) - problem.means[kinds[i]]);
            }
            return count() == 1 && problem.ordinary ? value(0) : problem.means[estimated] + sum;
        }

        @Override
        public double variance() {
            double unit = problem.units[estimated];
            return Math.max(0, targetVariance() + kriging.change(lane, estimated) * unit * unit);
        }

        @Override
        public double targetVariance() {
            return problem.variances[estimated];
        }

        @Override
        public double slope() {
            return kriging.slope(lane, estimated);
        }

        @Override
        public int count() {
            return own.count() * variables;
        }

        @Override
        public double weight(int datum) {
            return weights[datum];
        }

        @Override
        public int sample(int datum) {
            return own.index(sites[datum]);
        }

        @Override
        public int variable(int datum) {
            return kinds[datum];
        }

        @Override
        public double value(int datum) {
            return own.limited(sample(datum), problem.values[kinds[datum]][sample(datum)]);
        }

        @Override
        public double unit(int datum) {
            return problem.units[kinds[datum]] / problem.units[estimated];
        }
    }
}
