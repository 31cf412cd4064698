package org.gossan.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Vector3;

/** Sums waves at scattered points, with a polynomial cosine of phases reduced in doubles from a local origin. */
final class PointWaveSum implements WaveSum {
    /** Few enough points to stay in the first cache while all waves pass over them. */
    private static final int RUN = 512;

    private final Kernels kernels;
    private final Vector3 origin;
    private final int count;
    private final List<double[][]> runs = new ArrayList<>();
    private final double[] phases = new double[Waves.COUNT];

    PointWaveSum(Locations locations, int from, int to, Kernels kernels) {
        this.kernels = kernels;
        this.origin = locations.at(from);
        this.count = to - from;
        for (int start = from; start < to; start += RUN) {
            int length = Math.min(RUN, to - start);
            double[][] places = new double[3][Kernels.FIRST_POINT + Kernels.padded(length, Kernels.PADDING)];
            for (int i = 0; i < length; i++) {
                places[0][Kernels.FIRST_POINT + i] = locations.x(start + i) - origin.x();
                places[1][Kernels.FIRST_POINT + i] = locations.y(start + i) - origin.y();
                places[2][Kernels.FIRST_POINT + i] = locations.z(start + i) - origin.z();
            }
            runs.add(places);
        }
    }

    @Override
    public void sum(Waves waves, float[] out) {
        Arrays.setAll(phases, wave -> waves.phaseAt(wave, origin));
        for (int run = 0; run < runs.size(); run++) {
            double[][] places = runs.get(run);
            double[] sum = new double[places[0].length];
            for (int wave = 0; wave < Waves.COUNT; wave++) {
                kernels.addWave(waves, wave, phases[wave], places, sum);
            }
            for (int i = 0; i < RUN && run * RUN + i < count; i++) {
                out[run * RUN + i] = (float) sum[Kernels.FIRST_POINT + i];
            }
        }
    }
}
