package org.gossan.core.simulation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gossan.core.data.Points;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.geometry.NeighbourSearch;
import org.gossan.core.geometry.Neighbours;
import org.gossan.core.geometry.Search;
import org.gossan.core.kriging.LaneKriging;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.VariogramModel;

/**
 * Sequential simulation of one Gaussian field of mean zero. All realisations follow one path, so a node's weights are
 * solved once for a whole batch. They do not depend on values either, so a stretch of the path is solved on all threads
 * before it is walked.
 */
final class SequentialField {
    /** Realisations are kept side by side in groups of up to this many, which is one line of the cache. */
    private static final int GROUP = 16;

    /** A group's width is a multiple of this. */
    static final int LANES = 4;

    private static final int WEIGHTS_A_STRETCH = 1 << 20;

    private final VariogramModel model;
    private final double sill;
    private final boolean ordinary;
    private final Seed seed;
    private final Points samples;
    private final Ellipsoid metric;
    private final int most;
    private final NeighbourSearch amongSamples;
    private final NodePath path;
    private final Map<Integer, Integer> sampleAtStep = new ConcurrentHashMap<>();
    private final AtomicInteger alone = new AtomicInteger();

    /** The search must have finite radii and a limit on its samples, which counts nodes too. */
    SequentialField(
            VariogramModel model,
            boolean ordinary,
            Seed seed,
            Points samples,
            int[] holes,
            Search search,
            NodePath path) {
        this.model = model;
        sill = model.sill();
        this.ordinary = ordinary;
        this.seed = seed;
        this.samples = samples;
        this.path = path;
        metric = search.ellipsoid();
        most = search.maxSamples();
        amongSamples = NeighbourSearch.of(samples, holes, search.withMinSamples(1));
    }

    /** The samples and nodes that each realisation needs room for. */
    int size() {
        return samples.size() + path.size();
    }

    /** Once a batch has been made: the sample that a row lies on, or -1. */
    int sampleAt(int row) {
        return sampleAtStep.isEmpty() ? -1 : sampleAtStep.getOrDefault(path.stepOf(row), -1);
    }

    /** Once a batch has been made: how many nodes had no neighbour of either kind. */
    int alone() {
        return alone.get();
    }

    /** Realisations that are counted from 0. */
    Batch batch(int first, int count, GaussianField.Known known, Progress progress) {
        Batch batch = new Batch(first, count, known);
        int length = Math.max(1, Math.min(path.size(), WEIGHTS_A_STRETCH / most));
        int perTask = (int) Math.max(LaneKriging.LANES, Math.min(512, 3e7 / Math.pow(most, 3)));
        Stretch stretch = new Stretch(length);
        alone.set(0);
        for (int start = 0; start < path.size(); start += length) {
            int from = start;
            int to = Math.min(path.size(), from + length);
            Progress part = progress.part(from / (double) path.size(), to / (double) path.size());
            part.part(0, 0.8).forEach((to - from + perTask - 1) / perTask, () -> {
                Stretch.Solver solver = stretch.new Solver(from);
                return task -> solver.solve(from + task * perTask, Math.min(to, from + (task + 1) * perTask));
            });
            part.part(0.8, 1).forEach(batch.groups.length, group -> batch.walk(group, stretch, from, to));
        }
        return batch;
    }

    /** The weights of some consecutive steps. */
    private final class Stretch {
        private final int[] counts;
        private final float[] deviations;

        /** Samples are numbered first, and then nodes by their steps. */
        private final int[] sources;

        private final float[] weights;

        Stretch(int length) {
            counts = new int[length];
            deviations = new float[length];
            sources = new int[length * most];
            weights = new float[length * most];
        }

        /** One thread's searches and systems. */
        final class Solver {
            private final NodePath.Cursor nodes = path.cursor();
            private final Neighbours cursor = amongSamples.cursor();
            private final NodeNeighbours near = new NodeNeighbours(most);
            private final LaneKriging kriging = LaneKriging.of(model, ordinary, most, path.size());
            private final int[] waiting = new int[LaneKriging.LANES];
            private final int first;
            private int lanes;

            /** For the stretch that starts at that step. */
            Solver(int first) {
                this.first = first;
            }

            void solve(int from, int to) {
                for (int step = from; step < to; step++) {
                    nodes.find(step, near);
                    addSamples(path.place(step), cursor, near);
                    int on = near.coincident();
                    if (on >= 0) {
                        copy(step, on);
                    } else {
                        place(step - first);
                    }
                    if (lanes == waiting.length || (lanes > 0 && step == to - 1)) {
                        finish();
                    }
                }
            }

            private void copy(int step, int on) {
                counts[step - first] = 1;
                deviations[step - first] = 0;
                sources[(step - first) * most] = source(near, on);
                weights[(step - first) * most] = 1;
                if (on >= near.nodes) {
                    sampleAtStep.put(step, near.index[on]);
                }
            }

