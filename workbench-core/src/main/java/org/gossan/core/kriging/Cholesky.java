package org.gossan.core.kriging;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gossan.core.task.Progress;

/**
 * The lower triangle M of a covariance matrix M' M, for the many small systems of kriging. It is found from the last
 * row up, so that every inner loop runs along the start of a row. Unlike a library's, it changes size without
 * allocating and refuses a pivot below a floor.
 */
final class Cholesky {
    private static final int ROWS = Elimination.ROWS;
    private static final int SLOW_FROM = 200;

    /** The Vector API gains too little on smaller systems. */
    private static final int VECTORS_FROM = 32;

    private final Progress progress;
    private final double[][] given = new double[ROWS][];
    private Elimination loops;
    private boolean settled;
    private double[][] lower = new double[0][];
    private double[] inverseDiagonal = new double[0];
    private double[] blank = new double[0];
    private int size;

    Cholesky(Progress progress) {
        this.progress = progress;
        loops = new PlainElimination();
    }

    /** With those loops, whatever the work. */
    Cholesky(Progress progress, Elimination loops) {
        this.progress = progress;
        this.loops = loops;
        settled = true;
    }

    /** Room for the lower triangle of a matrix. Rows are padded to a multiple of eight. */
    static double[][] triangle(int size) {
        return IntStream.range(0, size)
                .mapToObj(row -> new double[(row / (2 * ROWS) + 1) * 2 * ROWS])
                .toArray(double[][]::new);
    }

    private static int padded(int count) {
        return (count + ROWS - 1) / ROWS * ROWS;
    }

    /** Factorises a {@link #triangle} with a term added to its diagonal. False if a pivot is not above the floor. */
    boolean factorise(double[][] matrix, int rows, double added, double floor) {
        if (lower.length < rows) {
            lower = triangle(padded(matrix.length));
            inverseDiagonal = new double[lower.length];
            blank = new double[lower.length + ROWS];
        }
        size = rows;
        if (!settled && size >= VECTORS_FROM) {
            Optional<Elimination> fastest = LoopChoice.rows(size);
            loops = fastest.orElse(loops);
            settled = fastest.isPresent();
        }
        for (int top = padded(size) - ROWS; top >= 0; top -= ROWS) {
            if (size >= SLOW_FROM) {
                progress.checkCancelled();
            }
            for (int r = 0; r < ROWS; r++) {
                given[r] = top + r < size ? matrix[top + r] : blank;
            }
            loops.update(given, lower, top, size);
            if (!corner(top, added, floor)) {
                return false;
            }
            loops.finish(lower, inverseDiagonal, top);
        }
        return true;
    }

    /** Factorises the four rows' own columns. */
    private boolean corner(int top, double added, double floor) {
        double[] a = lower[top];
        double[] b = lower[top + 1];
        double[] c = lower[top + 2];
        double[] d = lower[top + 3];
        double scale = pivot(top + 3, d[top + 3] + added, floor);
        double da = d[top] * scale;
        double db = d[top + 1] * scale;
        double dc = d[top + 2] * scale;
        scale = pivot(top + 2, c[top + 2] + added - dc * dc, floor);
        double ca = (c[top] - dc * da) * scale;
        double cb = (c[top + 1] - dc * db) * scale;
        scale = pivot(top + 1, b[top + 1] + added - db * db - cb * cb, floor);
        double ba = (b[top] - db * da - cb * ca) * scale;
        d[top] = da;
        d[top + 1] = db;
        d[top + 2] = dc;
        c[top] = ca;
        c[top + 1] = cb;
        b[top] = ba;
        // A refused pivot is NaN, and spreads to this last one.
        return !Double.isNaN(pivot(top, a[top] + added - da * da - ca * ca - ba * ba, floor));
    }

    private double pivot(int row, double square, double floor) {
        inverseDiagonal[row] = row >= size ? 0 : square > floor ? 1 / Math.sqrt(square) : Double.NaN;
        return inverseDiagonal[row];
    }

    /** Replaces v with the solution of M' x = v. */
    void forward(double[] v) {
        int top = size;
        for (; top % ROWS != 0; top--) {
            v[top - 1] *= inverseDiagonal[top - 1];
            addTimes(v, -v[top - 1], lower[top - 1], top - 1);
        }
        for (top -= ROWS; top >= 0; top -= ROWS) {
            double[] a = lower[top];
            double[] b = lower[top + 1];
            double[] c = lower[top + 2];
            double[] d = lower[top + 3];
            double fourth = v[top + 3] * inverseDiagonal[top + 3];
            double third = (v[top + 2] - d[top + 2] * fourth) * inverseDiagonal[top + 2];
            double second = (v[top + 1] - d[top + 1] * fourth - c[top + 1] * third) * inverseDiagonal[top + 1];
            double first = (v[top] - d[top] * fourth - c[top] * third - b[top] * second) * inverseDiagonal[top];
            v[top] = first;
            v[top + 1] = second;
            v[top + 2] = third;
            v[top + 3] = fourth;
            for (int i = 0; i < top; i++) {
                v[i] -= (d[i] * fourth + c[i] * third) + (b[i] * second + a[i] * first);
            }
        }
    }

    /** Replaces v with the solution of M x = v. */
    void backward(double[] v) {
        int top = 0;
        for (; top + ROWS <= size; top += ROWS) {
            double[] a = lower[top];
            double[] b = lower[top + 1];
            double[] c = lower[top + 2];
            double[] d = lower[top + 3];
            double first = v[top];
            double second = v[top + 1];
            double third = v[top + 2];
            double fourth = v[top + 3];
            for (int i = 0; i < top; i++) {
                first -= a[i] * v[i];
                second -= b[i] * v[i];
                third -= c[i] * v[i];
                fourth -= d[i] * v[i];
            }
            first *= inverseDiagonal[top];
            second = (second - b[top] * first) * inverseDiagonal[top + 1];
            third = (third - c[top] * first - c[top + 1] * second) * inverseDiagonal[top + 2];
            v[top] = first;
            v[top + 1] = second;
            v[top + 2] = third;
            v[top + 3] =
                    (fourth - d[top] * first - d[top + 1] * second - d[top + 2] * third) * inverseDiagonal[top + 3];
        }
        for (; top < size; top++) {
            v[top] = (v[top] - dot(lower[top], v, top)) * inverseDiagonal[top];
        }
    }

    static void addTimes(double[] sum, double factor, double[] other, int length) {
        for (int k = 0; k < length; k++) {
            sum[k] += factor * other[k];
        }
    }

    static double dot(double[] a, double[] b, int length) {
        double even = 0;
        double odd = 0;
        int k = 0;
        for (; k + 1 < length; k += 2) {
            even += a[k] * b[k];
            odd += a[k + 1] * b[k + 1];
        }
        return k < length ? even + odd + a[k] * b[k] : even + odd;
    }
}
