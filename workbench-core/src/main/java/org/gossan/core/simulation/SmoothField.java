package org.gossan.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Vector3;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.Structure;

/**
 * Unconditional realisations of a model's structures that can also be read in double precision, as the slopes of a
 * smooth field need. A value depends on the seed, the realisation and the position alone.
 */
public final class SmoothField {
    private final Waves[] waves;

    /** So many realisations from a first one, counted from 0. */
    public SmoothField(List<Structure> structures, Seed seed, int first, int count) {
        waves = IntStream.range(first, first + count)
                .mapToObj(k -> Waves.draw(structures, seed.and("waves").and(k)))
                .toArray(Waves[]::new);
    }

    /** One of these realisations, at offsets from an origin. */
    public double[] at(int realisation, Vector3 origin, List<Vector3> offsets) {
        double[][] places = new double[3][Kernels.FIRST_POINT + Kernels.padded(offsets.size(), Kernels.PADDING)];
        for (int i = 0; i < offsets.size(); i++) {
            places[0][Kernels.FIRST_POINT + i] = offsets.get(i).x();
            places[1][Kernels.FIRST_POINT + i] = offsets.get(i).y();
            places[2][Kernels.FIRST_POINT + i] = offsets.get(i).z();
        }
        double[] sum = new double[places[0].length];
        Waves own = waves[realisation];
        for (int wave = 0; wave < Waves.COUNT; wave++) {
            KernelChoice.BEST.addWave(own, wave, own.phaseAt(wave, origin), places, sum);
        }
        return Arrays.copyOfRange(sum, Kernels.FIRST_POINT, Kernels.FIRST_POINT + offsets.size());
    }

    /** Some of these realisations at a run of rows, in single precision. */
    public float[][] at(int[] realisations, Locations locations, int from, int to, Progress progress) {
        WaveSum sum = WaveSum.at(locations, from, to, KernelChoice.BEST);
        float[][] values = new float[realisations.length][to - from];
        for (int k = 0; k < values.length; k++) {
            progress.checkCancelled();
            sum.sum(waves[realisations[k]], values[k]);
        }
        return values;
    }
}
