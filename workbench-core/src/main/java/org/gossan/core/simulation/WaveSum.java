package org.gossan.core.simulation;

import org.gossan.core.data.Blocks;
import org.gossan.core.data.Locations;

/** Sums waves at a fixed run of locations, one realisation after another. It owns buffers, so one thread uses it. */
interface WaveSum {
    /** Writes one value for each location. */
    void sum(Waves waves, float[] out);

    /** The faster route for those rows. */
    static WaveSum at(Locations locations, int from, int to, Kernels kernels) {
        if (locations instanceof Blocks blocks) {
            GridWaveSum.Span span = GridWaveSum.Span.of(blocks, from, to);
            if (span.isDense()) {
                return new GridWaveSum(span, kernels);
            }
        }
        return new PointWaveSum(locations, from, to, kernels);
    }
}
