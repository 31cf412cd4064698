package org.gossan.core.variogram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.gossan.core.data.Column;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Points;
import org.gossan.core.data.Table;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.ClosePairs;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Progress;
import org.gossan.core.task.Wording;

/**
 * Direct and cross variograms by direction and lag, over the pairs of samples that have both variables at both ends.
 * Each pair counts once, and coincident pairs are left out.
 */
public final class ExperimentalVariogram {
    /** The most directions times lags times pairs of variables. */
    static final int MOST_ROWS = 100_000;

    private final List<String> variables;
    private final Lags lags;
    private final List<Direction> directions;
    private final Measure measure;
    private final boolean cross;

    private ExperimentalVariogram(
            List<String> variables, Lags lags, List<Direction> directions, Measure measure, boolean cross) {
        this.variables = List.copyOf(variables);
        this.lags = lags;
        this.directions = List.copyOf(directions);
        this.measure = measure;
        this.cross = cross;
    }

    public static ExperimentalVariogram of(List<String> variables, Lags lags, List<Direction> directions) {
        return new ExperimentalVariogram(variables, lags, directions, Measure.VARIOGRAM, true);
    }

    public ExperimentalVariogram withMeasure(Measure other) {
        return new ExperimentalVariogram(variables, lags, directions, other, cross);
    }

    /** With or without the cross variograms. */
    public ExperimentalVariogram withCross(boolean wanted) {
        return new ExperimentalVariogram(variables, lags, directions, measure, wanted);
    }

    /** Four level directions, the vertical unless the samples are a plan, and then all directions together. */
    public static List<Direction> usualDirections(Points points) {
        List<Direction> directions = new ArrayList<>();
        for (int azimuth = 0; azimuth < 180; azimuth += 45) {
            directions.add(Direction.of(azimuth, 0, 22.5));
        }
        if (points.bounds().size().z() > Locations.COINCIDENT) {
            directions.add(Direction.of(0, -90, 22.5));
        }
        directions.add(Direction.ALL);
        return directions;
    }

    /**
     * A row for each class that has pairs: direction (from 1), first, second, lag, distance, pairs, value; the
     * direction's azimuth, dip, tolerance and bandwidth; the measure; and a correlogram's correlation.
     */
    public Table compute(Table samples, Progress progress) {
        List<int[]> couples = couples(directions.size());
        PairTally tally = new PairTally(samples, variables, couples, measure, lags.reach());
        boolean plain =
                measure == Measure.VARIOGRAM && variables.size() == 1 && lags.count() <= AllDirections.MOST_LAGS;
        Function<double[], ClosePairs.Sink> sinks = sums -> new Cones(tally, couples.size(), sums);
        return table(
                couples,
                plain && directions.size() == 1 && directions.get(0).takesAll()
                        ? AllDirections.sums(tally, lags, sinks, progress)
                        : PairSums.of(tally.pairs(), length(directions.size(), couples), sinks, progress));
    }

    /**
     * The same table for the pairs within each hole, whatever their direction, as direction 1. Its azimuth and dip are
     * those of the holes' mean line, and it has no tolerance. A sample with no hole's name is in no pair.
     */
    public Table downHoles(Table samples, Progress progress) {
        return downHoles(samples, samples.codes(Table.HOLE).toArray(), progress);
    }

    /** With a number for each row's hole, or -1. */
    Table downHoles(Table samples, int[] holes, Progress progress) {
        List<int[]> couples = couples(1);
        PairTally tally = new PairTally(samples, variables, couples, measure, lags.reach());
        int[] own = Arrays.stream(tally.pairs().rows()).map(row -> holes[row]).toArray();
        int length = length(1, couples);
        double[] sums = PairSums.of(tally.pairs(), length + 6, into -> new Holes(tally, own, into), progress);
        LagClass lines = new LagClass(Arrays.copyOfRange(sums, length, length + 6), 1, 0, 1);
        Vector3 mean = lines.distance() > 0 ? lines.typical() : new Vector3(0, 0, -1);
        Direction line = Direction.along(mean.z() > 0 ? mean.times(-1) : mean, 90);
        LagRows rows = new LagRows(variables, couples, measure, lags, Arrays.copyOf(sums, length));
        return table(
                rows,
                List.of(
                        rows.byGroup("azimuth", group -> line.azimuth()),
                        rows.byGroup("dip", group -> line.dip()),
                        rows.byGroup("tolerance", group -> Double.NaN),
                        rows.byGroup("bandwidth", group -> Double.NaN)));
    }

    /** The table that {@link #compute} gives, with no rows. */
    public Table empty() {
        return table(couples(directions.size()), new double[0]);
    }

