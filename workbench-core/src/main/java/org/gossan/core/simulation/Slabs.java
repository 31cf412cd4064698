package org.gossan.core.simulation;

import org.gossan.core.data.Blocks;
import org.gossan.core.data.Locations;

/** A target's rows, cut into runs that are simulated one at a time. The cut does not depend on the number of threads. Not API. */
public final class Slabs {
    private static final int MOST_BLOCKS = 16_000;
    private static final int MOST_POINTS = 512;

    private final int rows;
    private final int length;

    private Slabs(int rows, int length) {
        this.rows = rows;
        this.length = length;
    }

    /** Blocks take longer slabs than points, as they share their tables of cosines. */
    public static Slabs of(Locations target) {
        int length = target instanceof Blocks
                ? Math.max(MOST_POINTS, Math.min(MOST_BLOCKS, target.size() / 8))
                : MOST_POINTS;
        return new Slabs(target.size(), Math.max(1, Math.min(target.size(), length)));
    }

    public int count() {
        return (rows + length - 1) / length;
    }

    public int from(int slab) {
        return slab * length;
    }

    public int to(int slab) {
        return Math.min(rows, from(slab) + length);
    }

    /** Room for one slab of so many realisations. */
    public float[][] buffer(int realisations) {
        return new float[realisations][length];
    }
}
