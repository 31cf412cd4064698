package org.gossan.core.kriging;

/**
 * The inner loops of {@link Cholesky}, on the four rows from a multiple of four. There is a plain form and one for the
 * Vector API. They do the same operations in the same order, so they agree to the last bit.
 */
interface Elimination {
    int ROWS = 4;

    /** factor[top + r][c] = given[r][c] - the sum of factor[k][top + r] × factor[k][c], for k from top + 4 below the size, and c below top + 4. */
    void update(double[][] given, double[][] factor, int top, int size);

    /** With the four rows' own corner factorised, finishes their columns below top: last row first, less the finished rows' parts, then scaled. */
    default void finish(double[][] factor, double[] inverseDiagonal, int top) {
        double[] a = factor[top];
        double[] b = factor[top + 1];
        double[] c = factor[top + 2];
        double[] d = factor[top + 3];
        for (int i = 0; i < top; i++) {
            double fourth = d[i] * inverseDiagonal[top + 3];
            double third = (c[i] - d[top + 2] * fourth) * inverseDiagonal[top + 2];
            double second = (b[i] - d[top + 1] * fourth - c[top + 1] * third) * inverseDiagonal[top + 1];
            a[i] = (a[i] - d[top] * fourth - c[top] * third - b[top] * second) * inverseDiagonal[top];
            b[i] = second;
            c[i] = third;
            d[i] = fourth;
        }
    }
}