    private List<int[]> couples(int groups) {
        double count = variables.size() * (cross ? (variables.size() + 1) / 2.0 : 1);
        if (groups * (lags.count() + 1.0) * count > MOST_ROWS) {
            throw new InputException("The variogram passes the limit of " + Wording.count(MOST_ROWS, "row")
                    + ". Ask for fewer lags, directions or variables.");
        }
        return JointLags.couples(variables.size(), cross);
    }

    private int length(int groups, List<int[]> couples) {
        return PairTally.width(measure) * groups * couples.size() * (lags.count() + 1);
    }

    private Table table(List<int[]> couples, double[] sums) {
        LagRows rows = new LagRows(variables, couples, measure, lags, sums);
        return table(
                rows,
                List.of(
                        rows.byGroup("azimuth", d -> directions.get(d).azimuth()),
                        rows.byGroup("dip", d -> directions.get(d).dip()),
                        rows.byGroup("tolerance", d -> directions.get(d).tolerance()),
                        rows.byGroup("bandwidth", d -> {
                            double bandwidth = directions.get(d).bandwidth();
                            return Double.isFinite(bandwidth) ? bandwidth : Double.NaN;
                        })));
    }

    private static Table table(LagRows rows, List<Column> direction) {
        List<Column> columns = new ArrayList<>(List.of(rows.byGroup("direction", group -> group + 1)));
        columns.addAll(rows.main());
        columns.addAll(direction);
        columns.addAll(rows.closing());
        return Table.of(columns);
    }

    private final class Cones implements ClosePairs.Sink {
        private final PairTally tally;
        private final int couples;
        private final double[] sums;
        private final double[][] lag = new double[4][ClosePairs.BATCH];
        private final int[] taken = new int[ClosePairs.BATCH];
        private final int[] slots = new int[ClosePairs.BATCH];
        private final double[] lengths = new double[ClosePairs.BATCH];

        Cones(PairTally tally, int couples, double[] sums) {
            this.tally = tally;
            this.couples = couples;
            this.sums = sums;
        }

        @Override
        public void accept(int point, int[] partners, double[] squared, int count) {
            ClosePairs pairs = tally.pairs();
            double[] dx = lag[0];
            double[] dy = lag[1];
            double[] dz = lag[2];
            double[] distances = lag[3];
            for (int i = 0; i < count; i++) {
                dx[i] = pairs.lag(0, point, partners[i]);
                dy[i] = pairs.lag(1, point, partners[i]);
                dz[i] = pairs.lag(2, point, partners[i]);
                distances[i] = Math.sqrt(squared[i]);
            }
            int steps = lags.count() + 1;
            for (int d = 0; d < directions.size(); d++) {
                Direction direction = directions.get(d);
                boolean all = direction.takesAll();
                int kept = 0;
                for (int i = 0; i < count; i++) {
                    taken[kept] = partners[i];
                    lengths[kept] = distances[i];
                    kept += all || direction.takes(dx[i], dy[i], dz[i], distances[i]) ? 1 : 0;
                }
                lags.classify(lengths, kept, d * couples * steps, slots);
                tally.add(sums, steps, point, taken, slots, lengths, kept);
            }
        }
    }

    /** The last six sums are the moments of the pairs' directions. */
    private final class Holes implements ClosePairs.Sink {
        private final PairTally tally;
        private final int[] holes;
        private final double[] sums;
        private final int[] taken = new int[ClosePairs.BATCH];
        private final int[] slots = new int[ClosePairs.BATCH];
        private final double[] lengths = new double[ClosePairs.BATCH];

        Holes(PairTally tally, int[] holes, double[] sums) {
            this.tally = tally;
            this.holes = holes;
            this.sums = sums;
        }

        @Override
        public void accept(int point, int[] partners, double[] squared, int count) {
            int kept = 0;
            for (int i = 0; i < count && holes[point] >= 0; i++) {
                if (holes[partners[i]] == holes[point]) {
                    taken[kept] = partners[i];
                    lengths[kept++] = Math.sqrt(squared[i]);
                }
            }
            if (kept > 0) {
                double dx = tally.pairs().lag(0, point, taken[0]) / lengths[0];
                double dy = tally.pairs().lag(1, point, taken[0]) / lengths[0];
                double dz = tally.pairs().lag(2, point, taken[0]) / lengths[0];
                double[] moments = {dx * dx, dy * dy, dz * dz, dx * dy, dx * dz, dy * dz};
                for (int m = 0; m < 6; m++) {
                    sums[sums.length - 6 + m] += kept * moments[m];
                }
                lags.classify(lengths, kept, 0, slots);
                tally.add(sums, lags.count() + 1, point, taken, slots, lengths, kept);
            }
        }
    }
}
