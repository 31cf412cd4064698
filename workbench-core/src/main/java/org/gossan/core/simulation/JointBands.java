package org.gossan.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gossan.core.data.Bounds;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Points;
import org.gossan.core.geometry.Search;
import org.gossan.core.kriging.Cokriging;
import org.gossan.core.kriging.DefaultSearch;
import org.gossan.core.kriging.Drift;
import org.gossan.core.kriging.Estimator;
import org.gossan.core.kriging.JointSamples;
import org.gossan.core.kriging.Kriging;
import org.gossan.core.kriging.Support;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.Coregionalisation;
import org.gossan.core.variogram.VariogramModel;

/**
 * Turning bands for a linear model of coregionalisation, conditioned by simple or ordinary cokriging. The variables
 * need not be known at the same places. Those that the model does not correlate are simulated apart, which is quicker.
 * Memory does not grow with the targets, nor with the realisations past {@link GaussianField#BATCH}.
 */
public final class JointBands implements GaussianSimulation {
    /** Variables that the model ties together, directly or through others. */
    private record Group(int[] variables, Coregionalisation model, JointSamples samples, Seed seed) {}

    private final int variables;
    private final List<Group> groups = new ArrayList<>();
    private final Search search;
    private final Drift drift;

    private JointBands(Coregionalisation model, Seed seed, JointSamples samples, Search search, Drift drift) {
        variables = model.variables();
        if (samples.variables() != variables || (drift != Drift.NONE && drift != Drift.CONSTANT)) {
            throw new IllegalArgumentException("Conditioning is simple or ordinary, with a model of the variables");
        }
        this.search = search;
        this.drift = drift;
        for (int[] tied : Coregionalisations.groups(model)) {
            JointSamples own = measured(samples, tied);
            Coregionalisation part = Coregionalisations.part(model, tied);
            groups.add(new Group(
                    tied,
                    own.size() == 0 ? part : Coregionalisations.stabilised(part),
                    own,
                    tied[0] == 0 ? seed : seed.and(tied[0])));
        }
    }

    /** With means of zero. */
    public static JointBands unconditional(Coregionalisation model, Seed seed) {
        return new JointBands(model, seed, noSamples(model.variables()), Search.everything(), Drift.NONE);
    }

    /**
     * Conditioned on Gaussian values. A target takes whatever samples the search finds, however few.
     *
     * @param drift {@link Drift#NONE} for simple cokriging about means of zero, or {@link Drift#CONSTANT} for ordinary
     */
    public static JointBands conditioned(
            Coregionalisation model, Seed seed, JointSamples samples, Search search, Drift drift) {
        return new JointBands(model, seed, samples, search, drift);
    }

    /** Samples of so many variables, of which there are none. */
    public static JointSamples noSamples(int variables) {
        return JointSamples.of(Points.of(List.of()), new int[0], new double[variables][0]);
    }

    /**
     * The search to use when none is given: that of one variable, with fewer samples as there are more variables, since
     * the cost of cokriging goes as the cube of the two multiplied.
     */
    public static Search defaultSearch(Coregionalisation model, JointSamples samples, Bounds targets) {
        int tied = Coregionalisations.groups(model).stream()
                .mapToInt(group -> group.length)
                .max()
                .orElseThrow();
        VariogramModel pooled = Coregionalisations.pooled(model);
        if (samples.size() <= DefaultSearch.SMALL && samples.size() * tied <= Kriging.MOST_SAMPLES) {
            return Search.everything();
        }
        int most = Math.max(16, Math.min(40, 96 / tied));
        return spread(pooled, most, Math.max(4, most / 5), samples, targets);
    }

    /** The nearest by the model's anisotropy, with a limit for each hole where there are enough holes. */
    static Search spread(VariogramModel model, int most, int perHole, JointSamples samples, Bounds targets) {
        Bounds all = samples.size() == 0 ? targets : samples.points().bounds().union(targets);
        Search search = Search.within(DefaultSearch.ellipsoid(model, all), most);
        long holes = Arrays.stream(samples.holes())
                .filter(hole -> hole >= 0)
                .distinct()
                .count();
        return holes * perHole >= most ? search.withMaxPerHole(perHole) : search;
    }

