package org.gossan.core.potential;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The panels' loops in the Vector API. They have no fused multiply-add, so that they round as the plain ones do. */
final class VectorPanels implements Panels {
    private static final VectorSpecies<Double> DOUBLES = DoubleVector.SPECIES_PREFERRED;
    private static final int N = DOUBLES.length();

    /** A vector from outside a loop, or carried by one, is cast to this to be used. Else the compiler may box it. */
    private static final Class<? extends DoubleVector> DOUBLE =
            DoubleVector.zero(DOUBLES).getClass();

    VectorPanels() {
        if (N < 2 || 2 * N > WIDTH) {
            throw new UnsupportedOperationException("The processor has no vectors of a width that suits");
        }
    }

    @Override
    public void subtract(
            double[][] matrix,
            int first,
            int last,
            int shift,
            double[] panel,
            int from,
            int to,
            double[] out,
            int row) {
        for (int column = 0; column < WIDTH; column += 2 * N) {
            tile(
                    matrix,
                    first,
                    last,
                    from - shift,
                    to - shift,
                    panel,
                    from * WIDTH + column,
                    out,
                    row * WIDTH + column);
        }
    }

    /** Four rows by two vectors, held in registers over the whole depth. */
    private static void tile(
            double[][] matrix, int first, int last, int from, int to, double[] panel, int start, double[] out, int at) {
        double[] a = matrix[first];
        double[] b = matrix[Math.min(last, first + 1)];
        double[] c = matrix[Math.min(last, first + 2)];
        double[] d = matrix[Math.min(last, first + 3)];
        DoubleVector a0 = DoubleVector.fromArray(DOUBLES, out, at);
        DoubleVector a1 = DoubleVector.fromArray(DOUBLES, out, at + N);
        DoubleVector b0 = DoubleVector.fromArray(DOUBLES, out, at + WIDTH);
        DoubleVector b1 = DoubleVector.fromArray(DOUBLES, out, at + WIDTH + N);
        DoubleVector c0 = DoubleVector.fromArray(DOUBLES, out, at + 2 * WIDTH);
        DoubleVector c1 = DoubleVector.fromArray(DOUBLES, out, at + 2 * WIDTH + N);
        DoubleVector d0 = DoubleVector.fromArray(DOUBLES, out, at + 3 * WIDTH);
        DoubleVector d1 = DoubleVector.fromArray(DOUBLES, out, at + 3 * WIDTH + N);
        int place = start;
        for (int k = from; k < to; k++) {
            DoubleVector r0 = DoubleVector.fromArray(DOUBLES, panel, place);
            DoubleVector r1 = DoubleVector.fromArray(DOUBLES, panel, place + N);
            place += WIDTH;
            DoubleVector factor = DoubleVector.broadcast(DOUBLES, a[k]);
            a0 = DOUBLE.cast(a0).sub(factor.mul(r0));
            a1 = DOUBLE.cast(a1).sub(factor.mul(r1));
            factor = DoubleVector.broadcast(DOUBLES, b[k]);
            b0 = DOUBLE.cast(b0).sub(factor.mul(r0));
            b1 = DOUBLE.cast(b1).sub(factor.mul(r1));
            factor = DoubleVector.broadcast(DOUBLES, c[k]);
            c0 = DOUBLE.cast(c0).sub(factor.mul(r0));
            c1 = DOUBLE.cast(c1).sub(factor.mul(r1));
            factor = DoubleVector.broadcast(DOUBLES, d[k]);
            d0 = DOUBLE.cast(d0).sub(factor.mul(r0));
            d1 = DOUBLE.cast(d1).sub(factor.mul(r1));
        }
        DOUBLE.cast(a0).intoArray(out, at);
        DOUBLE.cast(a1).intoArray(out, at + N);
        DOUBLE.cast(b0).intoArray(out, at + WIDTH);
        DOUBLE.cast(b1).intoArray(out, at + WIDTH + N);
        DOUBLE.cast(c0).intoArray(out, at + 2 * WIDTH);
        DOUBLE.cast(c1).intoArray(out, at + 2 * WIDTH + N);
        DOUBLE.cast(d0).intoArray(out, at + 3 * WIDTH);
        DOUBLE.cast(d1).intoArray(out, at + 3 * WIDTH + N);
    }

    @Override
    public void addValue(double[] place, double[][] targets, double sill, double[] panel, int row) {
        for (int j = 0; j < WIDTH; j += N) {
            DoubleVector u = DoubleVector.fromArray(DOUBLES, targets[0], j).sub(place[0]);
            DoubleVector v = DoubleVector.fromArray(DOUBLES, targets[1], j).sub(place[1]);
            DoubleVector w = DoubleVector.fromArray(DOUBLES, targets[2], j).sub(place[2]);
            DoubleVector q = u.mul(u).add(v.mul(v)).add(w.mul(w)).min(1);
            q.mul(0.75)
                    .add(-3.5)
                    .mul(q)
                    .add(8.75)
                    .mul(q.sqrt())
                    .add(-7)
                    .mul(q)
                    .add(1)
                    .mul(sill)
                    .add(DoubleVector.fromArray(DOUBLES, panel, row * WIDTH + j))
                    .intoArray(panel, row * WIDTH + j);
        }
    }

    @Override
    public void addSlope(double[] place, double[][] targets, double sill, double[] panel, int row) {
        for (int j = 0; j < WIDTH; j += N) {
            DoubleVector u = DoubleVector.fromArray(DOUBLES, targets[0], j).sub(place[0]);
            DoubleVector v = DoubleVector.fromArray(DOUBLES, targets[1], j).sub(place[1]);
            DoubleVector w = DoubleVector.fromArray(DOUBLES, targets[2], j).sub(place[2]);
            DoubleVector q = u.mul(u).add(v.mul(v)).add(w.mul(w)).min(1);
            DoubleVector along = u.mul(place[3]).add(v.mul(place[4])).add(w.mul(place[5]));
            DoubleVector fall =
                    q.mul(5.25).add(-17.5).mul(q).add(26.25).mul(q.sqrt()).add(-14);
            DoubleVector.fromArray(DOUBLES, panel, row * WIDTH + j)
                    .sub(fall.mul(along).mul(sill))
                    .intoArray(panel, row * WIDTH + j);
        }
    }
}
