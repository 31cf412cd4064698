package org.gossan.core.simulation;

import org.gossan.core.data.Locations;

/** The nodes and samples around one node. Nodes come first. It belongs to one thread. */
final class NodeNeighbours {
    /** The step of a node, or the number of a sample. */
    final int[] index;

    /** Each one's position from the node. */
    final double[] east;

    final double[] north;
    final double[] up;

    /** In units of the search's radii. */
    final double[] distance;

    /** Whether the nodes are cells of a grid, of which no two lie in one place. */
    boolean onLattice;

    int count;
    int nodes;

    NodeNeighbours(int most) {
        index = new int[most];
        east = new double[most];
        north = new double[most];
        up = new double[most];
        distance = new double[most];
    }

    boolean isFull() {
        return count == index.length;
    }

    void clear() {
        count = 0;
        nodes = 0;
    }

    void addNode(int step, double dx, double dy, double dz, double far) {
        set(count++, step, dx, dy, dz, far);
        nodes = count;
    }

    /** Samples are offered nearest first, and displace the farthest nodes. False once one is too far to get in. */
    boolean offerSample(int sample, double dx, double dy, double dz, double far) {
        if (!isFull()) {
            set(count++, sample, dx, dy, dz, far);
            return true;
        }
        if (nodes == 0 || far > distance[nodes - 1]) {
            return false;
        }
        set(--nodes, sample, dx, dy, dz, far);
        return true;
    }

    /** The neighbour that lies on the node, a sample for choice, or -1. */
    int coincident() {
        for (int i = count - 1; i >= 0; i--) {
            if (coincide(east[i], north[i], up[i])) {
                return i;
            }
        }
        return -1;
    }

    /** Whether a neighbour lies on an earlier one, as a sample may on a node. */
    boolean repeats(int neighbour) {
        for (int i = 0; i < neighbour; i++) {
            double dx = east[i] - east[neighbour];
            if (Math.abs(dx) <= 2 * Locations.COINCIDENT
                    && coincide(dx, north[i] - north[neighbour], up[i] - up[neighbour])) {
                return true;
            }
        }
        return false;
    }

    private static boolean coincide(double dx, double dy, double dz) {
        return dx * dx + dy * dy + dz * dz <= 3 * Locations.COINCIDENT * Locations.COINCIDENT;
    }

    private void set(int slot, int number, double dx, double dy, double dz, double far) {
        index[slot] = number;
        east[slot] = dx;
        north[slot] = dy;
        up[slot] = dz;
        distance[slot] = far;
    }
}
