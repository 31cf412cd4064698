package org.gossan.core.geometry;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Points;
import org.jspecify.annotations.Nullable;

/** The samples that a {@link Neighbourhood} gives one target after another. It belongs to one thread. Not API. */
public final class NeighbourhoodCursor {
    private final Neighbourhood area;
    private final @Nullable Neighbours[] plain;
    private final @Nullable OrderedWalk[] ordered;
    private final @Nullable Neighbours atTarget;
    private final @Nullable TileSearch tiles;
    private final int[] found;
    private final boolean[] seen;

    private Ellipsoid ellipsoid = Ellipsoid.sphere(1);
    private int count;
    private int leftOut = -1;
    private int pass;
    private boolean focused;
    private double x;
    private double y;
    private double z;

    NeighbourhoodCursor(Neighbourhood area, @Nullable Neighbours atTarget) {
        this.atTarget = atTarget;
        this.area = area;
        plain = new Neighbours[area.stages.size()];
        ordered = new OrderedWalk[plain.length];
        for (int p = 0; p < plain.length; p++) {
            Neighbourhood.Stage stage = area.stages.get(p);
            if (stage.ordered()) {
                ordered[p] = new OrderedWalk(stage.search(), stage.pass().maxPerOctant(), point -> area.high[point]);
            } else if (!stage.takesAll()) {
                plain[p] = stage.search().cursor();
            }
        }
        found = new int[area.capacity()];
        seen = new boolean[area.holeCount];
        Neighbours first = plain[0];
        tiles = first == null || atTarget != null
                ? null
                : new TileSearch(area.stages.get(0).search(), first);
    }

    private NeighbourhoodCursor(NeighbourhoodCursor other) {
        area = other.area;
        plain = other.plain;
        ordered = other.ordered;
        atTarget = other.atTarget;
        tiles = other.tiles;
        seen = other.seen;
        found = new int[other.found.length];
    }

    /** A cursor for the same thread, to {@link #copy} an answer into. */
    public NeighbourhoodCursor twin() {
        return new NeighbourhoodCursor(this);
    }

    /** Takes over another cursor's answer, with the samples in rising order of index. */
    public void copy(NeighbourhoodCursor other) {
        ellipsoid = other.ellipsoid;
        count = other.count;
        leftOut = other.leftOut;
        pass = other.pass;
        x = other.x;
        y = other.y;
        z = other.z;
        System.arraycopy(other.found, 0, found, 0, count);
        if (!other.focused || pass > 0) {
            Arrays.sort(found, 0, count);
        }
    }

    /**
     * Searches around each of some rows with no turn, and calls back with the row. They come in an order of its own, in
     * which those close together share most of the work. The caller must not search with this cursor meanwhile.
     */
    public void sweep(Locations targets, int[] rows, IntConsumer taker) {
        Tiling.Visitor visitor = (row, inTile) -> {
            focused = inTile;
            find(targets.x(row), targets.y(row), targets.z(row), null);
            taker.accept(row);
        };
        try {
            if (tiles == null) {
                Arrays.stream(rows).forEach(row -> visitor.visit(row, false));
            } else {
                new Tiling(area.stages.get(0).search(), tiles, targets, rows).visit(visitor);
            }
        } finally {
            focused = false;
        }
    }

    /** Tries each pass, and says whether one found enough. If none did, the samples are those of the last. */
    public boolean find(double east, double north, double up, @Nullable Attitude attitude) {
        return findBelow(Integer.MAX_VALUE, east, north, up, attitude);
    }

    /** As {@link #find}, among the points whose index is below a limit. That needs a plan with no octants or turns. */
    public boolean findBelow(int limit, double east, double north, double up, @Nullable Attitude attitude) {
        x = east;
        y = north;
        z = up;
        leftOut = atTarget != null && atTarget.find(x, y, z) > 0 ? atTarget.index(0) : -1;
        for (pass = 0; pass < plain.length; pass++) {
            SearchPlan.Pass wanted = area.stages.get(pass).pass();
            ellipsoid = attitude == null
                    ? wanted.search().ellipsoid()
                    : attitude.turn(wanted.search().ellipsoid());
            if (gather(limit) >= wanted.minOctants()
                    && count >= wanted.search().minSamples()
                    && (wanted.minHoles() == 1 || holes() >= wanted.minHoles())) {
                return true;
            }
        }
        return false;
    }

    /** Gives the number of octants that hold a sample, or 8 where they are not counted. */
    private int gather(int limit) {
        if (focused && pass == 0 && tiles != null) {
            count = tiles.find(x, y, z, found);
            return 8;
        }
        Neighbours near = plain[pass];
        OrderedWalk walk = ordered[pass];
        if (walk != null) {
            walk.skipped = leftOut;
            SearchPlan.HighGrades high = area.highGrades;
            count = walk.find(
                    ellipsoid, high == null || high.capped() ? Double.POSITIVE_INFINITY : reach(high), x, y, z);
        } else if (near != null) {
            near.skipped = leftOut;
            count = near.findBelow(limit, x, y, z);
        } else {
            count = Math.min(limit, area.points.size());
        }
        for (int i = 0; i < count; i++) {
            found[i] = walk != null ? walk.index(i) : near != null ? near.index(i) : i;
        }
        if (walk == null && near == null && leftOut >= 0 && leftOut < count) {
            found[leftOut] = --count;
        }
        return walk == null ? 8 : walk.octants();
    }

    public int count() {
        return count;
    }

    /** A sample's index among the points. They are in no set order. */
    public int index(int neighbour) {
        return found[neighbour];
    }

    /** The sample at the target that was passed over, or -1. */
    public int leftOut() {
        return leftOut;
    }

    /** The pass that found enough, from 1, or 0 if none did. */
    public int pass() {
        return pass < plain.length ? pass + 1 : 0;
    }

    /** How many known holes the samples are in. */
    public int holes() {
        int holes = 0;
        for (int i = 0; i < count; i++) {
            int hole = area.holes[found[i]];
            if (hole >= 0 && !seen[hole]) {
                seen[hole] = true;
                holes++;
            }
        }
        for (int i = 0; holes > 0 && i < count; i++) {
            seen[Math.max(0, area.holes[found[i]])] = false;
        }
        return holes;
    }

    /** Whether any of all the samples has a known hole. */
    public boolean knowsHoles() {
        return seen.length > 0;
    }

    /** The straight-line distance to one of the points. */
    public double distance(int point) {
        double dx = area.points.x(point) - x;
        double dy = area.points.y(point) - y;
        double dz = area.points.z(point) - z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** The distance to one of the points by the ellipsoid, in true lengths along its shortest axis. */
    public double scaledDistance(int point) {
        double shortest = NeighbourSearch.shortest(ellipsoid);
        Points points = area.points;
        return Double.isInfinite(shortest)
                ? distance(point)
                : shortest * ellipsoid.distance(points.x(point) - x, points.y(point) - y, points.z(point) - z);
    }

    /** A point's value as this target sees it: capped if it is a high grade beyond its reach. */
    public double limited(int point, double value) {
        SearchPlan.HighGrades high = area.highGrades;
        return high != null && area.high[point] && scaledDistance(point) > reach(high) + Neighbours.TIE
                ? high.above()
                : value;
    }

    private double reach(SearchPlan.HighGrades high) {
        double longest = 0;
        for (int axis = 0; axis < 3; axis++) {
            longest = Double.isInfinite(ellipsoid.radius(axis)) ? longest : Math.max(longest, ellipsoid.radius(axis));
        }
        return longest == 0 ? high.within() : high.within() * NeighbourSearch.shortest(ellipsoid) / longest;
    }
}
