package org.gossan.core.kriging;

import java.util.Arrays;
import java.util.List;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.variogram.Structure;

/** The covariances of eight kriging systems side by side, from where their sites lie around their targets. */
final class LaneCovariances {
    private static final int LANES = LaneLoops.LANES;
    private static final int RUN = 64;

    /** East, north and up of the target, by site and lane. */
    final double[][] lags;

    private final LaneLoops loops;
    private final Structure[] structures;
    private final double[][][] sills;
    private final Vector3[] offsets;

    /** For each structure, the first that is in proportion to it, whose distances it takes times a scale. */
    private final int[] leaders;

    private final double[] scales;
    private final double[][] places;
    private final double[] distances;
    private final double[] correlations;
    private final double[] factor = new double[LaneLoops.at(1)];

    /** The sills go by first variable, second variable and structure, with the nugget last. */
    LaneCovariances(List<Structure> shapes, double[][][] sills, Support support, int most, LaneLoops loops) {
        this.loops = loops;
        this.sills = sills;
        structures = shapes.toArray(Structure[]::new);
        offsets = support.offsets;
        leaders = new int[structures.length];
        scales = new double[structures.length];
        for (int s = 0; s < structures.length; s++) {
            while (!areInProportion(structures[leaders[s]].ranges(), structures[s].ranges())) {
                leaders[s]++;
            }
            scales[s] = leaders[s] == s
                    ? 1
                    : structures[leaders[s]].ranges().radius(0)
                            / structures[s].ranges().radius(0);
        }
        lags = new double[3][LaneLoops.at(most)];
        places = new double[3][LaneLoops.at(most + 1)];
        distances = new double[LaneLoops.at(sills.length == 1 ? RUN + most : most * most)];
        correlations = new double[sills.length == 1 ? 0 : distances.length];
    }

    private static boolean areInProportion(Ellipsoid first, Ellipsoid second) {
        double scale = first.radius(0) / second.radius(0);
        boolean same = scale > 0 && Double.isFinite(scale);
        for (int axis = 0; axis < 3; axis++) {
            same &= first.axis(axis).equals(second.axis(axis))
                    && Math.abs(first.radius(axis) / second.radius(axis) / scale - 1) < 1e-15;
        }
        return same || first.equals(second);
    }

    /** Fills all but the diagonal. Data go by variable and then by site, and side v is variable v at the target. */
    void fill(int sites, LaneFactor system) {
        for (int leader = 0; leader < structures.length; leader++) {
            if (leaders[leader] == leader) {
                place(structures[leader].ranges(), sites);
                if (sills.length == 1) {
                    addAmongSites(leader, sites, system);
                } else {
                    mixAmongSites(leader, sites, system);
                }
                for (Vector3 offset : offsets) {
                    addWithTarget(leader, offset, sites, system);
                }
            }
        }
        for (int a = 1; a < sills.length; a++) {
            for (int b = 0; b < a; b++) {
                addNugget(a, b, sites, system);
            }
        }
    }

    private void place(Ellipsoid ranges, int sites) {
        for (int axis = 0; axis < 3; axis++) {
            Arrays.fill(places[axis], 0, LaneLoops.at(sites), 0);
            for (int from = 0; from < 3; from++) {
                double share = ranges.along(axis, from == 0 ? 1 : 0, from == 1 ? 1 : 0, from == 2 ? 1 : 0);
                if (share != 0) {
                    add(share, lags[from], sites, places[axis], 0);
                }
            }
        }
    }

    /** A few rows at a time, so that their distances stay in the first cache. */
    private void addAmongSites(int leader, int sites, LaneFactor system) {
        for (int row = 1; row < sites; ) {
            int start = system.row(row);
            int count = 0;
            for (; row < sites && count < RUN; count += row++) {
                loops.distances(places, row, row, distances, count);
            }
            for (int s = leader; s < structures.length; s++) {
                if (leaders[s] == leader) {
                    correlate(s, sills[0][0][s], count, system.matrix, start);
                }
            }
        }
    }

    private void mixAmongSites(int leader, int sites, LaneFactor system) {
        for (int i = 0; i < sites; i++) {
            loops.distances(places, i, sites, distances, i * sites);
        }
        for (int s = leader; s < structures.length; s++) {
            if (leaders[s] == leader) {
                Arrays.fill(correlations, 0, LaneLoops.at(sites * sites), 0);
                correlate(s, 1, sites * sites, correlations, 0);
                mix(s, sites, system);
            }
        }
    }

    private void mix(int s, int sites, LaneFactor system) {
        for (int a = 0; a < sills.length; a++) {
            for (int b = 0; b <= a; b++) {
                Arrays.fill(factor, sills[a][b][s]);
                for (int i = 0; i < sites; i++) {
                    loops.addTimes(
                            factor,
                            0,
                            correlations,
                            i * sites,
                            a == b ? i : sites,
                            system.matrix,
                            system.row(a * sites + i) + b * sites);
                }
            }
        }
    }

    private void addWithTarget(int leader, Vector3 offset, int sites, LaneFactor system) {
        for (int axis = 0; axis < 3; axis++) {
            Arrays.fill(
                    places[axis],
                    LaneLoops.at(sites),
                    LaneLoops.at(sites + 1),
                    structures[leader].ranges().along(axis, offset.x(), offset.y(), offset.z()));
        }
        loops.distances(places, sites, sites, distances, 0);
        for (int s = leader; s < structures.length; s++) {
            if (leaders[s] == leader && sills.length == 1) {
                correlate(s, sills[0][0][s] / offsets.length, sites, system.matrix, system.side(0));
            } else if (leaders[s] == leader) {
                Arrays.fill(correlations, 0, LaneLoops.at(sites), 0);
                correlate(s, 1.0 / offsets.length, sites, correlations, 0);
                for (int pair = 0; pair < sills.length * sills.length; pair++) {
                    int a = pair / sills.length;
                    int b = pair % sills.length;
                    add(sills[a][b][s], correlations, sites, system.matrix, system.side(a) + b * sites);
                }
            }
        }
    }

    private void addNugget(int a, int b, int sites, LaneFactor system) {
        for (int i = 0; i < sites; i++) {
            int at = LaneLoops.at(system.row(a * sites + i) + b * sites + i);
            for (int lane = 0; lane < LANES; lane++) {
                system.matrix[at + lane] += sills[a][b][structures.length];
            }
        }
    }

    private void correlate(int s, double sill, int count, double[] out, int at) {
        loops.correlate(structures[s].shape(), sill, scales[s], distances, count, out, at);
    }

    private void add(double times, double[] source, int count, double[] out, int at) {
        Arrays.fill(factor, times);
        loops.addTimes(factor, 0, source, 0, count, out, at);
    }
}
