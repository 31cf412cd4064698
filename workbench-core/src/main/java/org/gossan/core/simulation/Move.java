package org.gossan.core.simulation;

import java.util.stream.IntStream;

/**
 * A direction in which a whole neighbourhood of Gaussian values moves together.
 *
 * @param rows the slots of the samples that move, by {@code changes} for a step of 1
 * @param disturbed the samples whose innovation changes, by {@code disturbances} for a step of 1
 * @param precision the sum of the squared disturbances
 * @param back the bounds that a negative step runs into
 * @param forth the bounds that a positive step runs into
 */
record Move(
        int[] rows, float[] changes, int[] disturbed, float[] disturbances, double precision, Walls back, Walls forth) {
    /** How many values and innovations it changes. */
    int size() {
        return rows.length + disturbed.length;
    }

    /** For each of some samples, the step that reaches its bound is (value - bound) × scale. */
    record Walls(int[] rows, float[] bounds, float[] scales) {
        static Walls of(int[] rows, float[] changes, int sign, float[] lower, float[] upper) {
            int[] met = IntStream.range(0, rows.length)
                    .filter(e -> Float.isFinite(sign * changes[e] > 0 ? upper[rows[e]] : lower[rows[e]]))
                    .toArray();
            Walls walls = new Walls(new int[met.length], new float[met.length], new float[met.length]);
            for (int w = 0; w < met.length; w++) {
                float change = sign * changes[met[w]];
                walls.rows[w] = rows[met[w]];
                walls.bounds[w] = change > 0 ? upper[walls.rows[w]] : lower[walls.rows[w]];
                walls.scales[w] = -1 / change;
            }
            return walls;
        }
    }
}
