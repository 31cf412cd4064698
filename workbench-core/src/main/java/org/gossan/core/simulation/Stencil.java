package org.gossan.core.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.geometry.Search;
import org.gossan.core.task.Progress;

/**
 * One level of a multigrid: every so-many-th cell along each axis, with the offsets between such cells in the order in
 * which a search takes them.
 */
final class Stencil {
    /** A level is at least an eighth full, and a corner sees an eighth of the offsets. The rest is for chance. */
    private static final int OFFSETS_A_NEIGHBOUR = 128;

    /** In cells, by axis and then by offset. */
    final int[][] cells;

    /** East, north and up, by offset. */
    final double[][] lags;

    final double[] distances;

    private record Offset(int i, int j, int k, double distance) {
        int along(int axis) {
            return axis == 0 ? i : axis == 1 ? j : k;
        }
    }

    /** The steps lead from one cell of the grid to the next, along each of its axes. */
    Stencil(int[] counts, int[] strides, Vector3[] steps, Search search, Progress progress) {
        Vector3[] strode = new Vector3[3];
        int[] last = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            strode[axis] = steps[axis].times(strides[axis]);
            last[axis] = (counts[axis] - 1) / strides[axis];
        }
        List<Offset> offsets =
                nearest(last, strode, search.ellipsoid(), OFFSETS_A_NEIGHBOUR * search.maxSamples(), progress);
        cells = new int[3][offsets.size()];
        lags = new double[3][offsets.size()];
        distances = new double[offsets.size()];

        for (int n = 0; n < offsets.size(); n++) {
            Offset offset = offsets.get(n);
            Vector3 lag = lag(strode, offset.i(), offset.j(), offset.k());
            lags[0][n] = lag.x();
            lags[1][n] = lag.y();
            lags[2][n] = lag.z();
            distances[n] = offset.distance();
            for (int axis = 0; axis < 3; axis++) {
                cells[axis][n] = offset.along(axis) * strides[axis];
            }
        }
    }

    private static List<Offset> nearest(int[] last, Vector3[] steps, Ellipsoid search, int most, Progress progress) {
        long all = (2L * last[0] + 1) * (2L * last[1] + 1) * (2L * last[2] + 1) - 1;
        double reach = IntStream.range(0, 3)
                .filter(axis -> last[axis] > 0)
                .mapToDouble(axis -> search.distance(steps[axis].x(), steps[axis].y(), steps[axis].z()))
                .min()
                .orElse(1);
        List<Offset> found = within(Math.min(1, reach), last, steps, search, progress);
        while (reach < 1 && found.size() < Math.min(all, most)) {
            reach *= 1.5;
            found = within(Math.min(1, reach), last, steps, search, progress);
        }
        // Rounded, so that offsets that are equally far keep one order wherever the grid is.
        found.sort(Comparator.comparingDouble(offset -> (float) offset.distance()));
        return found.subList(0, Math.min(most, found.size()));
    }

    private static List<Offset> within(double reach, int[] last, Vector3[] steps, Ellipsoid search, Progress progress) {
        int[] half = new int[3];
        for (int axis = 0; axis < 3; axis++) {
            double squares = 0;
            for (int a = 0; a < 3; a++) {
                squares += Math.pow(search.radius(a) * search.axis(a).dot(steps[axis]), 2);
            }
            double cells = reach * Math.sqrt(squares) / steps[axis].dot(steps[axis]);
            half[axis] = (int) Math.min(last[axis], Math.ceil(cells));
        }
        List<Offset> found = new ArrayList<>();
        for (int k = -half[2]; k <= half[2]; k++) {
            for (int j = -half[1]; j <= half[1]; j++) {
                progress.checkCancelled();
                for (int i = -half[0]; i <= half[0]; i++) {
                    Vector3 lag = lag(steps, i, j, k);
                    double distance = search.distance(lag.x(), lag.y(), lag.z());
                    if (distance > 0 && distance <= reach * (1 + 1e-9)) {
                        found.add(new Offset(i, j, k, distance));
                    }
                }
            }
        }
        return found;
    }

    private static Vector3 lag(Vector3[] steps, int i, int j, int k) {
        return steps[0].times(i).plus(steps[1].times(j)).plus(steps[2].times(k));
    }
}
