package org.gossan.core.simulation;

import java.util.List;

/** Some {@link Move}s end to end in a few arrays, which the processor reads ahead far better than many small ones. */
final class Moves {
    /** The parts of a move, in the order in which they are kept. */
    static final int DISTURBED = 0;

    static final int BACK = 1;
    static final int FORTH = 2;
    static final int MOVED = 3;
    static final int PARTS = 4;

    /** Where each part of each move starts among the entries. */
    final int[] starts;

    /** For each entry, a slot and its disturbance, scale or change. */
    final int[] rows;

    final float[] weights;

    /** For the entries of walls alone. */
    final float[] bounds;

    /** The root of each move's precision. */
    final double[] scales;

    Moves(List<Move> moves) {
        starts = new int[PARTS * moves.size() + 1];
        int walls = moves.stream()
                .mapToInt(move -> move.back().rows().length + move.forth().rows().length)
                .sum();
        rows = new int[walls + moves.stream().mapToInt(Move::size).sum()];
        weights = new float[rows.length];
        bounds = new float[walls];
        scales = moves.stream().mapToDouble(move -> Math.sqrt(move.precision())).toArray();
        int part = 0;
        int wall = 0;
        for (Move move : moves) {
            put(part++, move.disturbed(), move.disturbances());
            for (Move.Walls side : List.of(move.back(), move.forth())) {
                put(part++, side.rows(), side.scales());
                System.arraycopy(side.bounds(), 0, bounds, wall, side.bounds().length);
                wall += side.bounds().length;
            }
            put(part++, move.rows(), move.changes());
        }
    }

    private void put(int part, int[] slots, float[] values) {
        System.arraycopy(slots, 0, rows, starts[part], slots.length);
        System.arraycopy(values, 0, weights, starts[part], slots.length);
        starts[part + 1] = starts[part] + slots.length;
    }
}
