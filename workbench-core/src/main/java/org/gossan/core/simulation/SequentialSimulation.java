package org.gossan.core.simulation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Bounds;
import org.gossan.core.data.Locations;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.geometry.Search;
import org.gossan.core.kriging.Drift;
import org.gossan.core.kriging.JointSamples;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.Coregionalisation;
import org.gossan.core.variogram.VariogramModel;

/**
 * Sequential Gaussian simulation of one variable, or of a {@link Hierarchy} of them, along a random multigrid path. The
 * search counts samples and simulated nodes together. Samples stay where they are, and a target on one takes its value.
 *
 * <p>As many realisations as fit in a fixed allowance of memory share each solution. That number changes no value.
 */
public final class SequentialSimulation implements GaussianSimulation {
    /** The most samples and nodes in one system. With no more than this in all, the simulation can be exact. */
    public static final int MOST_NEIGHBOURS = 500;

    private static final long USUAL_BYTES = 1L << 29;

    /** Solving costs about as much as walking the path for this many realisations, so a batch should have no fewer. */
    private static final int WORTHWHILE = 32;

    private static final int WIDEST = 4096;

    private final Hierarchy hierarchy;
    private final Seed seed;
    private final JointSamples samples;
    private final Search search;
    private final Drift drift;
    private final long room;

    private SequentialSimulation(
            Hierarchy hierarchy, Seed seed, JointSamples samples, Search search, Drift drift, long room) {
        if (samples.variables() != hierarchy.variables() || (drift != Drift.NONE && drift != Drift.CONSTANT)) {
            throw new IllegalArgumentException("Kriging is simple or ordinary, with a model of the variables");
        }
        this.hierarchy = hierarchy;
        this.seed = seed;
        this.samples = samples;
        this.search = search;
        this.drift = drift;
        this.room = room;
    }

    /**
     * Conditioned on Gaussian values, of which there may be none.
     *
     * @param drift {@link Drift#NONE} for simple kriging about means of zero, or {@link Drift#CONSTANT} for ordinary
     */
    public static SequentialSimulation of(
            Hierarchy hierarchy, Seed seed, JointSamples samples, Search search, Drift drift) {
        return new SequentialSimulation(
                hierarchy, seed, samples, search, drift, Runtime.getRuntime().maxMemory() / 3);
    }

    /** The search to use when none is given: everything in a small problem, and otherwise the nearest 40. */
    public static Search defaultSearch(Coregionalisation model, JointSamples samples, Locations target) {
        return samples.size() + target.size() <= MOST_NEIGHBOURS
                ? Search.everything()
                : JointBands.spread(Coregionalisations.pooled(model), 40, 8, samples, target.bounds());
    }

    /** Refuses a search that could make too large a system among so many samples and targets together. */
    public static void check(Search search, long places) {
        if (Math.min(search.maxSamples(), places - 1) > MOST_NEIGHBOURS) {
            throw new InputException(
                    "The search passes the limit of " + MOST_NEIGHBOURS
                            + " samples and simulated nodes in one kriging system. Set its 'maxSamples', usually to between 24 and 64.");
        }
    }

    /** With that many bytes for a batch. */
    SequentialSimulation within(long bytes) {
        return new SequentialSimulation(hierarchy, seed, samples, search, drift, bytes);
    }

    @Override
    public int simulate(Locations target, BitSet wanted, int first, int count, JointSink sink, Progress progress) {
        check(search, (long) samples.size() + target.size());
        if (wanted.isEmpty()) {
            return 0;
        }
        Residuals residuals = new Residuals(hierarchy, samples, drift, seed.and("gaps"));
        int variables = hierarchy.variables();
        int[][] known =
                IntStream.range(0, variables).mapToObj(residuals::samplesOf).toArray(int[][]::new);
        SequentialField[] fields = new SequentialField[variables];
        progress.part("laying the path", 0, 0.05)
                .forEach(variables, v -> fields[v] = field(v, known[v], target, wanted, progress));
        // A gap's residuals are an array of their own, with a header.
        int width = width(
                Arrays.stream(fields).mapToLong(SequentialField::size).sum() + (variables + 6L) * residuals.gaps());
        int size = Kernels.padded((count - 1) / ((count - 1) / width + 1) + 1, SequentialField.LANES);
        double filling = 0.8 * residuals.gaps() / (residuals.gaps() + fields[0].size() / 4.0);

        int alone = 0;
        for (int done = 0; done < count; done += size) {
            int start = first + done;
            int made = Math.min(size, count - done);
            Progress part =
                    progress.part("simulating", 0.05, 1).part(done / (double) count, (done + made) / (double) count);
            alone = (int) sink.once(made + " from " + start, () -> {
                List<GaussianField.Known> values = residuals.batch(start, made, part.part(0, filling));
                SequentialField.Batch[] batches = new SequentialField.Batch[variables];
                for (int v = 0; v < variables; v++) {
                    GaussianField.Known own = values.get(v);
                    int[] numbers = known[v];
                    batches[v] = fields[v].batch(
                            start,
                            made,
                            (sample, k) -> own.value(numbers[sample], k),
                            part.part(filling, 0.9).part(v / (double) variables, (v + 1.0) / variables));
                }
                new Output(fields, batches, known, wanted)
                        .write(Slabs.of(target), start, made, sink, part.part(0.9, 1));
                return new float[] {
                    Arrays.stream(fields).mapToInt(SequentialField::alone).max().orElseThrow()
                };
            })[0];
        }
        return alone;
    }

