package org.gossan.core.geometry;

import java.util.Arrays;
import org.gossan.core.data.Points;
import org.gossan.core.data.Vector3;
import org.gossan.core.task.InputException;

/**
 * Finds the samples that a {@link Search} takes around any position: nearest first by the ellipsoid's own distance,
 * ties going by x, then y, then z. An endless axis adds nothing to that distance; with three, the plain distance is
 * used. Safe to share between threads, each with its own {@link #cursor}.
 */
public final class NeighbourSearch {
    final KdTree tree;
    final int[] holes;
    final int[] rank;
    final int holeCount;
    final int maxPerHole;

    /** The greatest distance, in the tree's metric, which has true lengths along the shortest axis. */
    final double reach;

    private final int capacity;
    private final Ellipsoid metric;
    private final Vector3 origin;

    private NeighbourSearch(Points points, int[] holes, Search search) {
        Ellipsoid given = search.ellipsoid();
        double shortest = shortest(given);
        reach = shortest;
        metric = Double.isInfinite(shortest)
                ? Ellipsoid.sphere(1)
                : given.withRadii(given.radius(0) / shortest, given.radius(1) / shortest, given.radius(2) / shortest);
        origin = points.bounds().centre();
        maxPerHole = search.maxPerHole();
        this.holes = maxPerHole == Search.ANY ? noHoles(points) : holes.clone();
        holeCount = Arrays.stream(this.holes).max().orElse(-1) + 1;
        int[] taken = new int[holeCount];
        int available = 0;
        for (int hole : this.holes) {
            available += hole < 0 || taken[hole]++ < maxPerHole ? 1 : 0;
        }
        capacity = Math.min(search.maxSamples(), available);
        int[] order = CoordinateOrder.of(points);
        rank = new int[order.length];
        double[][] place = new double[3][order.length];
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
            for (int axis = 0; axis < 3; axis++) {
                place[axis][i] = along(axis, points.x(order[i]), points.y(order[i]), points.z(order[i]));
            }
        }
        tree = new KdTree(place, order, this.holes);
    }

    /** Among points whose holes are not known. */
    public static NeighbourSearch of(Points points, Search search) {
        return of(points, noHoles(points), search);
    }

    /** Among points with a hole number each. One of -1 is in no hole, and counts against no hole's limit. */
    public static NeighbourSearch of(Points points, int[] holes, Search search) {
        if (holes.length != points.size()) {
            throw new IllegalArgumentException("Each point needs one hole number");
        }
        if (search.maxPerHole() != Search.ANY
                && holes.length > 0
                && Arrays.stream(holes).allMatch(hole -> hole < 0)) {
            throw new InputException("'maxPerHole' needs to know each sample's hole, and the samples have no 'hole' "
                    + "column. Name that column when importing them, or leave the limit out.");
        }
        return new NeighbourSearch(points, holes, search);
    }

    /** The most samples that one search can give. */
    public int capacity() {
        return capacity;
    }

    /** A new cursor, for one thread. */
    public Neighbours cursor() {
        return new Neighbours(this, capacity);
    }

    double along(int axis, double x, double y, double z) {
        return metric.along(axis, x - origin.x(), y - origin.y(), z - origin.z());
    }

    /** Whether one point is taken before another, given by how much it is nearer. */
    boolean precedes(int point, int other, double lead) {
        return lead > Neighbours.TIE || (lead >= -Neighbours.TIE && rank[point] < rank[other]);
    }

    static double shortest(Ellipsoid ellipsoid) {
        return Math.min(ellipsoid.radius(0), Math.min(ellipsoid.radius(1), ellipsoid.radius(2)));
    }

    private static int[] noHoles(Points points) {
        int[] none = new int[points.size()];
        Arrays.fill(none, -1);
        return none;
    }
}
