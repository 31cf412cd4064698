package org.gossan.core.kriging;

import java.util.Arrays;

/**
 * Eight symmetric systems of one size, solved side by side by Cholesky's method. The triangle below the diagonal is
 * packed by rows. Right-hand sides follow it as further rows, so that factorising also substitutes forwards. An
 * unknown whose pivot is not above the floor is left out of its system, and comes out as 0.
 */
final class LaneFactor {

    final double[] matrix;

    /** Filled by the caller, and replaced by the inverses of the factor's diagonal. */
    final double[] diagonal;

    private final LaneLoops loops;
    private final int[] starts;
    private final int sides;
    private int size = -1;

    LaneFactor(int most, int sides, LaneLoops loops) {
        this.sides = sides;
        this.loops = loops;
        starts = new int[even(most) + sides + 1];
        resize(most);
        matrix = new double[LaneLoops.at(starts[size + sides])];
        diagonal = new double[LaneLoops.at(size)];
    }

    /** Empties the systems. An unknown is left out until it is given a diagonal entry. */
    void clear(int unknowns) {
        resize(unknowns);
        Arrays.fill(matrix, 0, LaneLoops.at(starts[size + sides]), 0);
        Arrays.fill(diagonal, 0, LaneLoops.at(size), 0);
    }

    private void resize(int unknowns) {
        if (even(unknowns) != size) {
            size = even(unknowns);
            for (int row = 0; row < size + sides; row++) {
                starts[row + 1] = starts[row] + Math.min(row, size);
            }
        }
    }

    private static int even(int count) {
        return count + count % 2;
    }

    /** The entry at which a row of the triangle starts. */
    int row(int unknown) {
        return starts[unknown];
    }

    /** The entry at which a right-hand side starts. */
    int side(int side) {
        return starts[size + side];
    }

    void factorise(double floor) {
        int last = size + sides - 1;
        for (int column = 0; column < size; column += 2) {
            loops.pivot(matrix, starts, column, diagonal, floor);
            loops.eliminate(matrix, starts, last, column, diagonal);
        }
    }

    /** Once factorised, replaces a right-hand side with its solution. */
    void substitute(int side) {
        loops.substitute(matrix, starts, size, diagonal, side(side));
    }

    /** Writes the product of two right-hand sides to one entry of an array. */
    void dot(int first, int second, double[] out, int at) {
        loops.dot(matrix, side(first), side(second), size, out, at);
    }
}
