package org.gossan.core.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShape;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels in the Vector API. No sum runs across lanes, so results do not depend on the vectors' width. Each method
 * is kept flat, since a vector passed to a method that is not inlined is boxed.
 */
final class VectorKernels implements Kernels {
    private static final boolean WIDE = FloatVector.SPECIES_PREFERRED.vectorBitSize() >= 256;
    private static final VectorShape SHAPE = FloatVector.SPECIES_PREFERRED.vectorBitSize() == 512
            ? VectorShape.S_512_BIT
            : WIDE ? VectorShape.S_256_BIT : VectorShape.S_128_BIT;
    private static final VectorSpecies<Float> FLOATS = SHAPE.withLanes(float.class);
    private static final VectorSpecies<Integer> INTS = SHAPE.withLanes(int.class);
    private static final VectorSpecies<Double> DOUBLES = SHAPE.withLanes(double.class);
    /** A vector from outside a loop, or carried by one, is cast to this to be used. Else the compiler may box it. */
    private static final Class<? extends FloatVector> FLOAT =
            FloatVector.zero(FLOATS).getClass();

    private static final Class<? extends IntVector> INT = IntVector.zero(INTS).getClass();
    private static final Class<? extends DoubleVector> DOUBLE =
            DoubleVector.zero(DOUBLES).getClass();
    private static final int N = FLOATS.length();
    private static final int[] LANES = IntStream.range(0, N).toArray();

    /** Adding and subtracting this rounds a double to a whole number. */
    private static final double ROUNDER = 0x1.8p52;

    /** A phase's first 23 bits, rounded and added to the bits of 1, make a float from 1 to 2. The API's own conversion may be boxed. */
    private static final int ONE = Float.floatToRawIntBits(1);

    private static final int ROUNDING = 1 << 8;

    private static final float[] ONES = new float[PASS];

    static {
        Arrays.fill(ONES, 1);
    }

    VectorKernels() {
        // Only these processors are sure to have a fused multiply-add, without which the plain kernels are far faster.
        if (!WIDE && !"aarch64".equals(System.getProperty("os.arch"))) {
            throw new UnsupportedOperationException("The processor has neither AVX2 nor NEON");
        }
    }

    @Override
    public void columns(int[] starts, int shift, int[] steps, int column, float[] out) {
        for (int i = 0; i < COLUMNS; i += N) {
            for (int wave = 0; wave < PASS; wave++) {
                IntVector phase = IntVector.fromArray(INTS, LANES, 0)
                        .mul(IntVector.broadcast(INTS, steps[wave]))
                        .add(IntVector.broadcast(INTS, starts[wave] + shift + ROUNDING + (column + i) * steps[wave]));
                FLOAT.cast(INT.cast(phase.lanewise(VectorOperators.LSHR, 9))
                                .add(IntVector.broadcast(INTS, ONE))
                                .reinterpretAsFloats())
                        .intoArray(out, SKEW + wave * COLUMNS + i);
            }
        }
        toCosines(out, SKEW, PASS * COLUMNS, ONES);
    }

    @Override
    public void line(int[][] phases, int shift, int j, int k, float[] amplitudes, float[] out, int at) {
        for (int wave = 0; wave < PASS; wave += N) {
            IntVector phase = IntVector.fromArray(INTS, phases[0], wave)
                    .add(IntVector.broadcast(INTS, shift + ROUNDING))
                    .add(IntVector.fromArray(INTS, phases[1], wave).mul(IntVector.broadcast(INTS, j)))
                    .add(IntVector.fromArray(INTS, phases[2], wave).mul(IntVector.broadcast(INTS, k)));
            FLOAT.cast(INT.cast(phase.lanewise(VectorOperators.LSHR, 9))
                            .add(IntVector.broadcast(INTS, ONE))
                            .reinterpretAsFloats())
                    .intoArray(out, at + wave);
        }
        toCosines(out, at, PASS, amplitudes);
    }