            private void place(int node) {
                counts[node] = near.count;
                kriging.start(lanes, near.count);
                for (int i = 0; i < near.count; i++) {
                    sources[node * most + i] = source(near, i);
                    kriging.place(lanes, i, near.east[i], near.north[i], near.up[i]);
                }
                for (int i = near.onLattice ? near.nodes : 0; i < near.count; i++) {
                    if (near.repeats(i)) {
                        kriging.drop(lanes, i);
                    }
                }
                if (near.count == 0) {
                    alone.incrementAndGet();
                }
                waiting[lanes++] = node;
            }

            private void finish() {
                kriging.solve(lanes);
                for (int lane = 0; lane < lanes; lane++) {
                    int node = waiting[lane];
                    deviations[node] = (float) Math.sqrt(Math.max(0, sill + kriging.change(lane, 0)));
                    for (int i = 0; i < counts[node]; i++) {
                        weights[node * most + i] = (float) kriging.weight(lane, 0, i, 0);
                    }
                }
                lanes = 0;
            }
        }

        private int source(NodeNeighbours near, int i) {
            return near.index[i] + (i < near.nodes ? samples.size() : 0);
        }

        private void addSamples(Vector3 place, Neighbours cursor, NodeNeighbours near) {
            int count = cursor.findWithin(near.isFull() ? near.distance[most - 1] : 1, place.x(), place.y(), place.z());
            for (int i = 0; i < count; i++) {
                int sample = cursor.index(i);
                double dx = samples.x(sample) - place.x();
                double dy = samples.y(sample) - place.y();
                double dz = samples.z(sample) - place.z();
                if (!near.offerSample(sample, dx, dy, dz, metric.distance(dx, dy, dz))) {
                    return;
                }
            }
        }
    }

    /** Some realisations at every sample and node. */
    final class Batch {
        private final float[][] groups;
        private final int[] widths;
        private final int widest;
        private final long[] noiseSeeds;

        private Batch(int first, int count, GaussianField.Known known) {
            widest = (size() + 2L) * GROUP < Integer.MAX_VALUE ? GROUP : 2 * LANES;
            int padded = Kernels.padded(count, LANES);
            noiseSeeds = IntStream.range(first, first + padded)
                    .mapToLong(k -> seed.and("noise").and(k).value())
                    .toArray();
            groups = new float[(padded + widest - 1) / widest][];
            widths = new int[groups.length];
            for (int group = 0; group < groups.length; group++) {
                widths[group] = Math.min(widest, padded - group * widest);
                groups[group] = new float[Kernels.SKEW + size() * widths[group]];
                for (int sample = 0; sample < samples.size(); sample++) {
                    for (int lane = 0; lane < widths[group] && group * widest + lane < count; lane++) {
                        groups[group][Kernels.SKEW + sample * widths[group] + lane] =
                                known.value(sample, group * widest + lane);
                    }
                }
            }
        }

        /** Fills an array with a row's realisations, from a multiple of 16 after the first of the batch. */
        void read(int row, int first, float[] out) {
            int node = samples.size() + path.stepOf(row);
            for (int done = 0; done < out.length; done += widest) {
                int group = (first + done) / widest;
                System.arraycopy(
                        groups[group],
                        Kernels.SKEW + node * widths[group],
                        out,
                        done,
                        Math.min(widest, out.length - done));
            }
        }

        private void walk(int group, Stretch stretch, int from, int to) {
            float[] values = groups[group];
            int width = widths[group];
            for (int step = from; step < to; step++) {
                int own = Kernels.SKEW + (samples.size() + step) * width;
                long node = Seed.mix(path.identity(step));
                for (int lane = 0; lane < width; lane++) {
                    values[own + lane] = stretch.deviations[step - from]
                            * (float) Seed.gaussian(noiseSeeds[group * widest + lane] + node);
                }
                for (int lane = 0; lane < width; lane += LANES) {
                    addKriged(stretch, step - from, values, width, lane, own + lane);
                }
            }
        }

        private void addKriged(Stretch stretch, int node, float[] values, int width, int lane, int own) {
            float a = 0;
            float b = 0;
            float c = 0;
            float d = 0;
            int end = node * most + stretch.counts[node];
            for (int i = node * most; i < end; i++) {
                int at = stretch.sources[i] * width + (Kernels.SKEW + lane);
                float weight = stretch.weights[i];
                a += weight * values[at];
                b += weight * values[at + 1];
                c += weight * values[at + 2];
                d += weight * values[at + 3];
            }
            values[own] += a;
            values[own + 1] += b;
            values[own + 2] += c;
            values[own + 3] += d;
        }
    }
}
