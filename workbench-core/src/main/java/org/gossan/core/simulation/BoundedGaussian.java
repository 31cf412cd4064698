package org.gossan.core.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.gossan.core.data.Points;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.VariogramModel;

/**
 * Draws of a Gaussian field at samples where it is only known to lie between bounds, as logged codes imply.
 *
 * <p>This is Gibbs sampling along directions rather than one value at a time, which hardly moves on a smooth field.
 * The law is {@link OrderedGaussian}, the directions come from {@link MoveBuilder}, and each realisation is the end of
 * its own chain. Time and memory grow a little faster than the number of samples.
 */
public final class BoundedGaussian {
    /**
     * One batch of draws.
     *
     * @param rHat the split R-hat that 99 % of the samples do not exceed, in the worst group of 32 chains
     */
    public record Draws(GaussianField.Known values, double rHat) {}

    /** The fewest sweeps in which convergence can be judged. */
    public static final int FEWEST_SWEEPS = 8;

    /** Chains whose R-hat is no more than this have converged. */
    public static final double CONVERGED = 1.1;

    private static final int FIRST_SWEEPS = 100;
    private static final int WIDTH = Kernels.CHAINS;
    private static final int SETTLE_EVERY = 16;
    private static final int TASK = 512;
    private static final int CLASSES = 3;

    /** The rows of a move up to this size fit in the processor's first cache. */
    private static final int SMALL = 400;

    /** Mirrored steps change a chain's distance from the mean very little, so one sweep in this many makes fresh draws. */
    private static final int DRAW_EVERY = 4;

    /** A field's model, and distinct points, each with a value from its lower bound up to but not including its upper. */
    public record Bounded(Points points, VariogramModel model, double[] lower, double[] upper) {
        private BoundedLaw law(Progress progress) {
            return BoundedLaw.of(points, model, lower, upper, progress);
        }
    }

    private final BoundedLaw bounded;
    private final int[][] parents;
    private final Moves[] moves;

    /** For distinct points, each with a value from its lower bound up to but not including its upper. Bounds may be infinite. */
    public BoundedGaussian(
            Points points, VariogramModel model, double[] lowerBounds, double[] upperBounds, Progress progress) {
        this(BoundedLaw.of(points, model, lowerBounds, upperBounds, progress.part(0, 0.5)), progress.part(0.5, 1));
    }

    private BoundedGaussian(BoundedLaw bounded, Progress progress) {
        this.bounded = bounded;
        int size = bounded.law().size();
        int[] slots = bounded.slots();
        int[] places = new int[size];
        IntStream.range(0, size).forEach(place -> places[slots[place]] = place);
        parents = Arrays.stream(bounded.law().parents)
                .map(own -> Arrays.stream(own).map(place -> slots[place]).toArray())
                .toArray(int[][]::new);
        int tasks = (size + TASK - 1) / TASK;
        moves = new Moves[CLASSES * tasks];
        progress.forEach(tasks, () -> {
            MoveBuilder builder = new MoveBuilder(bounded);
            return task -> {
                List<Move> own = IntStream.range(task * TASK, Math.min(size, (task + 1) * TASK))
                        .mapToObj(slot -> builder.of(places[slot]))
                        .toList();
                IntStream.range(0, CLASSES)
                        .forEach(rank -> moves[rank * tasks + task] = new Moves(
                                own.stream().filter(move -> rank(move) == rank).toList()));
            };
        });
    }

    /** Large moves are made first and apart, or each would drive the values of the small ones from the cache. */
    private static int rank(Move move) {
        return move.size() > 4 * SMALL ? 0 : move.size() > SMALL ? 1 : 2;
    }

    /**
     * Two fields drawn together, the second's samples numbered after the first's. The second is the first times the
     * correlation, plus an independent field with the second's model. Its point i is the first's point shared[i].
     */
    public static BoundedGaussian correlated(
            Bounded first, Bounded second, int[] shared, double correlation, Progress progress) {
        return new BoundedGaussian(
                first.law(progress.part(0, 0.25)).followedBy(second.law(progress.part(0.25, 0.5)), shared, correlation),
                progress.part(0.5, 1));
    }

    /**
     * Draws for so many realisations from the first, which counts from 0. The
     * chains stop early if they converge in fewer than those sweeps.
     */
    public Draws draw(Seed seed, int first, int count, int sweeps, Progress progress) {
        if (sweeps < FEWEST_SWEEPS) {
            throw new IllegalArgumentException("Draws take at least " + FEWEST_SWEEPS + " sweeps");
        }
        int skipped = first % WIDTH;
        float[][] values = new float[Kernels.padded(skipped + count, WIDTH) / WIDTH][];
        double[] rHats = new double[values.length];
        double[] done = new double[values.length];
        progress.reportingTo((activity, fraction) -> {}).forEach(values.length, group -> {
            Chains chains = new Chains(bounded, parents, seed.and("chains").and(first / WIDTH + group));
            rHats[group] = run(chains, sweeps, progress.reportingTo((activity, fraction) -> {
                done[group] = fraction;
                progress.report(Arrays.stream(done).average().orElseThrow());
            }));
            values[group] = chains.values();
        });
        int[] slotOf = Arrays.stream(bounded.places())
                .map(place -> bounded.slots()[place])
                .toArray();
        return new Draws(
                (sample, k) -> values[(skipped + k) / WIDTH][Kernels.row(slotOf[sample]) + (skipped + k) % WIDTH],
                Arrays.stream(rHats).max().orElseThrow());
    }

    /**
     * The run doubles until its last two quarters agree, or until it would pass the most sweeps. Each group of chains
     * decides for itself, so that none depends on how many others there are.
     */
    private double run(Chains chains, int mostSweeps, Progress progress) {
        AtomicInteger swept = new AtomicInteger();
        Runnable sweep = () -> {
            for (Moves run : moves) {
                progress.checkCancelled();
                chains.make(run, (swept.get() + 1) % DRAW_EVERY != 0);
            }
            if (swept.incrementAndGet() % SETTLE_EVERY == 0) {
                chains.settle();
            }
            progress.report(swept.get() / (swept.get() + FIRST_SWEEPS / 2.0));
        };
        chains.start(bounded.startLower(), bounded.startUpper());
        int quarter = Math.min(FIRST_SWEEPS, mostSweeps) / 4;
        IntStream.range(0, 2 * quarter).forEach(i -> sweep.run());
        double rHat;
        do {
            Convergence convergence = new Convergence(parents.length);
            convergence.watch(chains.values(), quarter, sweep);
            convergence.watch(chains.values(), quarter, sweep);
            rHat = convergence.rHat();
            quarter *= 2;
        } while (rHat > CONVERGED && 4 * quarter <= mostSweeps);
        chains.settle();
        progress.report(1);
        return rHat;
    }
}
