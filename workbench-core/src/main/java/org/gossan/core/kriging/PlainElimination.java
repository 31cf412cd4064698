package org.gossan.core.kriging;

/** Four rows by two columns at a time, so that the processor has eight sums to work on at once. */
final class PlainElimination implements Elimination {
    @Override
    public void update(double[][] given, double[][] factor, int top, int size) {
        for (int c = 0; c < top + ROWS; c += 2) {
            double a0 = given[0][c];
            double a1 = given[0][c + 1];
            double b0 = given[1][c];
            double b1 = given[1][c + 1];
            double c0 = given[2][c];
            double c1 = given[2][c + 1];
            double d0 = given[3][c];
            double d1 = given[3][c + 1];
            for (int k = top + ROWS; k < size; k++) {
                double[] done = factor[k];
                double left = done[c];
                double right = done[c + 1];
                a0 -= done[top] * left;
                a1 -= done[top] * right;
                b0 -= done[top + 1] * left;
                b1 -= done[top + 1] * right;
                c0 -= done[top + 2] * left;
                c1 -= done[top + 2] * right;
                d0 -= done[top + 3] * left;
                d1 -= done[top + 3] * right;
            }
            factor[top][c] = a0;
            factor[top][c + 1] = a1;
            factor[top + 1][c] = b0;
            factor[top + 1][c + 1] = b1;
            factor[top + 2][c] = c0;
            factor[top + 2][c + 1] = c1;
            factor[top + 3][c] = d0;
            factor[top + 3][c + 1] = d1;
        }
    }
}
