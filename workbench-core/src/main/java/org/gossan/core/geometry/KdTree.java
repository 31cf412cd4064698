package org.gossan.core.geometry;

import java.util.Arrays;

/** A balanced k-d tree with a tight box at each node. Node n has the children 2n and 2n + 1, and the root is 1. */
final class KdTree {
    static final int LEAF = 12;

    /** Coordinates by axis, in the order of the leaves. */
    final double[][] place;

    /** The caller's number of each point, in the order of the leaves. */
    final int[] index;

    /** The reverse of {@link #index}: where each point is among the leaves. */
    final int[] slot;

    /** Three least and three greatest coordinates for each node. */
    private final double[] boxes;

    private final int[] leastIndex;

    /** The hole that all of a node's points are in, or -1. */
    private final int[] soleHole;

    /** Takes over both arrays, and reorders them. */
    KdTree(double[][] place, int[] index, int[] holes) {
        this.place = place;
        this.index = index;
        int nodes = 4 * Integer.highestOneBit(index.length / LEAF + 1);
        boxes = new double[6 * nodes];
        leastIndex = new int[nodes];
        soleHole = new int[nodes];
        if (index.length > 0) {
            build(1, 0, index.length, holes);
        }
        slot = new int[Arrays.stream(index).max().orElse(-1) + 1];
        for (int i = 0; i < index.length; i++) {
            slot[index[i]] = i;
        }
    }

    /** One more than the greatest node number. */
    int nodes() {
        return soleHole.length;
    }

    double middle(int node, int axis) {
        return 0.5 * (boxes[6 * node + 3 + axis] + boxes[6 * node + axis]);
    }

    double halfWidth(int node, int axis) {
        return 0.5 * (boxes[6 * node + 3 + axis] - boxes[6 * node + axis]);
    }

    int leastIndex(int node) {
        return leastIndex[node];
    }

    int soleHole(int node) {
        return soleHole[node];
    }

    /** The squared distance from a position to a node's box. */
    double gap(int node, double u, double v, double w) {
        int at = 6 * node;
        double du = outside(u, boxes[at], boxes[at + 3]);
        double dv = outside(v, boxes[at + 1], boxes[at + 4]);
        double dw = outside(w, boxes[at + 2], boxes[at + 5]);
        return du * du + dv * dv + dw * dw;
    }

    /** The squared distance between two nodes' boxes. */
    double gap(int node, int other) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            double before = boxes[6 * other + axis] - boxes[6 * node + 3 + axis];
            double after = boxes[6 * node + axis] - boxes[6 * other + 3 + axis];
            double apart = before > 0 ? before : after > 0 ? after : 0;
            sum += apart * apart;
        }
        return sum;
    }

    /** The sum of two positive parts, written with no branch for the processor to mispredict. */
    private static double outside(double value, double low, double high) {
        double under = low - value;
        double over = value - high;
        return 0.5 * ((under + Math.abs(under)) + (over + Math.abs(over)));
    }

    /** Its loops are methods of their own, or the compiler would work on all of this recursion once for each. */
    private void build(int node, int from, int to, int[] holes) {
        int widest = 0;
        double width = -1;
        for (int axis = 0; axis < 3; axis++) {
            double span = enclose(6 * node + axis, place[axis], from, to);
            if (span > width) {
                width = span;
                widest = axis;
            }
        }
        if (to - from > LEAF) {
            int middle = (from + to) >>> 1;
            select(place[widest], from, to - 1, middle);
            build(2 * node, from, middle, holes);
            build(2 * node + 1, middle, to, holes);
            leastIndex[node] = Math.min(leastIndex[2 * node], leastIndex[2 * node + 1]);
            soleHole[node] = soleHole[2 * node] == soleHole[2 * node + 1] ? soleHole[2 * node] : -1;
        } else {
            label(node, from, to, holes);
        }
    }

    /** Sets one axis of a box, and gives its width. */
    private double enclose(int at, double[] values, int from, int to) {
        double low = values[from];
        double high = low;
        for (int i = from; i < to; i++) {
            low = values[i] < low ? values[i] : low;
            high = values[i] > high ? values[i] : high;
        }
        boxes[at] = low;
        boxes[at + 3] = high;
        return high - low;
    }

    private void label(int node, int from, int to, int[] holes) {
        leastIndex[node] = index[from];
        soleHole[node] = holes[index[from]];
        for (int i = from; i < to; i++) {
            leastIndex[node] = Math.min(leastIndex[node], index[i]);
            if (holes[index[i]] != soleHole[node]) {
                soleHole[node] = -1;
            }
        }
    }

    /** Hoare's selection: leaves no greater key before the middle and no smaller one after it. */
    private void select(double[] key, int first, int last, int middle) {
        int low = first;
        int high = last;
        while (low < high) {
            double pivot = key[middle];
            int i = low;
            int j = high;
            while (i <= j) {
                while (key[i] < pivot) {
                    i++;
                }
                while (key[j] > pivot) {
                    j--;
                }
                if (i <= j) {
                    swap(i++, j--);
                }
            }
            low = j < middle ? i : low;
            high = i > middle ? j : high;
        }
    }

    private void swap(int i, int j) {
        swap(place[0], i, j);
        swap(place[1], i, j);
        swap(place[2], i, j);
        int kept = index[i];
        index[i] = index[j];
        index[j] = kept;
    }

    private static void swap(double[] axis, int i, int j) {
        double kept = axis[i];
        axis[i] = axis[j];
        axis[j] = kept;
    }
}
