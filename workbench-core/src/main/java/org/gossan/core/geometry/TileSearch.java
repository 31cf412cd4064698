package org.gossan.core.geometry;

/**
 * What {@link Neighbours} finds, for targets that lie close together, several times faster. The tree is asked once for
 * every sample that a target in a box could take, and each target chooses among those. It belongs to one thread.
 */
final class TileSearch {
    private static final int OUT = Integer.MAX_VALUE;

    /** Keys that differ by more than this are in the order of their distances, with no tie. */
    private static final int CLOSE = 2;

    /** So few candidates are quicker to sort than to divide. */
    private static final int FEW = 6;

    private static final int NARROWEST = 16 * CLOSE;

    private final NeighbourSearch search;
    private final TileCandidates tile;
    private final int most;

    /** For each candidate, the bits of the float 1 + distance², which are ordered as the distances are. */
    private int[] keys = new int[0];

    /** A bit for each candidate that is taken. Bits are used because lists with gaps closed up are slow to write. */
    private long[] taken = new long[0];

    /** The candidates whose keys are near the cut. */
    private int[] window = new int[0];

    private int[] few = new int[0];
    private int inside;
    private int[] chosen = new int[0];
    private int count;

    /** The last key that was taken, less the mean of those taken. It changes little between neighbouring targets. */
    private int lead;

    private long width = 1 << 19;
    private double u;
    private double v;
    private double w;

    TileSearch(NeighbourSearch search, Neighbours exact) {
        this.search = search;
        most = search.capacity();
        tile = new TileCandidates(search, exact);
    }

    /** Prepares for so many targets in a box of the search's own axes. False if they are too far apart for that to pay. */
    boolean focus(double[] centre, double[] half, int targets) {
        if (!tile.gather(centre, half, targets)) {
            return false;
        }
        if (keys.length <= tile.count) {
            keys = new int[2 * tile.count + 1];
            taken = new long[keys.length / Long.SIZE + 1];
            few = new int[keys.length];
            window = new int[keys.length];
            chosen = new int[keys.length];
        }
        count = 0;
        return true;
    }

    /** Writes the samples of a target in the box, in rising order of index, and gives their number. */
    int find(double x, double y, double z, int[] found) {
        u = search.along(0, x, y, z);
        v = search.along(1, x, y, z);
        w = search.along(2, x, y, z);
        measure();
        int mean = meanKey();
        int left = tile.count;
        for (int hole = 0; hole < tile.crowded; hole++) {
            left -= limit(tile.starts[hole], tile.starts[hole + 1]);
        }
        left -= tile.meetsEdge ? dropUnreached() : 0;
        if (left <= most) {
            frame(OUT, OUT - 1);
        } else {
            cut(mean);
        }
        count = 0;
        for (int word = 0; word * Long.SIZE < tile.count; word++) {
            for (long bits = taken[word]; bits != 0; bits &= bits - 1) {
                int c = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                chosen[count] = c;
                found[count++] = tile.index[c];
            }
        }
        return count;
    }

    private void measure() {
        for (int c = 0; c < tile.count; c++) {
            keys[c] = Float.floatToRawIntBits((float) (1 + squared(c)));
        }
    }

    private double squared(int candidate) {
        double du = tile.u[candidate] - u;
        double dv = tile.v[candidate] - v;
        double dw = tile.w[candidate] - w;
        return du * du + dv * dv + dw * dw;
    }

    /** Over the last target's samples; or, at a tile's first target, a guess at it. */
    private int meanKey() {
        long sum = 0;
        for (int i = 0; i < count; i++) {
            sum += keys[chosen[i]];
        }
        return count > 0
                ? (int) (sum / count)
                : Float.floatToRawIntBits((float) (1 + tile.radius * tile.radius)) - lead;
    }

