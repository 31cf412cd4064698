package org.gossan.core.geometry;

import java.util.Arrays;
import java.util.Objects;

/** The samples around one position after another. It belongs to one thread, and a search allocates nothing. */
public final class Neighbours {
    /** Distances this close are equal. Rounding moves a northing of ten million by a tenth of it. */
    static final double TIE = 2e-8;

    private final NeighbourSearch search;
    private final KdTree tree;
    private final int[] found;
    private final double[] distances;
    private final int[] inHole;

    /** The squared distance past which a hole that has its full share can give nothing better. */
    private final double[] holeBound;

    /** A point that no search takes, or -1. */
    int skipped = -1;

    /** The last search's samples, and by place in the tree whether each has been offered to this one. */
    private final int[] seeds;

    private final boolean[] seeded;

    private int count;
    private int below;
    private double bound;
    private double u;
    private double v;
    private double w;

    Neighbours(NeighbourSearch search, int capacity) {
        this.search = search;
        tree = search.tree;
        found = new int[capacity];
        distances = new double[capacity];
        seeds = new int[capacity];
        seeded = new boolean[tree.index.length];
        inHole = new int[search.holeCount];
        holeBound = new double[search.holeCount];
        Arrays.fill(holeBound, Double.POSITIVE_INFINITY);
    }

    /** Searches around a position, and gives the number found. The search's least number is the caller's to check. */
    public int find(double x, double y, double z) {
        return findBelow(Integer.MAX_VALUE, x, y, z);
    }

    /** As {@link #find}, among the points whose index is below a limit, as a Vecchia ordering needs. */
    public int findBelow(int limit, double x, double y, double z) {
        return gather(limit, 1, x, y, z);
    }

    /** As {@link #find}, within a share of the search's radii, which must be finite. */
    public int findWithin(double share, double x, double y, double z) {
        return gather(Integer.MAX_VALUE, share, x, y, z);
    }

    /** As {@link #find}, at a place given along the search's own axes. */
    int findPlaced(double nextU, double nextV, double nextW) {
        return gatherPlaced(Integer.MAX_VALUE, 1, nextU, nextV, nextW);
    }

    private int gather(int limit, double share, double x, double y, double z) {
        return gatherPlaced(limit, share, search.along(0, x, y, z), search.along(1, x, y, z), search.along(2, x, y, z));
    }

    private int gatherPlaced(int limit, double share, double nextU, double nextV, double nextW) {
        double moved = (nextU - u) * (nextU - u) + (nextV - v) * (nextV - v) + (nextW - w) * (nextW - w);
        int kept = count > 0 && moved < distances[count - 1] * distances[count - 1] ? count : 0;
        for (int i = 0; i < count; i++) {
            seeds[i] = tree.slot[found[i]];
            release(found[i]);
        }
        count = 0;
        below = limit;
        bound = widened(share * search.reach);
        u = nextU;
        v = nextV;
        w = nextW;
        // After a short move most samples stay, nearly in order, and they bound the search from its start.
        for (int i = 0; i < kept; i++) {
            consider(seeds[i]);
            seeded[seeds[i]] = true;
        }
        if (found.length > 0) {
            visit(1, 0, tree.index.length, 0);
        }
        for (int i = 0; i < kept; i++) {
            seeded[seeds[i]] = false;
        }
        return count;
    }

    public int count() {
        return count;
    }

    /** The index among the points of a neighbour, the nearest being 0. */
    public int index(int neighbour) {
        return found[Objects.checkIndex(neighbour, count)];
    }

    private void visit(int node, int from, int to, double gap) {
        int hole = tree.soleHole(node);
        if (gap > bound || tree.leastIndex(node) >= below || (hole >= 0 && gap > holeBound[hole])) {
            return;
        }
        if (to - from <= KdTree.LEAF) {
            scan(from, to);
            return;
        }
        int middle = (from + to) >>> 1;
        double left = tree.gap(2 * node, u, v, w);
        double right = tree.gap(2 * node + 1, u, v, w);
        if (left <= right) {
            visit(2 * node, from, middle, left);
            visit(2 * node + 1, middle, to, right);
        } else {
            visit(2 * node + 1, middle, to, right);
            visit(2 * node, from, middle, left);
        }
    }

    private void scan(int from, int to) {
        for (int slot = from; slot < to; slot++) {
            if (!seeded[slot]) {
                consider(slot);
            }
        }
    }

    private void consider(int slot) {
        double du = tree.place[0][slot] - u;
        double dv = tree.place[1][slot] - v;
        double dw = tree.place[2][slot] - w;
        double squared = du * du + dv * dv + dw * dw;
        if (squared <= bound && tree.index[slot] < below && tree.index[slot] != skipped) {
            offer(tree.index[slot], squared);
        }
    }

    /** A newcomer displaces the farthest of its own hole if that has its full share, or else the farthest of all. */
    private void offer(int point, double squared) {
        int hole = search.holeCount == 0 ? -1 : search.holes[point];
        if (hole >= 0 && squared > holeBound[hole]) {
            return;
        }
        double distance = Math.sqrt(squared);
        int slot =
                hole >= 0 && inHole[hole] == search.maxPerHole ? farthestOf(hole) : Math.min(count, found.length - 1);
        if (slot == count) {
            count++;
        } else if (precedes(point, distance, slot)) {
            release(found[slot]);
        } else {
            return;
        }
        for (; slot > 0 && precedes(point, distance, slot - 1); slot--) {
            found[slot] = found[slot - 1];
            distances[slot] = distances[slot - 1];
        }
        found[slot] = point;
        distances[slot] = distance;
        if (hole >= 0 && ++inHole[hole] == search.maxPerHole) {
            holeBound[hole] = widened(distances[farthestOf(hole)]);
        }
        if (count == found.length) {
            bound = Math.min(bound, widened(distances[count - 1]));
        }
    }

    private boolean precedes(int point, double distance, int slot) {
        return search.precedes(point, found[slot], distances[slot] - distance);
    }

    private int farthestOf(int hole) {
        int slot = count - 1;
        while (search.holes[found[slot]] != hole) {
            slot--;
        }
        return slot;
    }

    private void release(int point) {
        int hole = search.holeCount == 0 ? -1 : search.holes[point];
        if (hole >= 0) {
            inHole[hole]--;
            holeBound[hole] = Double.POSITIVE_INFINITY;
        }
    }

    static double widened(double distance) {
        return (distance + TIE) * (distance + TIE);
    }
}
