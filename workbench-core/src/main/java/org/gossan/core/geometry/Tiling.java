package org.gossan.core.geometry;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.gossan.core.data.Locations;

/** Halves a set of targets again and again, across its longest side in a search's own distance, into tiles that it can share. */
final class Tiling {
    private static final int MOST = 32;
    private static final int FEWEST = 4;

    private final TileSearch tiles;
    private final int[] rows;
    private final int[] order;
    private final int[] spare;
    private final double[][] place;
    private final double[] centre = new double[3];
    private final double[] half = new double[3];

    /** Takes a row, and whether the search is focused on its tile. */
    @FunctionalInterface
    interface Visitor {
        void visit(int row, boolean focused);
    }

    Tiling(NeighbourSearch search, TileSearch tiles, Locations targets, int[] rows) {
        this.tiles = tiles;
        this.rows = rows;
        order = new int[rows.length];
        spare = new int[rows.length];
        place = new double[3][rows.length];
        for (int i = 0; i < rows.length; i++) {
            place(search, i, targets.x(rows[i]), targets.y(rows[i]), targets.z(rows[i]));
        }
    }

    private void place(NeighbourSearch search, int i, double x, double y, double z) {
        order[i] = i;
        for (int axis = 0; axis < 3; axis++) {
            place[axis][i] = search.along(axis, x, y, z);
        }
    }

    void visit(Visitor visitor) {
        // The ends of the runs that are still to come, the next on top.
        Deque<Integer> ends = new ArrayDeque<>(List.of(rows.length));
        for (int from = 0; from < rows.length; ) {
            int to = ends.element();
            int widest = 0;
            for (int axis = 0; axis < 3; axis++) {
                enclose(axis, from, to);
                widest = half[axis] > half[widest] ? axis : widest;
            }
            boolean few = to - from < FEWEST;
            boolean focused = !few && to - from <= MOST && tiles.focus(centre, half, to - from);
            int middle = few || focused ? from : split(place[widest], centre[widest], from, to);
            if (middle > from && middle < to) {
                ends.push(middle);
            } else {
                for (ends.pop(); from < to; from++) {
                    visitor.visit(rows[order[from]], focused);
                }
            }
        }
    }

    private void enclose(int axis, int from, int to) {
        double[] values = place[axis];
        double low = values[order[from]];
        double high = low;
        for (int i = from; i < to; i++) {
            double value = values[order[i]];
            low = value < low ? value : low;
            high = value > high ? value : high;
        }
        centre[axis] = (low + high) / 2;
        half[axis] = (high - low) / 2;
    }

    /** Keeps the order on each side, so that most targets still follow a neighbour. */
    private int split(double[] values, double pivot, int from, int to) {
        int middle = from;
        int later = 0;
        for (int i = from; i < to; i++) {
            if (values[order[i]] < pivot) {
                order[middle++] = order[i];
            } else {
                spare[later++] = order[i];
            }
        }
        System.arraycopy(spare, 0, order, middle, later);
        return middle;
    }
}