    /** From turns between 1 and 2. The amplitudes repeat after one pass. */
    private static void toCosines(float[] values, int at, int count, float[] amplitudes) {
        FloatVector s1 = FloatVector.broadcast(FLOATS, (float) S1);
        FloatVector s3 = FloatVector.broadcast(FLOATS, (float) S3);
        FloatVector s5 = FloatVector.broadcast(FLOATS, (float) S5);
        FloatVector s7 = FloatVector.broadcast(FLOATS, (float) S7);
        FloatVector s9 = FloatVector.broadcast(FLOATS, (float) S9);
        FloatVector s11 = FloatVector.broadcast(FLOATS, (float) S11);
        for (int i = 0; i < count; i += N) {
            FloatVector s = FloatVector.fromArray(FLOATS, values, at + i)
                    .sub(1.5f)
                    .abs()
                    .sub(0.25f);
            FloatVector q = s.mul(s);
            q.fma(s11, s9)
                    .fma(q, s7)
                    .fma(q, s5)
                    .fma(q, s3)
                    .fma(q, s1)
                    .mul(s)
                    .mul(FloatVector.fromArray(FLOATS, amplitudes, i & (PASS - 1)))
                    .intoArray(values, at + i);
        }
    }

    @Override
    public void multiply(float[] lines, int count, float[] columns, float[] out, int at) {
        for (int line = 0; line < count; line += LINES) {
            for (int i = 0; i < COLUMNS; i += 2 * N) {
                tile(lines, SKEW + line * PASS, columns, SKEW + i, out, at + line * COLUMNS + i);
            }
        }
    }

    /** Six lines by two vectors of the product, held in registers over a whole pass. */
    private static void tile(float[] lines, int line, float[] columns, int column, float[] out, int at) {
        FloatVector a0 = FloatVector.fromArray(FLOATS, out, at);
        FloatVector a1 = FloatVector.fromArray(FLOATS, out, at + N);
        FloatVector b0 = FloatVector.fromArray(FLOATS, out, at + COLUMNS);
        FloatVector b1 = FloatVector.fromArray(FLOATS, out, at + COLUMNS + N);
        FloatVector c0 = FloatVector.fromArray(FLOATS, out, at + 2 * COLUMNS);
        FloatVector c1 = FloatVector.fromArray(FLOATS, out, at + 2 * COLUMNS + N);
        FloatVector d0 = FloatVector.fromArray(FLOATS, out, at + 3 * COLUMNS);
        FloatVector d1 = FloatVector.fromArray(FLOATS, out, at + 3 * COLUMNS + N);
        FloatVector e0 = FloatVector.fromArray(FLOATS, out, at + 4 * COLUMNS);
        FloatVector e1 = FloatVector.fromArray(FLOATS, out, at + 4 * COLUMNS + N);
        FloatVector f0 = FloatVector.fromArray(FLOATS, out, at + 5 * COLUMNS);
        FloatVector f1 = FloatVector.fromArray(FLOATS, out, at + 5 * COLUMNS + N);
        for (int wave = 0; wave < PASS; wave++) {
            FloatVector left = FloatVector.fromArray(FLOATS, columns, column + wave * COLUMNS);
            FloatVector right = FloatVector.fromArray(FLOATS, columns, column + wave * COLUMNS + N);
            FloatVector factor = FloatVector.broadcast(FLOATS, lines[line + wave]);
            a0 = factor.fma(left, a0);
            a1 = factor.fma(right, a1);
            factor = FloatVector.broadcast(FLOATS, lines[line + wave + PASS]);
            b0 = factor.fma(left, b0);
            b1 = factor.fma(right, b1);
            factor = FloatVector.broadcast(FLOATS, lines[line + wave + 2 * PASS]);
            c0 = factor.fma(left, c0);
            c1 = factor.fma(right, c1);
            factor = FloatVector.broadcast(FLOATS, lines[line + wave + 3 * PASS]);
            d0 = factor.fma(left, d0);
            d1 = factor.fma(right, d1);
            factor = FloatVector.broadcast(FLOATS, lines[line + wave + 4 * PASS]);
            e0 = factor.fma(left, e0);
            e1 = factor.fma(right, e1);
            factor = FloatVector.broadcast(FLOATS, lines[line + wave + 5 * PASS]);
            f0 = factor.fma(left, f0);
            f1 = factor.fma(right, f1);
        }
        FLOAT.cast(a0).intoArray(out, at);
        FLOAT.cast(a1).intoArray(out, at + N);
        FLOAT.cast(b0).intoArray(out, at + COLUMNS);
        FLOAT.cast(b1).intoArray(out, at + COLUMNS + N);
        FLOAT.cast(c0).intoArray(out, at + 2 * COLUMNS);
        FLOAT.cast(c1).intoArray(out, at + 2 * COLUMNS + N);
        FLOAT.cast(d0).intoArray(out, at + 3 * COLUMNS);
        FLOAT.cast(d1).intoArray(out, at + 3 * COLUMNS + N);
        FLOAT.cast(e0).intoArray(out, at + 4 * COLUMNS);
        FLOAT.cast(e1).intoArray(out, at + 4 * COLUMNS + N);
        FLOAT.cast(f0).intoArray(out, at + 5 * COLUMNS);
        FLOAT.cast(f1).intoArray(out, at + 5 * COLUMNS + N);
    }

