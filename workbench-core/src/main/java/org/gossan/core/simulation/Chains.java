package org.gossan.core.simulation;

/** A group of independent Markov chains of bounded Gaussian values, kept side by side so that one pass moves them all. */
final class Chains {
    private static final int WIDTH = Kernels.CHAINS;
    private static final double FARTHEST_START = 4;

    private final Kernels kernels = KernelChoice.BEST;
    private final OrderedGaussian law;
    private final int[] slots;
    private final int[][] parents;
    private final float[] lower;
    private final float[] upper;
    private final TruncatedNormal random;
    private final float[] values;

    /** Each value's departure from the kriging of its parents, in standard deviations. */
    private final float[] innovations;

    private final float[] sums = new float[WIDTH];
    private final float[] back = new float[WIDTH];
    private final float[] forth = new float[WIDTH];
    private final float[] steps = new float[WIDTH];

    /** With the law's parents given by their slots. */
    Chains(BoundedLaw bounded, int[][] parents, Seed seed) {
        law = bounded.law();
        slots = bounded.slots();
        this.parents = parents;
        lower = bounded.lower();
        upper = bounded.upper();
        random = new TruncatedNormal(seed);
        values = new float[Kernels.row(law.size())];
        innovations = new float[values.length];
    }

    /** Draws each value in turn given the earlier ones, inside bounds that may be tighter than its own. */
    void start(float[] least, float[] most) {
        for (int i = 0; i < law.size(); i++) {
            kernels.dot(parents[i], law.weights[i], 0, parents[i].length, values, sums);
            double deviation = law.deviations[i];
            double low = Math.max(least[i], Math.min(-FARTHEST_START, most[i] - 1));
            double high = Math.min(most[i], Math.max(FARTHEST_START, least[i] + 1));
            for (int chain = 0; chain < WIDTH; chain++) {
                double drawn = random.between((low - sums[chain]) / deviation, (high - sums[chain]) / deviation);
                values[Kernels.row(slots[i]) + chain] = (float) (sums[chain] + deviation * drawn);
            }
        }
        settle();
    }

    /**
     * Makes each move in turn. Gibbs's step is an exact draw from the law on the move's line, between the nearest bounds. A
     * mirrored step is Neal's (2003) overrelaxation: a slice under the density is drawn, and the chain goes to the opposite
     * place in it. That keeps the law too, and carries on in one direction where draws would wander back and forth.
     */
    void make(Moves moves, boolean mirrored) {
        int wall = 0;
        for (int move = 0; move < moves.scales.length; move++) {
            int disturbed = moves.starts[move * Moves.PARTS + Moves.DISTURBED];
            int behind = moves.starts[move * Moves.PARTS + Moves.BACK];
            int ahead = moves.starts[move * Moves.PARTS + Moves.FORTH];
            int moved = moves.starts[move * Moves.PARTS + Moves.MOVED];
            kernels.dot(moves.rows, moves.weights, disturbed, behind, innovations, sums);
            kernels.least(moves.rows, moves.weights, behind, ahead, moves.bounds, wall - behind, values, back);
            kernels.least(moves.rows, moves.weights, ahead, moved, moves.bounds, wall - behind, values, forth);
            wall += moved - behind;
            if (mirrored) {
                mirror(moves.scales[move]);
            } else {
                draw(moves.scales[move]);
            }
            kernels.add(moves.rows, moves.weights, moved, moves.starts[(move + 1) * Moves.PARTS], steps, values);
            kernels.add(moves.rows, moves.weights, disturbed, behind, steps, innovations);
        }
    }

    private void mirror(double scale) {
        for (int chain = 0; chain < WIDTH; chain++) {
            steps[chain] = (float) random.exponential();
        }
        kernels.mirror((float) (1 / (scale * scale)), sums, back, forth, steps);
    }

    private void draw(double scale) {
        double deviation = 1 / scale;
        for (int chain = 0; chain < WIDTH; chain++) {
            double now = sums[chain] * deviation;
            double drawn = random.between(
                    back[chain] > 0 ? now - back[chain] * scale : now,
                    forth[chain] > 0 ? now + forth[chain] * scale : now);
            steps[chain] = (float) ((drawn - now) * deviation);
        }
    }

    /** Clears the rounding that moves gather: values go back inside their bounds, and innovations are worked out anew. */
    void settle() {
        for (int i = 0; i < law.size(); i++) {
            kernels.dot(parents[i], law.weights[i], 0, parents[i].length, values, sums);
            for (int chain = 0; chain < WIDTH; chain++) {
                int at = Kernels.row(slots[i]) + chain;
                values[at] = Math.max(lower[i], Math.min(upper[i], values[at]));
                innovations[at] = (float) ((values[at] - sums[chain]) / law.deviations[i]);
            }
        }
    }

    /** The chains' values, by slot and then by chain. */
    float[] values() {
        return values;
    }
}
