package org.gossan.core.geometry;

import java.util.Arrays;

/**
 * Every sample that a search could take at any target in a box, and few others. A sample is needless if it is farther
 * than each of a full set of others from everywhere in the box. The difference of two squared distances is linear in
 * the target, which makes that quick to bound. The same goes within each hole.
 */
final class TileCandidates {
    /** The samples, in rising order of index, and their places. */
    int[] index = new int[0];

    double[] u = new double[0];
    double[] v = new double[0];
    double[] w = new double[0];
    int count;

    /** The holes that have more candidates than a target may take: how many, their candidates, and where each's start. */
    int crowded;

    int[] members = new int[0];
    final int[] starts;

    /** Whether a candidate may be out of a target's reach. */
    boolean meetsEdge;

    /** The distance of the farthest sample that the centre takes, or the search's reach if it is not full. */
    double radius;

    private final NeighbourSearch search;
    private final KdTree tree;
    private final Neighbours exact;
    private final long[] marks;
    private final int[] best;
    private final double[] bestSquared;

    /** Each hole's last entry in a list linked through {@link #earlier}, or -1, and the holes that have one. */
    private final int[] latest;

    private final int[] met;
    private final double[] anchor = new double[3];
    private double[] centre = new double[3];
    private double[] half = new double[3];
    private int[] slots = new int[256];
    private int[] earlier = new int[256];
    private int listed;
    private double diagonal;
    private double bound;

    TileCandidates(NeighbourSearch search, Neighbours exact) {
        this.search = search;
        this.exact = exact;
        tree = search.tree;
        marks = new long[tree.slot.length / Long.SIZE + 1];
        best = new int[search.capacity()];
        bestSquared = new double[best.length];
        latest = new int[search.holeCount];
        Arrays.fill(latest, -1);
        met = new int[search.holeCount];
        starts = new int[search.holeCount + 1];
    }

    /** False if the box is too large for so few targets. */
    boolean gather(double[] middle, double[] halfWidths, int targets) {
        centre = middle;
        half = halfWidths;
        diagonal = Math.sqrt(half[0] * half[0] + half[1] * half[1] + half[2] * half[2]);
        int found = exact.findPlaced(centre[0], centre[1], centre[2]);
        boolean full = found > 0 && found == best.length;
        for (int i = 0; i < found; i++) {
            best[i] = tree.slot[exact.index(i)];
        }
        radius = full ? Math.sqrt(squared(best[found - 1])) : search.reach;
        if (diagonal > radius * Math.min(0.8, targets / 16.0)) {
            return false;
        }
        meetsEdge = radius + diagonal + 1e-6 >= search.reach;
        if (full) {
            boundBy(found);
        } else {
            System.arraycopy(centre, 0, anchor, 0, 3);
            bound = Double.POSITIVE_INFINITY;
        }
        listed = 0;
        if (best.length > 0) {
            double farthest = Math.min(search.reach, radius + diagonal) + diagonal + 1e-6;
            visit(1, 0, tree.index.length, farthest * farthest * (1 + 1e-12));
        }
        if (search.holeCount > 0) {
            thin();
        }
        list();
        if (search.holeCount > 0) {
            group();
        }
        return true;
    }

    /** Sets the bound from the first so many of {@link #best}, with a margin for ties and rounding. */
    private void boundBy(int size) {
        for (int axis = 0; axis < 3; axis++) {
            double sum = 0;
            for (int i = 0; i < size; i++) {
                sum += tree.place[axis][best[i]];
            }
            anchor[axis] = sum / size;
        }
        bound = 0;
        for (int i = 0; i < size; i++) {
            bound = Math.max(bound, squared(best[i]) + swing(best[i]));
        }
        bound += 1e-6 * (Math.sqrt(bound) + diagonal + 1e-6) + 1e-12 * bound;
    }

    private double squared(int slot) {
        double du = tree.place[0][slot] - centre[0];
        double dv = tree.place[1][slot] - centre[1];
        double dw = tree.place[2][slot] - centre[2];
        return du * du + dv * dv + dw * dw;
    }

    /** The most that a move from the centre changes a sample's squared distance, less the change in the anchor's. */
    private double swing(int slot) {
        return 2
                * (half[0] * Math.abs(tree.place[0][slot] - anchor[0])
                        + half[1] * Math.abs(tree.place[1][slot] - anchor[1])
                        + half[2] * Math.abs(tree.place[2][slot] - anchor[2]));
    }