    @Override
    public void addWave(Waves waves, int wave, double phase, double[][] places, double[] sum) {
        DoubleVector east = DoubleVector.broadcast(DOUBLES, waves.east()[wave]);
        DoubleVector north = DoubleVector.broadcast(DOUBLES, waves.north()[wave]);
        DoubleVector up = DoubleVector.broadcast(DOUBLES, waves.up()[wave]);
        DoubleVector start = DoubleVector.broadcast(DOUBLES, phase);
        DoubleVector quarter = DoubleVector.broadcast(DOUBLES, 0.25);
        DoubleVector rounder = DoubleVector.broadcast(DOUBLES, ROUNDER);
        double amplitude = waves.amplitude()[wave];
        DoubleVector s1 = DoubleVector.broadcast(DOUBLES, amplitude * S1);
        DoubleVector s3 = DoubleVector.broadcast(DOUBLES, amplitude * S3);
        DoubleVector s5 = DoubleVector.broadcast(DOUBLES, amplitude * S5);
        DoubleVector s7 = DoubleVector.broadcast(DOUBLES, amplitude * S7);
        DoubleVector s9 = DoubleVector.broadcast(DOUBLES, amplitude * S9);
        DoubleVector s11 = DoubleVector.broadcast(DOUBLES, amplitude * S11);
        double[] x = places[0];
        double[] y = places[1];
        double[] z = places[2];
        for (int i = FIRST_POINT; i < sum.length; i += DOUBLES.length()) {
            DoubleVector turns = DoubleVector.fromArray(DOUBLES, x, i).fma(east, start);
            turns = DoubleVector.fromArray(DOUBLES, y, i).fma(north, turns);
            turns = DoubleVector.fromArray(DOUBLES, z, i).fma(up, turns);
            DoubleVector s = DOUBLE.cast(quarter)
                    .sub(turns.sub(turns.add(rounder).sub(rounder)).abs());
            DoubleVector q = s.mul(s);
            q.fma(s11, s9)
                    .fma(q, s7)
                    .fma(q, s5)
                    .fma(q, s3)
                    .fma(q, s1)
                    .fma(s, DoubleVector.fromArray(DOUBLES, sum, i))
                    .intoArray(sum, i);
        }
    }

    @Override
    public void dot(int[] rows, float[] weights, int from, int to, float[] values, float[] out) {
        for (int chain = 0; chain < CHAINS; chain += 2 * N) {
            FloatVector a = FloatVector.zero(FLOATS);
            FloatVector b = a;
            for (int e = from; e < to; e++) {
                int at = rows[e] * CHAINS + (SKEW + chain);
                FloatVector weight = FloatVector.broadcast(FLOATS, weights[e]);
                a = FloatVector.fromArray(FLOATS, values, at).mul(weight).add(a);
                b = FloatVector.fromArray(FLOATS, values, at + N).mul(weight).add(b);
            }
            FLOAT.cast(a).intoArray(out, chain);
            FLOAT.cast(b).intoArray(out, chain + N);
        }
    }