    private int width(long floats) {
        long each = Float.BYTES * floats;
        long fit = Math.min(room, Math.max(USUAL_BYTES, WORTHWHILE * each)) / each;
        return (int) Math.max(1, Math.min(WIDEST, fit) / SequentialField.LANES) * SequentialField.LANES;
    }

    private SequentialField field(int variable, int[] known, Locations target, BitSet wanted, Progress progress) {
        VariogramModel model = GaussianField.stabilised(hierarchy.residual(variable));
        Seed own = seed.and(variable);
        int[] holes = samples.holes();
        int most = (int) Math.max(1, Math.min(search.maxSamples(), known.length + target.size() - 1L));
        Search near = Search.within(finite(target), most);
        return new SequentialField(
                model,
                drift == Drift.CONSTANT,
                own,
                samples.points().select(known),
                Arrays.stream(known).map(sample -> holes[sample]).toArray(),
                near.withMaxPerHole(search.maxPerHole()),
                NodePath.through(target, wanted, near, own.and("path"), progress));
    }

    /** An endless axis is made merely very long, so that of the nodes along it the nearest are taken. */
    private Ellipsoid finite(Locations target) {
        Ellipsoid given = search.ellipsoid();
        Bounds box = target instanceof Blocks blocks ? blocks.grid().bounds() : target.bounds();
        double extent = (samples.size() == 0 ? box : box.union(samples.points().bounds()))
                .size()
                .length();
        double longest = IntStream.range(0, 3)
                .mapToDouble(given::radius)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        double endless = 100 * Math.max(longest, Math.pow(10, Math.ceil(Math.log10(extent + 1))));
        return given.withRadii(
                Math.min(endless, given.radius(0)),
                Math.min(endless, given.radius(1)),
                Math.min(endless, given.radius(2)));
    }

    /** Mixes a batch of residuals into the variables, slab by slab. */
    private final class Output {
        /** Realisations that are read together, since they lie side by side. */
        private static final int TOGETHER = 16;

        private final SequentialField[] fields;
        private final SequentialField.Batch[] batches;
        private final int[][] known;
        private final BitSet wanted;

        Output(SequentialField[] fields, SequentialField.Batch[] batches, int[][] known, BitSet wanted) {
            this.fields = fields;
            this.batches = batches;
            this.known = known;
            this.wanted = wanted;
        }

        void write(Slabs slabs, int first, int count, JointSink sink, Progress progress) {
            int runs = (count + TOGETHER - 1) / TOGETHER;
            progress.forEach(slabs.count() * runs, () -> {
                float[][][] values = new float[Math.min(count, TOGETHER)][][];
                Arrays.setAll(values, k -> slabs.buffer(fields.length));
                return task -> {
                    int from = slabs.from(task / runs);
                    int to = slabs.to(task / runs);
                    int start = task % runs * TOGETHER;
                    int length = Math.min(TOGETHER, count - start);
                    if (wanted.get(from, to).isEmpty()) {
                        return;
                    }
                    float[][] residuals = new float[fields.length][length];
                    for (int row = from; row < to; row++) {
                        mix(row, start, residuals, values, row - from);
                    }
                    for (int k = 0; k < length; k++) {
                        sink.write(first + start + k, from, values[k].clone(), to - from);
                    }
                };
            });
        }

        private void mix(int row, int start, float[][] residuals, float[][][] values, int place) {
            boolean isWanted = wanted.get(row);
            for (int v = 0; v < fields.length; v++) {
                int on = isWanted ? fields[v].sampleAt(row) : -1;
                double measured = on < 0 ? Double.NaN : samples.value(v, known[v][on]);
                if (isWanted) {
                    batches[v].read(row, start, residuals[v]);
                }
                for (int k = 0; k < residuals[v].length; k++) {
                    double sum = 0;
                    for (int q = 0; q <= v; q++) {
                        sum += hierarchy.weight(v, q) * residuals[q][k];
                    }
                    values[k][v][place] = (float) (isWanted && Double.isNaN(measured) ? sum : measured);
                }
            }
        }
    }
}
