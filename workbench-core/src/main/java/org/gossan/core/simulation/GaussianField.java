package org.gossan.core.simulation;

import java.util.List;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Points;
import org.gossan.core.geometry.Search;
import org.gossan.core.kriging.Drift;
import org.gossan.core.kriging.Kriging;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.VariogramModel;
import org.jspecify.annotations.Nullable;

/**
 * A Gaussian random field of mean zero, simulated by spectral turning bands. It is conditioned by adding the simple
 * kriging of what each realisation misses at the samples. Realisations come in batches, so that memory does not grow
 * with their number and one kriging solution serves a whole batch.
 */
public final class GaussianField {
    /** The most realisations in a batch. */
    public static final int BATCH = 4 * Kernels.CHAINS;

    /** The values that realisations must take at the samples. */
    @FunctionalInterface
    public interface Known {
        /** The realisation is counted from the first of the batch. */
        float value(int sample, int realisation);
    }

    private static final double LEAST_NUGGET = 1e-6;

    private final VariogramModel model;
    private final Seed seed;
    private final Points points;
    private final @Nullable Kriging kriging;

    private GaussianField(VariogramModel model, Seed seed, Points points, @Nullable Kriging kriging) {
        this.model = model;
        this.seed = seed;
        this.points = points;
        this.kriging = kriging;
    }

    public static GaussianField unconditional(VariogramModel model, Seed seed) {
        return new GaussianField(model, seed, Points.of(List.of()), null);
    }

    /** Conditioned at distinct points. A target takes whatever samples the search finds, however few. */
    public static GaussianField conditioned(
            VariogramModel model, Seed seed, Points points, int[] holes, Search search) {
        if (points.size() == 0) {
            return unconditional(model, seed);
        }
        VariogramModel stable = stabilised(model);
        return new GaussianField(
                stable, seed, points, Kriging.of(points, holes, stable, search.withMinSamples(1), Drift.NONE));
    }

    /** A millionth of the sill as nugget keeps the large weights of a smooth model from magnifying the rounding of floats. */
    static VariogramModel stabilised(VariogramModel model) {
        return new VariogramModel(Math.max(model.nugget(), LEAST_NUGGET * model.sill()), model.structures());
    }

    /** Refuses a search that would make too large a kriging system at those targets. */
    public void check(Locations targets) {
        if (kriging != null) {
            kriging.checkSize(targets);
        }
    }

    /** Prepares up to {@link #BATCH} realisations, counted from 0. */
    public FieldBatch batch(int first, int count, Known known, Progress progress) {
        if (count < 1 || count > BATCH) {
            throw new IllegalArgumentException("A batch has from 1 to " + BATCH + " realisations");
        }
        return new FieldBatch(
                new UnconditionalField(model, seed, first, count),
                points,
                kriging == null ? null : kriging.estimator(new double[points.size()], 0),
                known,
                progress);
    }
}
