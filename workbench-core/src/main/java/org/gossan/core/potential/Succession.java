package org.gossan.core.potential;

import static org.gossan.core.potential.Panels.WIDTH;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Locations;
import org.gossan.core.data.RealisationSink;
import org.gossan.core.simulation.Slabs;
import org.gossan.core.task.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Independent fields, the youngest first, each of which cuts those after it. Domains are numbered through the fields,
 * and within one from the inside outwards, so that a domain has the number of the interface around it. The host rock is
 * the last. A place belongs to the first domain whose interface it is inside.
 */
public final class Succession {
    /**
     * The fields at some places. Every array ends in the row.
     *
     * @param heights the potential less the level, by interface
     * @param variances of those heights
     * @param gradients by field and axis; empty unless asked for
     * @param probabilities by domain
     */
    public record Estimate(float[][] heights, float[][] variances, float[][][] gradients, float[][] probabilities) {}

    private static final int BATCH = 64;
    private static final int SHIFTS = 8;

    private final List<PotentialField> fields;
    private final int[] firsts;

    public Succession(List<PotentialField> fields) {
        this.fields = List.copyOf(fields);
        firsts = new int[fields.size() + 1];
        for (int f = 0; f < fields.size(); f++) {
            firsts[f + 1] = firsts[f] + fields.get(f).evidence().levels();
        }
    }

    public List<PotentialField> fields() {
        return fields;
    }

    /** The number of a field's innermost domain. */
    public int first(int field) {
        return firsts[field];
    }

    /** The number of the host rock, which is also how many interfaces there are. */
    public int host() {
        return firsts[fields.size()];
    }

    /** The potential less the level, by interface and row. */
    public double[][] heights(Locations locations, Progress progress) {
        return IntStream.range(0, fields.size())
                .mapToObj(f -> fields.get(f)
                        .heights(locations, progress.part((double) f / fields.size(), (f + 1.0) / fields.size())))
                .flatMap(Arrays::stream)
                .toArray(double[][]::new);
    }

    /** The domain that the surfaces put each row in. */
    public int[] domains(Locations locations, Progress progress) {
        double[][] heights = heights(locations, progress);
        return IntStream.range(0, locations.size())
                .map(row -> IntStream.range(0, host())
                        .filter(domain -> heights[domain][row] < 0)
                        .findFirst()
                        .orElse(host()))
                .toArray();
    }

    /** A row costs half the square of each field's number of equations. */
    public Estimate estimate(Locations locations, boolean withGradients, Progress progress) {
        int rows = locations.size();
        Estimate estimate = new Estimate(
                new float[host()][rows],
                new float[host()][rows],
                new float[withGradients ? fields.size() : 0][3][rows],
                new float[host() + 1][rows]);
        progress.forEach(Panels.count(rows), () -> {
            List<FieldReader> readers =
                    fields.stream().map(PotentialField::reader).toList();
            return task -> read(readers, Solution.places(locations, task * WIDTH), task * WIDTH, estimate);
        });
        return estimate;
    }

    private void read(List<FieldReader> readers, double[][] places, int first, Estimate estimate) {
        int count = Math.min(WIDTH, estimate.heights[0].length - first);
        double[] uncut = DoubleStream.generate(() -> 1).limit(WIDTH).toArray();
        for (int f = 0; f < readers.size(); f++) {
            FieldReader reader = readers.get(f);
            reader.read(places);
            for (int j = 0; j < count; j++) {
                double within = 0;
                for (int level = 0; level < reader.heights.length; level++) {
                    int domain = firsts[f] + level;
                    double inside = Math.max(within, reader.inside[level][j]);
                    estimate.heights[domain][first + j] = (float) reader.heights[level][j];
                    estimate.variances[domain][first + j] = (float) reader.variances[level][j];
                    estimate.probabilities[domain][first + j] = (float) (uncut[j] * (inside - within));
                    within = inside;
                }
                uncut[j] *= 1 - within;
            }
            if (estimate.gradients.length > 0) {
                double[][] gradients = reader.gradients(places);
                for (int i = 0; i < 3 * count; i++) {
                    estimate.gradients[f][i % 3][first + i / 3] = (float) gradients[i % 3][i / 3];
                }
            }
        }
        for (int j = 0; j < count; j++) {
            estimate.probabilities[host()][first + j] = (float) uncut[j];
        }
    }