    private void visit(int node, int from, int to, double farthest) {
        double gap = tree.gap(node, centre[0], centre[1], centre[2]);
        double swing = 0;
        for (int axis = 0; axis < 3; axis++) {
            swing += 2 * half[axis] * (Math.abs(tree.middle(node, axis) - anchor[axis]) + tree.halfWidth(node, axis));
        }
        if (gap > farthest || gap - swing > bound) {
            return;
        }
        if (to - from > 2 * KdTree.LEAF) {
            int middle = (from + to) >>> 1;
            visit(2 * node, from, middle, farthest);
            visit(2 * node + 1, middle, to, farthest);
        } else {
            scan(from, to, farthest);
        }
    }

    private void scan(int from, int to, double farthest) {
        if (listed + to - from > slots.length) {
            slots = Arrays.copyOf(slots, 2 * slots.length);
            earlier = new int[slots.length];
        }
        for (int slot = from; slot < to; slot++) {
            double squared = squared(slot);
            if (squared <= farthest && squared - swing(slot) <= bound) {
                slots[listed++] = slot;
            }
        }
    }

    /** Strikes out, as -1, the samples that their own hole makes needless. */
    private void thin() {
        int holes = 0;
        for (int i = 0; i < listed; i++) {
            holes = link(i, tree.index[slots[i]], holes);
        }
        for (int h = 0; h < holes; h++) {
            if (search.maxPerHole <= best.length && findNearest(latest[met[h]]) == search.maxPerHole) {
                boundBy(search.maxPerHole);
                for (int i = latest[met[h]]; i >= 0; i = earlier[i]) {
                    slots[i] = squared(slots[i]) - swing(slots[i]) <= bound ? slots[i] : -1;
                }
            }
            latest[met[h]] = -1;
        }
    }

    /** Adds an entry to the list of its sample's hole, and gives the new number of holes. */
    private int link(int entry, int sample, int holes) {
        int hole = search.holes[sample];
        if (hole < 0) {
            return holes;
        }
        earlier[entry] = latest[hole];
        latest[hole] = entry;
        if (earlier[entry] >= 0) {
            return holes;
        }
        met[holes] = hole;
        return holes + 1;
    }

    /** Fills {@link #best} with as many of one hole's samples as a target may take, those nearest the centre. */
    private int findNearest(int last) {
        int size = 0;
        for (int i = last; i >= 0; i = earlier[i]) {
            double squared = squared(slots[i]);
            if (size < search.maxPerHole || squared < bestSquared[size - 1]) {
                size = Math.min(size + 1, search.maxPerHole);
                int place = size - 1;
                for (; place > 0 && squared < bestSquared[place - 1]; place--) {
                    best[place] = best[place - 1];
                    bestSquared[place] = bestSquared[place - 1];
                }
                best[place] = slots[i];
                bestSquared[place] = squared;
            }
        }
        return size;
    }

    /** Sorts the samples by marking their bits. */
    private void list() {
        if (index.length < listed) {
            index = new int[2 * listed];
            members = new int[index.length];
            u = new double[index.length];
            v = new double[index.length];
            w = new double[index.length];
        }
        int first = marks.length;
        int last = -1;
        for (int i = 0; i < listed; i++) {
            if (slots[i] >= 0) {
                int sample = tree.index[slots[i]];
                marks[sample / Long.SIZE] |= 1L << sample;
                first = Math.min(first, sample / Long.SIZE);
                last = Math.max(last, sample / Long.SIZE);
            }
        }
        count = 0;
        for (int word = first; word <= last; word++) {
            for (; marks[word] != 0; marks[word] &= marks[word] - 1) {
                int sample = word * Long.SIZE + Long.numberOfTrailingZeros(marks[word]);
                u[count] = tree.place[0][tree.slot[sample]];
                v[count] = tree.place[1][tree.slot[sample]];
                w[count] = tree.place[2][tree.slot[sample]];
                index[count++] = sample;
            }
        }
    }

    private void group() {
        int holes = 0;
        for (int c = 0; c < count; c++) {
            holes = link(c, index[c], holes);
        }
        crowded = 0;
        for (int h = 0; h < holes; h++) {
            int end = starts[crowded];
            for (int c = latest[met[h]]; c >= 0; c = earlier[c]) {
                members[end++] = c;
            }
            if (end - starts[crowded] > search.maxPerHole) {
                starts[++crowded] = end;
            }
            latest[met[h]] = -1;
        }
    }
}