    /** Leaves in only the nearest of one hole's members, which are kept first, and gives the number put out. */
    private int limit(int from, int to) {
        int[] members = tile.members;
        int middle = from + search.maxPerHole;
        int worstIn = 0;
        int bestOut = OUT;
        for (int m = from; m < middle; m++) {
            worstIn = Math.max(worstIn, keys[members[m]]);
        }
        for (int m = middle; m < to; m++) {
            bestOut = Math.min(bestOut, keys[members[m]]);
        }
        if (bestOut - worstIn <= CLOSE) {
            sort(members, from, to);
        }
        for (int m = middle; m < to; m++) {
            keys[members[m]] = OUT;
        }
        return to - middle;
    }

    private int dropUnreached() {
        double edge = Neighbours.widened(search.reach);
        int dropped = 0;
        for (int c = 0; c < tile.count; c++) {
            if (squared(c) > edge && keys[c] != OUT) {
                keys[c] = OUT;
                dropped++;
            }
        }
        return dropped;
    }

    /** Takes the nearest, having found a window of keys that holds the cut. */
    private void cut(int mean) {
        long guess = (long) mean + lead;
        while (true) {
            int low = (int) Math.max(0, Math.min(OUT - 1, guess - width));
            int high = (int) Math.max(0, Math.min(OUT - 1, guess + width));
            int wanted = most - frame(low, high);
            if (wanted > 0 && wanted <= inside) {
                width = Math.max(NARROWEST, inside > 2 * FEW ? width - width / 8 : width);
                int last = takeFromWindow(wanted, low, high);
                if (last - low > CLOSE && high - last > CLOSE) {
                    lead = last - mean;
                    return;
                }
            }
            guess += wanted <= 0 ? -width : wanted > inside ? width : 0;
            width = Math.min(OUT, 2 * width);
        }
    }

    /** Takes the candidates under the low key and gives their number, and puts those from there to the high key in the window. */
    private int frame(int low, int high) {
        int[] own = keys;
        int below = 0;
        int listed = 0;
        for (int first = 0; first < tile.count; first += Long.SIZE) {
            long under = 0;
            long upTo = 0;
            for (int c = Math.min(tile.count, first + Long.SIZE) - 1; c >= first; c--) {
                under = 2 * under + ((own[c] - low) >>> 31);
                upTo = 2 * upTo + ((own[c] - high - 1) >>> 31);
            }
            taken[first / Long.SIZE] = under;
            below += Long.bitCount(under);
            for (long bits = upTo & ~under; bits != 0; bits &= bits - 1) {
                window[listed++] = first + Long.numberOfTrailingZeros(bits);
            }
        }
        inside = listed;
        return below;
    }

    /** Halves the window until few are left, sorts those with whatever could tie, and gives the last key taken. */
    private int takeFromWindow(int wanted, int least, int greatest) {
        int low = least;
        int high = greatest;
        int under = 0;
        int upTo = inside;
        while (upTo - under > FEW && high - low > NARROWEST) {
            int middle = (low + high) >>> 1;
            int below = 0;
            for (int i = 0; i < inside; i++) {
                below += (keys[window[i]] - middle) >>> 31;
            }
            if (below < wanted) {
                low = middle;
                under = below;
            } else {
                high = middle;
                upTo = below;
            }
        }
        int lacking = wanted;
        int size = 0;
        for (int i = 0; i < inside; i++) {
            int c = window[i];
            if (keys[c] < low - CLOSE) {
                taken[c / Long.SIZE] |= 1L << c;
                lacking--;
            } else if (keys[c] - CLOSE <= high) {
                few[size++] = c;
            }
        }
        sort(few, 0, size);
        for (int i = 0; i < lacking; i++) {
            taken[few[i] / Long.SIZE] |= 1L << few[i];
        }
        return keys[few[lacking - 1]];
    }

    private void sort(int[] candidates, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            int own = candidates[i];
            int slot = i;
            for (; slot > from && precedes(own, candidates[slot - 1]); slot--) {
                candidates[slot] = candidates[slot - 1];
            }
            candidates[slot] = own;
        }
    }

    private boolean precedes(int first, int second) {
        int gap = keys[second] - keys[first];
        return Math.abs(gap) > CLOSE
                ? gap > 0
                : search.precedes(
                        tile.index[first], tile.index[second], Math.sqrt(squared(second)) - Math.sqrt(squared(first)));
    }
}