    @Override
    public int simulate(Locations target, BitSet wanted, int first, int count, JointSink sink, Progress progress) {
        List<Optional<Estimator>> solvers =
                groups.stream().map(group -> kriging(group, target)).toList();
        int samples =
                groups.stream().mapToInt(group -> group.samples().size()).max().orElseThrow();
        double setUp = 0.3 * samples / (1.0 + samples + target.size());
        Slabs slabs = Slabs.of(target);
        AtomicInteger unreached = new AtomicInteger();
        for (int done = 0; done < count; done += GaussianField.BATCH) {
            int start = first + done;
            int size = Math.min(GaussianField.BATCH, count - done);
            Progress part = progress.part("simulating", done / (double) count, (done + size) / (double) count);
            List<FieldBatch> batches = new ArrayList<>();
            for (Group group : groups) {
                double share = setUp / groups.size();
                int tied = group.variables().length;
                batches.add(new FieldBatch(
                        new UnconditionalField(group.model(), group.seed(), start, size),
                        group.samples().points(),
                        solvers.get(batches.size()).orElse(null),
                        (datum, k) -> (float) group.samples().value(datum % tied, datum / tied),
                        part.part(batches.size() * share, (batches.size() + 1) * share)));
            }
            unreached.set(0);
            part.part(setUp, 1).forEach(slabs.count(), () -> {
                Worker worker = new Worker(batches, target, slabs, size, part);
                return slab -> unreached.addAndGet((int) sink.once("slab " + slab + " from " + start, () ->
                        new float[] {worker.simulate(wanted, slab, start, sink)})[0]);
            });
        }
        return unreached.get();
    }

    /** Refuses a search that would make too large a system at those targets. Empty with no samples. */
    private Optional<Estimator> kriging(Group group, Locations target) {
        JointSamples samples = group.samples();
        Search any = search.withMinSamples(1);
        if (samples.size() == 0) {
            return Optional.empty();
        }
        if (group.variables().length == 1) {
            Kriging kriging =
                    Kriging.of(samples.points(), samples.holes(), group.model().direct(0), any, drift);
            kriging.checkSize(target);
            return Optional.of(kriging.estimator(new double[samples.size()], 0));
        }
        Cokriging cokriging = Cokriging.of(samples, group.model(), any, drift, Support.POINT);
        cokriging.checkSize(target);
        return Optional.of(cokriging.estimator(new double[group.variables().length]));
    }

    private static JointSamples measured(JointSamples samples, int[] variables) {
        int[] rows = IntStream.range(0, samples.size())
                .filter(sample -> Arrays.stream(variables).anyMatch(v -> !Double.isNaN(samples.value(v, sample))))
                .toArray();
        int[] holes = samples.holes();
        return JointSamples.of(
                samples.points().select(rows),
                Arrays.stream(rows).map(sample -> holes[sample]).toArray(),
                Arrays.stream(variables)
                        .mapToObj(v -> Arrays.stream(rows)
                                .mapToDouble(sample -> samples.value(v, sample))
                                .toArray())
                        .toArray(double[][]::new));
    }

    /** One thread's solvers and buffers. */
    private final class Worker {
        private final List<FieldBatch.Worker> fields;
        private final Slabs slabs;
        private final Progress progress;
        private final float[][][] byGroup;
        private final float[][][] byRealisation;

        Worker(List<FieldBatch> batches, Locations target, Slabs slabs, int size, Progress progress) {
            this.slabs = slabs;
            this.progress = progress;
            fields = batches.stream()
                    .map(batch -> batch.worker(target, progress))
                    .toList();
            byGroup = new float[groups.size()][][];
            byRealisation = new float[size][variables][];
            for (int g = 0; g < byGroup.length; g++) {
                int[] tied = groups.get(g).variables();
                byGroup[g] = slabs.buffer(tied.length * size);
                for (int i = 0; i < byGroup[g].length; i++) {
                    byRealisation[i % size][tied[i / size]] = byGroup[g][i];
                }
            }
        }

        int simulate(BitSet wanted, int slab, int first, JointSink sink) {
            int from = slabs.from(slab);
            int to = slabs.to(slab);
            BitSet others = wanted.get(from, to);
            if (others.isEmpty()) {
                return 0;
            }
            BitSet unreached = new BitSet();
            for (int g = 0; g < byGroup.length; g++) {
                unreached.or(fields.get(g).simulate(from, to, others, byGroup[g]));
            }
            others.flip(0, to - from);
            for (int k = 0; k < byRealisation.length; k++) {
                progress.checkCancelled();
                for (float[] values : byRealisation[k]) {
                    others.stream().forEach(i -> values[i] = Float.NaN);
                }
                sink.write(first + k, from, byRealisation[k].clone(), to - from);
            }
            return unreached.cardinality();
        }
    }
}
