package org.gossan.core.simulation;

import java.util.BitSet;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Points;
import org.gossan.core.kriging.Estimator;
import org.gossan.core.kriging.Sweep;
import org.gossan.core.kriging.Weights;
import org.gossan.core.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Some realisations of one or more variables by turning bands, ready to be computed at any locations and on any thread.
 * They are conditioned by adding the kriging of what they miss at the samples. Not API.
 */
public final class FieldBatch {
    private static final int WIDTH = Kernels.CHAINS;

    private final UnconditionalField field;
    private final @Nullable Estimator kriging;
    private final GaussianField.Known known;
    private final int variables;
    private final int count;

    /** By group of realisations, then by sample, variable and realisation. */
    private final float[][] misses;

    /** The known values are numbered by sample and then by variable, and are NaN where there is none. */
    FieldBatch(
            UnconditionalField field,
            Points points,
            @Nullable Estimator kriging,
            GaussianField.Known known,
            Progress progress) {
        this.field = field;
        this.kriging = kriging;
        this.known = known;
        variables = field.variables();
        count = field.count();
        misses = new float[Kernels.padded(count, WIDTH) / WIDTH][Kernels.row(points.size() * variables)];
        Slabs slabs = Slabs.of(points);
        progress.forEach(slabs.count(), () -> {
            float[][] values = slabs.buffer(variables * count);
            return slab -> {
                field.simulate(points, slabs.from(slab), slabs.to(slab), values, progress);
                for (int sample = slabs.from(slab); sample < slabs.to(slab); sample++) {
                    keepMisses(sample, values, sample - slabs.from(slab));
                }
            };
        });
    }

    private void keepMisses(int sample, float[][] values, int place) {
        for (int v = 0; v < variables; v++) {
            int datum = sample * variables + v;
            for (int k = 0; k < count; k++) {
                misses[k / WIDTH][Kernels.row(datum) + k % WIDTH] =
                        known.value(datum, k) - values[v * count + k][place];
            }
        }
    }

    /** A new worker for those targets, for one thread. */
    public Worker worker(Locations target, Progress progress) {
        return new Worker(target, progress);
    }

    /** Computes the batch slab by slab. */
    public final class Worker {
        private final Locations target;
        private final Progress progress;
        private final @Nullable Sweep sweep;
        private final float[] corrections = new float[WIDTH];
        private int[] data = new int[0];
        private float[] weights = new float[0];

        private Worker(Locations target, Progress progress) {
            this.target = target;
            this.progress = progress;
            sweep = kriging == null ? null : kriging.sweep(target.size(), progress);
        }

        /**
         * Fills out[variable × realisations + realisation][row - from] at the wanted places, which count from that first
         * row, and gives those at which the search found no sample for some variable. Other places may get any value.
         */
        public BitSet simulate(int from, int to, BitSet wanted, float[][] out) {
            BitSet unreached = new BitSet();
            if (!wanted.isEmpty()) {
                field.simulate(target, from, to, out, progress);
            }
            if (sweep != null) {
                sweep.weigh(target, wanted.stream().map(place -> from + place).toArray(), (row, found) -> {
                    for (int v = 0; v < variables; v++) {
                        if (found.get(v).outcome().hasWeights()) {
                            correct(found.get(v), v, out, row - from);
                        } else {
                            unreached.set(row - from);
                        }
                    }
                });
            }
            return unreached;
        }

        private void correct(Weights found, int variable, float[][] out, int place) {
            if (data.length != found.count()) {
                data = new int[found.count()];
                weights = new float[data.length];
            }
            for (int i = 0; i < data.length; i++) {
                data[i] = found.sample(i) * variables + found.variable(i);
                weights[i] = (float) found.weight(i);
            }
            if (found.variance() == 0 && copy(found, variable, out, place)) {
                return;
            }
            for (int group = 0; group < misses.length; group++) {
                KernelChoice.BEST.dot(data, weights, 0, data.length, misses[group], corrections);
                int first = variable * count + group * WIDTH;
                for (int k = 0; k < Math.min(WIDTH, count - group * WIDTH); k++) {
                    out[first + k][place] += corrections[k];
                }
            }
        }

        /** A target on a sample takes its value as it is, since rounding could carry a sum across a threshold. */
        private boolean copy(Weights found, int variable, float[][] out, int place) {
            for (int i = 0; i < data.length; i++) {
                if (found.variable(i) == variable && found.weight(i) == 1) {
                    for (int k = 0; k < count; k++) {
                        out[variable * count + k][place] = known.value(data[i], k);
                    }
                    return true;
                }
            }
            return false;
        }
    }
}
