package org.gossan.core.kriging;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** Four rows by one or two vectors at a time. */
final class VectorElimination implements Elimination {
    /** An update may run on into a row's padding, so it can take up to eight lanes. */
    private static final VectorSpecies<Double> COLUMNS = DoubleVector.SPECIES_PREFERRED;

    /** A vector from outside a loop, or carried by one, is cast to this to be used. Else the compiler may box it. */
    private static final Class<? extends DoubleVector> CARRIED =
            DoubleVector.zero(COLUMNS).getClass();

    VectorElimination() {
        if (COLUMNS.length() < 2 || COLUMNS.length() > 2 * ROWS) {
            throw new UnsupportedOperationException("The processor has no vectors of a width that suits");
        }
    }

    @Override
    public void update(double[][] given, double[][] factor, int top, int size) {
        int column = 0;
        for (; column + COLUMNS.length() < top + ROWS; column += 2 * COLUMNS.length()) {
            updateTwo(given, factor, top, size, column);
        }
        if (column < top + ROWS) {
            updateOne(given, factor, top, size, column);
        }
    }

    private static void updateTwo(double[][] given, double[][] factor, int top, int size, int first) {
        int second = first + COLUMNS.length();
        DoubleVector a0 = DoubleVector.fromArray(COLUMNS, given[0], first);
        DoubleVector a1 = DoubleVector.fromArray(COLUMNS, given[0], second);
        DoubleVector b0 = DoubleVector.fromArray(COLUMNS, given[1], first);
        DoubleVector b1 = DoubleVector.fromArray(COLUMNS, given[1], second);
        DoubleVector c0 = DoubleVector.fromArray(COLUMNS, given[2], first);
        DoubleVector c1 = DoubleVector.fromArray(COLUMNS, given[2], second);
        DoubleVector d0 = DoubleVector.fromArray(COLUMNS, given[3], first);
        DoubleVector d1 = DoubleVector.fromArray(COLUMNS, given[3], second);
        for (int k = top + ROWS; k < size; k++) {
            double[] done = factor[k];
            DoubleVector left = DoubleVector.fromArray(COLUMNS, done, first);
            DoubleVector right = DoubleVector.fromArray(COLUMNS, done, second);
            DoubleVector part = DoubleVector.broadcast(COLUMNS, done[top]);
            a0 = CARRIED.cast(a0).sub(left.mul(part));
            a1 = CARRIED.cast(a1).sub(right.mul(part));
            part = DoubleVector.broadcast(COLUMNS, done[top + 1]);
            b0 = CARRIED.cast(b0).sub(left.mul(part));
            b1 = CARRIED.cast(b1).sub(right.mul(part));
            part = DoubleVector.broadcast(COLUMNS, done[top + 2]);
            c0 = CARRIED.cast(c0).sub(left.mul(part));
            c1 = CARRIED.cast(c1).sub(right.mul(part));
            part = DoubleVector.broadcast(COLUMNS, done[top + 3]);
            d0 = CARRIED.cast(d0).sub(left.mul(part));
            d1 = CARRIED.cast(d1).sub(right.mul(part));
        }
        CARRIED.cast(a0).intoArray(factor[top], first);
        CARRIED.cast(a1).intoArray(factor[top], second);
        CARRIED.cast(b0).intoArray(factor[top + 1], first);
        CARRIED.cast(b1).intoArray(factor[top + 1], second);
        CARRIED.cast(c0).intoArray(factor[top + 2], first);
        CARRIED.cast(c1).intoArray(factor[top + 2], second);
        CARRIED.cast(d0).intoArray(factor[top + 3], first);
        CARRIED.cast(d1).intoArray(factor[top + 3], second);
    }

    private static void updateOne(double[][] given, double[][] factor, int top, int size, int column) {
        DoubleVector a = DoubleVector.fromArray(COLUMNS, given[0], column);
        DoubleVector b = DoubleVector.fromArray(COLUMNS, given[1], column);
        DoubleVector c = DoubleVector.fromArray(COLUMNS, given[2], column);
        DoubleVector d = DoubleVector.fromArray(COLUMNS, given[3], column);
        for (int k = top + ROWS; k < size; k++) {
            double[] done = factor[k];
            DoubleVector own = DoubleVector.fromArray(COLUMNS, done, column);
            a = CARRIED.cast(a).sub(own.mul(done[top]));
            b = CARRIED.cast(b).sub(own.mul(done[top + 1]));
            c = CARRIED.cast(c).sub(own.mul(done[top + 2]));
            d = CARRIED.cast(d).sub(own.mul(done[top + 3]));
        }
        CARRIED.cast(a).intoArray(factor[top], column);
        CARRIED.cast(b).intoArray(factor[top + 1], column);
        CARRIED.cast(c).intoArray(factor[top + 2], column);
        CARRIED.cast(d).intoArray(factor[top + 3], column);
    }
}
