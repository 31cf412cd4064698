package org.gossan.core.simulation;

import java.util.Arrays;
import org.gossan.core.data.Locations;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.Coregionalisation;
import org.gossan.core.variogram.VariogramModel;

/**
 * Realisations of Gaussian fields of mean zero. A value depends on the seed, the realisation and the position alone, so
 * the field at the samples and on any target is the same field.
 */
final class UnconditionalField {
    /** By realisation, then by variable. */
    private final Waves[][] waves;

    private final long[][] noiseSeeds;
    private final double[][] nugget;

    UnconditionalField(VariogramModel model, Seed seed, int firstRealisation, int count) {
        this(Coregionalisation.of(model), seed, firstRealisation, count);
    }

    UnconditionalField(Coregionalisation model, Seed seed, int firstRealisation, int count) {
        JointWaves joint = new JointWaves(model);
        waves = new Waves[count][];
        noiseSeeds = new long[count][model.variables()];
        for (int k = 0; k < count; k++) {
            waves[k] = joint.draw(seed.and("waves").and(firstRealisation + k));
            Seed noise = seed.and("nugget").and(firstRealisation + k);
            Arrays.setAll(noiseSeeds[k], v -> (v == 0 ? noise : noise.and(v)).value());
        }
        nugget = SillFactor.of(model.variables(), model::nugget);
    }

    int variables() {
        return nugget.length;
    }

    int count() {
        return waves.length;
    }

    /** Fills out[variable × realisations + realisation][row - from]. */
    void simulate(Locations locations, int from, int to, float[][] out, Progress progress) {
        WaveSum sum = WaveSum.at(locations, from, to, KernelChoice.BEST);
        long[] places = new long[to - from];
        for (int i = 0; i < places.length; i++) {
            places[i] = hash(locations, from + i);
        }
        float[] noise = new float[places.length];
        for (int k = 0; k < waves.length; k++) {
            for (int v = 0; v < nugget.length; v++) {
                progress.checkCancelled();
                sum.sum(waves[k][v], out[v * waves.length + k]);
            }
            for (int q = 0; q < nugget.length; q++) {
                if (nugget[q][q] > 0) {
                    draw(noiseSeeds[k][q], places, noise);
                }
                for (int v = q; v < nugget.length; v++) {
                    if (nugget[v][q] != 0) {
                        add((float) nugget[v][q], noise, out[v * waves.length + k]);
                    }
                }
            }
        }
    }

    private static void draw(long seed, long[] places, float[] noise) {
        for (int i = 0; i < places.length; i++) {
            noise[i] = (float) Seed.gaussian(seed + places[i]);
        }
    }

    private static void add(float deviation, float[] noise, float[] values) {
        for (int i = 0; i < noise.length; i++) {
            values[i] += deviation * noise[i];
        }
    }

    static long hash(Locations locations, int row) {
        long hash = Seed.mix(Math.round(locations.x(row) / Locations.COINCIDENT));
        hash = Seed.mix(hash + Math.round(locations.y(row) / Locations.COINCIDENT));
        return Seed.mix(hash + Math.round(locations.z(row) / Locations.COINCIDENT));
    }
}