    /**
     * Writes the domains' numbers in so many realisations from one, counted from 0, for which the fields must have been made ready. On
     * blocks, a second sink may take each realisation at some other point of every block than its centre. Those points
     * differ between realisations, so that counting them measures volumes without the bias of one lattice.
     */
    public void simulate(
            Locations target,
            int from,
            int count,
            RealisationSink sink,
            @Nullable RealisationSink offCentre,
            Progress progress) {
        Slabs slabs = Slabs.of(target);
        List<Blocks> shifted = offCentre != null && target instanceof Blocks blocks ? shifted(blocks) : List.of();
        for (int start = 0; start < count; start += BATCH) {
            int first = from + start;
            int[] all = IntStream.range(0, Math.min(BATCH, count - start)).toArray();
            Progress part = progress.part((double) start / count, (double) (start + all.length) / count);
            List<FieldRealisations> batches = fields.stream()
                    .map(field -> field.realisations(first, all.length, part.part(0, 0)))
                    .toList();
            part.forEach(
                    slabs.count(),
                    slab -> sink.once("slab " + slab + " from " + first, () -> {
                        Batch batch = new Batch(batches, first, slabs.from(slab), slabs.to(slab));
                        write(batch, all, target, sink, part);
                        for (int s = 0;
                                offCentre != null && !shifted.isEmpty() && s < Math.min(SHIFTS, all.length);
                                s++) {
                            int[] some = IntStream.iterate(s, k -> k < all.length, k -> k + SHIFTS)
                                    .toArray();
                            write(batch, some, shifted.get((first + s) % SHIFTS), offCentre, part);
                        }
                        return new float[0];
                    }));
        }
    }

    /** Each field's realisations from a first one, over a run of rows. */
    private record Batch(List<FieldRealisations> fields, int first, int from, int to) {}

    private void write(Batch batch, int[] chosen, Locations target, RealisationSink sink, Progress progress) {
        float[][] domains = new float[chosen.length][batch.to - batch.from];
        Arrays.stream(domains).forEach(row -> Arrays.fill(row, host()));
        for (int f = fields.size() - 1; f >= 0; f--) {
            batch.fields.get(f).paint(chosen, target, batch.from, batch.to, firsts[f], domains, progress);
        }
        for (int k = 0; k < chosen.length; k++) {
            sink.write(batch.first + chosen[k], batch.from, domains[k], domains[k].length);
        }
    }

    /** Along each axis the shifts take every eighth of a block once, and they come in opposite pairs. */
    private static List<Blocks> shifted(Blocks blocks) {
        Grid grid = blocks.grid();
        int[] cells = blocks.isWholeGrid()
                ? null
                : IntStream.range(0, blocks.size()).map(blocks::cell).toArray();
        int[][] sixteenths = {{1, 7, -5}, {3, -1, 7}, {-5, 3, 1}, {7, 5, 3}};
        return IntStream.range(0, SHIFTS)
                .mapToObj(s -> {
                    int[] by = sixteenths[s / 2];
                    double part = (s % 2 == 0 ? 1 : -1) / 16.0;
                    Grid moved = Grid.of(
                                    grid.place(by[0] * part, by[1] * part, by[2] * part),
                                    grid.blockSize(),
                                    grid.nx(),
                                    grid.ny(),
                                    grid.nz())
                            .rotated(grid.orientation());
                    return cells == null ? Blocks.of(moved) : Blocks.of(moved, cells);
                })
                .toList();
    }
}
