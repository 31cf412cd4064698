package org.gossan.core.simulation;

import java.util.function.DoubleUnaryOperator;
import org.gossan.core.data.Locations;
import org.gossan.core.data.RealisationSink;
import org.gossan.core.data.Samples;
import org.gossan.core.geometry.Search;
import org.gossan.core.kriging.Drift;
import org.gossan.core.kriging.JointSamples;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.Coregionalisation;
import org.gossan.core.variogram.VariogramModel;

/** A short way for tests to simulate one variable with {@link JointBands}. */
public final class TurningBands {
    private final JointBands bands;
    private final DoubleUnaryOperator back;

    private TurningBands(JointBands bands, DoubleUnaryOperator back) {
        this.bands = bands;
        this.back = back;
    }

    public static TurningBands unconditional(VariogramModel model, Seed seed) {
        return new TurningBands(
                JointBands.unconditional(Coregionalisation.of(model), seed), DoubleUnaryOperator.identity());
    }

    /** Conditioned on samples that are Gaussian, with a mean of zero. */
    public static TurningBands conditioned(VariogramModel model, Seed seed, Samples samples, Search search) {
        JointSamples known = JointSamples.of(samples.points(), samples.holes(), new double[][] {samples.values()});
        return new TurningBands(
                JointBands.conditioned(Coregionalisation.of(model), seed, known, search, Drift.NONE),
                DoubleUnaryOperator.identity());
    }

    /** With each Gaussian value passed through a back-transform. */
    TurningBands transformedBy(DoubleUnaryOperator backTransform) {
        return new TurningBands(bands, backTransform);
    }

    /** Writes realisations 0 to count - 1, and gives the number of targets that the search found no sample for. */
    public int simulate(Locations target, int count, RealisationSink sink, Progress progress) {
        JointSink transformed = (realisation, firstRow, values, rows) -> {
            for (int i = 0; i < rows; i++) {
                values[0][i] = (float) back.applyAsDouble(values[0][i]);
            }
            sink.write(realisation, firstRow, values[0], rows);
        };
        return bands.simulate(target, count, transformed, progress);
    }
}
