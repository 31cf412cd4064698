package org.gossan.core.simulation;

import java.util.BitSet;
import org.apache.commons.rng.UniformRandomProvider;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Search;
import org.gossan.core.task.Progress;

/** The order in which sequential simulation visits its nodes: coarse to fine, and at random within each level. */
interface NodePath {
    /** A block model that fills less than one cell in this many is treated as points. */
    int SPARSE = 12;

    /** Finds the nodes that come before one step after another. It belongs to one thread. */
    @FunctionalInterface
    interface Cursor {
        /** Replaces the neighbourhood with the earlier nodes that the search takes, nearest first. */
        void find(int step, NodeNeighbours into);
    }

    /** The number of steps. */
    int size();

    /** The step that simulates a wanted row of the target. */
    int stepOf(int row);

    Vector3 place(int step);

    /** A number for the node at a step, which stays the same whichever rows are wanted. */
    int identity(int step);

    Cursor cursor();

    /**
     * The path through the wanted rows and whatever nodes those depend on.
     *
     * @param search with finite radii
     */
    static NodePath through(Locations target, BitSet wanted, Search search, Seed seed, Progress progress) {
        boolean takesAll = search.maxSamples() >= target.size() - 1;
        return !takesAll && target instanceof Blocks blocks && blocks.grid().cells() <= (long) SPARSE * blocks.size()
                ? new GridPath(blocks, wanted, search, seed, progress)
                : new PointPath(target, wanted, search, seed, progress);
    }

    /** Shuffles part of an array. */
    static void shuffle(int[] nodes, int from, int to, UniformRandomProvider random) {
        for (int i = to - 1; i > from; i--) {
            int other = from + random.nextInt(i - from + 1);
            int kept = nodes[i];
            nodes[i] = nodes[other];
            nodes[other] = kept;
        }
    }

    /** Adds to some steps every step that they depend on, however indirectly. */
    static void addAncestors(BitSet steps, Cursor cursor, int most, Progress progress) {
        NodeNeighbours near = new NodeNeighbours(most);
        for (int step = steps.length() - 1; step >= 0; step = steps.previousSetBit(step - 1)) {
            progress.checkCancelled();
            cursor.find(step, near);
            for (int i = 0; i < near.count; i++) {
                steps.set(near.index[i]);
            }
        }
    }
}
