package org.gossan.core.simulation;

import java.util.Arrays;
import java.util.BitSet;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Vector3;

/**
 * Sums waves on blocks as two matrix products. As cos(a ± b) = cos a cos b ∓ sin a sin b, the field is a table over the
 * lines (y, z) times a table along x, and no cosine is taken for a block. Taking b from the middle of the lines makes each
 * product serve the blocks on both sides.
 */
final class GridWaveSum implements WaveSum {
    private static final int PASS = Kernels.PASS;
    private static final int COLUMNS = Kernels.COLUMNS;

    /** A block costs about this many times less in the product than as a point. */
    private static final int ADVANTAGE = 12;

    private static final int QUARTER_TURN = 1 << 30;

    private final Kernels kernels;
    private final Span span;
    private final Vector3 origin;
    private final Vector3[] edges;
    private final int[] northSteps;
    private final int[] upSteps;

    /** Each block's place in the products, and 1 or -1 for its side of the middle. */
    private final int[] places;

    private final float[] sides;

    /** For the waves of one pass: at the origin, and for a step north and a step up. */
    private final int[][] phases = new int[3][PASS];

    private final int[] eastSteps = new int[PASS];
    private final int[] halfSteps = new int[PASS];
    private final float[] amplitudes = new float[PASS];
    private final float[] overLines;
    private final float[] alongX = new float[Kernels.SKEW + PASS * COLUMNS];
    private final float[] even;
    private final float[] odd;

    /** The lines that some blocks lie on, in rising order, and half the stretch of x that they cover, in blocks. */
    record Span(Blocks blocks, int from, int to, int[] lines, int west, int half) {
        static Span of(Blocks blocks, int from, int to) {
            int nx = blocks.grid().nx();
            BitSet lines = new BitSet();
            int west = nx;
            int east = 0;
            for (int row = from; row < to; row++) {
                lines.set(blocks.cell(row) / nx);
                west = Math.min(west, blocks.cell(row) % nx);
                east = Math.max(east, blocks.cell(row) % nx);
            }
            return new Span(blocks, from, to, lines.stream().toArray(), west, (east - west) / 2 + 1);
        }

        int height() {
            return Kernels.padded(lines.length, Kernels.LINES);
        }

        int width() {
            return Kernels.padded(half, COLUMNS);
        }

        /** Whether the blocks fill enough of their rectangle for the products to pay. */
        boolean isDense() {
            return 2L * height() * width() <= (long) ADVANTAGE * (to - from);
        }
    }

    GridWaveSum(Span span, Kernels kernels) {
        this.kernels = kernels;
        this.span = span;
        Grid grid = span.blocks.grid();
        int firstJ = span.lines[0] % grid.ny();
        int firstK = span.lines[0] / grid.ny();
        origin = grid.place(span.west + span.half, firstJ + 0.5, firstK + 0.5);
        edges = new Vector3[] {grid.edge(0), grid.edge(1), grid.edge(2)};
        northSteps =
                Arrays.stream(span.lines).map(line -> line % grid.ny() - firstJ).toArray();
        upSteps =
                Arrays.stream(span.lines).map(line -> line / grid.ny() - firstK).toArray();
        places = new int[span.to - span.from];
        sides = new float[places.length];
        int line = 0;
        for (int i = 0; i < places.length; i++) {
            int cell = span.blocks.cell(span.from + i);
            line = span.lines[line] == cell / grid.nx() ? line : Arrays.binarySearch(span.lines, cell / grid.nx());
            int east = cell % grid.nx() - span.west - span.half;
            int column = east < 0 ? -1 - east : east;
            places[i] = Kernels.SKEW + (column / COLUMNS * span.height() + line) * COLUMNS + column % COLUMNS;
            sides[i] = east < 0 ? -1 : 1;
        }
        overLines = new float[Kernels.SKEW + span.height() * PASS];
        even = new float[Kernels.SKEW + span.height() * span.width()];
        odd = new float[even.length];
    }

    @Override
    public void sum(Waves waves, float[] out) {
        Arrays.fill(even, 0);
        Arrays.fill(odd, 0);
        for (int first = 0; first < Waves.COUNT; first += PASS) {
            prepare(waves, first);
            addPass(0, even);
            addPass(-QUARTER_TURN, odd);
        }
        for (int i = 0; i < places.length; i++) {
            out[i] = even[places[i]] - sides[i] * odd[places[i]];
        }
    }

    private void prepare(Waves waves, int first) {
        for (int w = 0; w < PASS; w++) {
            double east = advance(waves, first + w, edges[0]);
            eastSteps[w] = fixed(east);
            halfSteps[w] = fixed(east / 2);
            phases[0][w] = fixed(waves.phaseAt(first + w, origin));
            phases[1][w] = fixed(advance(waves, first + w, edges[1]));
            phases[2][w] = fixed(advance(waves, first + w, edges[2]));
            amplitudes[w] = (float) waves.amplitude()[first + w];
        }
    }

    /** The product of cosines, or with a shift of a quarter turn that of sines. */
    private void addPass(int shift, float[] product) {
        for (int line = 0; line < northSteps.length; line++) {
            kernels.line(
                    phases, shift, northSteps[line], upSteps[line], amplitudes, overLines, Kernels.SKEW + line * PASS);
        }
        for (int column = 0; column < span.half; column += COLUMNS) {
            kernels.columns(halfSteps, shift, eastSteps, column, alongX);
            kernels.multiply(overLines, span.height(), alongX, product, Kernels.SKEW + column * span.height());
        }
    }

    /** A wave's gain in phase over one block's edge, which need not lie along east, north or up. */
    private static double advance(Waves waves, int wave, Vector3 edge) {
        return waves.east()[wave] * edge.x() + waves.north()[wave] * edge.y() + waves.up()[wave] * edge.z();
    }

    /** Adding 2^20 leaves a fraction's first 32 bits as the last of the double. */
    private static int fixed(double turns) {
        return (int) Double.doubleToRawLongBits(Waves.fraction(turns) + 0x1p20);
    }
}