    @Override
    public void add(int[] rows, float[] weights, int from, int to, float[] steps, float[] values) {
        for (int chain = 0; chain < CHAINS; chain += 2 * N) {
            FloatVector a = FloatVector.fromArray(FLOATS, steps, chain);
            FloatVector b = FloatVector.fromArray(FLOATS, steps, chain + N);
            int e = from;
            // Places are read four ahead, since on some processors a read waits until every earlier write has its
            // address.
            for (; e + 4 <= to; e += 4) {
                int first = rows[e] * CHAINS + (SKEW + chain);
                int second = rows[e + 1] * CHAINS + (SKEW + chain);
                int third = rows[e + 2] * CHAINS + (SKEW + chain);
                int fourth = rows[e + 3] * CHAINS + (SKEW + chain);
                FloatVector weight = FloatVector.broadcast(FLOATS, weights[e]);
                weight.mul(a).add(FloatVector.fromArray(FLOATS, values, first)).intoArray(values, first);
                weight.mul(b)
                        .add(FloatVector.fromArray(FLOATS, values, first + N))
                        .intoArray(values, first + N);
                weight = FloatVector.broadcast(FLOATS, weights[e + 1]);
                weight.mul(a).add(FloatVector.fromArray(FLOATS, values, second)).intoArray(values, second);
                weight.mul(b)
                        .add(FloatVector.fromArray(FLOATS, values, second + N))
                        .intoArray(values, second + N);
                weight = FloatVector.broadcast(FLOATS, weights[e + 2]);
                weight.mul(a).add(FloatVector.fromArray(FLOATS, values, third)).intoArray(values, third);
                weight.mul(b)
                        .add(FloatVector.fromArray(FLOATS, values, third + N))
                        .intoArray(values, third + N);
                weight = FloatVector.broadcast(FLOATS, weights[e + 3]);
                weight.mul(a).add(FloatVector.fromArray(FLOATS, values, fourth)).intoArray(values, fourth);
                weight.mul(b)
                        .add(FloatVector.fromArray(FLOATS, values, fourth + N))
                        .intoArray(values, fourth + N);
            }
            for (; e < to; e++) {
                int at = rows[e] * CHAINS + (SKEW + chain);
                FloatVector weight = FloatVector.broadcast(FLOATS, weights[e]);
                weight.mul(a).add(FloatVector.fromArray(FLOATS, values, at)).intoArray(values, at);
                weight.mul(b).add(FloatVector.fromArray(FLOATS, values, at + N)).intoArray(values, at + N);
            }
        }
    }

    /** Positive floats are ordered as their bits are, and the minimum of ints is one instruction where that of floats is many. */
    @Override
    public void least(
            int[] rows, float[] scales, int from, int to, float[] bounds, int shift, float[] values, float[] out) {
        for (int chain = 0; chain < CHAINS; chain += 2 * N) {
            IntVector a = IntVector.broadcast(INTS, Float.floatToRawIntBits(Float.POSITIVE_INFINITY));
            IntVector b = a;
            for (int e = from; e < to; e++) {
                int at = rows[e] * CHAINS + (SKEW + chain);
                FloatVector bound = FloatVector.broadcast(FLOATS, bounds[e + shift]);
                FloatVector scale = FloatVector.broadcast(FLOATS, scales[e]);
                a = INT.cast(a)
                        .min(FloatVector.fromArray(FLOATS, values, at)
                                .sub(bound)
                                .mul(scale)
                                .reinterpretAsInts());
                b = INT.cast(b)
                        .min(FloatVector.fromArray(FLOATS, values, at + N)
                                .sub(bound)
                                .mul(scale)
                                .reinterpretAsInts());
            }
            FLOAT.cast(INT.cast(a).reinterpretAsFloats()).intoArray(out, chain);
            FLOAT.cast(INT.cast(b).reinterpretAsFloats()).intoArray(out, chain + N);
        }
    }

    @Override
    public void mirror(float variance, float[] sums, float[] back, float[] forth, float[] steps) {
        for (int chain = 0; chain < CHAINS; chain += N) {
            FloatVector now = FloatVector.fromArray(FLOATS, sums, chain).mul(variance);
            FloatVector edge = FloatVector.fromArray(FLOATS, steps, chain)
                    .mul(2 * variance)
                    .add(now.mul(now))
                    .sqrt();
            edge.sub(now)
                    .min(FloatVector.fromArray(FLOATS, forth, chain).max(0))
                    .sub(edge.add(now)
                            .min(FloatVector.fromArray(FLOATS, back, chain).max(0)))
                    .intoArray(steps, chain);
        }
    }
}
