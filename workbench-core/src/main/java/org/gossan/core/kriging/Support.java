package org.gossan.core.kriging;

import org.gossan.core.data.Grid;
import org.gossan.core.data.Orientation;
import org.gossan.core.data.Vector3;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Wording;
import org.gossan.core.variogram.VariogramModel;

/** What is estimated at a target: a point, or the mean of a block, taken over the centres of evenly spaced cells. */
public final class Support {
    public static final Support POINT = new Support(Vector3.ZERO, Orientation.NONE, 1, 1, 1);

    /** The most cells in a block. */
    static final int MOST_CELLS = 8000;

    private final Vector3 cell;
    private final Orientation orientation;
    private final int nx;
    private final int ny;
    private final int nz;
    final Vector3[] offsets;

    private Support(Vector3 cell, Orientation orientation, int nx, int ny, int nz) {
        this.orientation = orientation;
        this.cell = cell;
        this.nx = nx;
        this.ny = ny;
        this.nz = nz;
        offsets = new Vector3[nx * ny * nz];
        int next = 0;
        for (int k = 0; k < nz; k++) {
            for (int j = 0; j < ny; j++) {
                for (int i = 0; i < nx; i++) {
                    offsets[next++] = orientation.toWorld(new Vector3(
                            (i - (nx - 1) / 2.0) * cell.x(),
                            (j - (ny - 1) / 2.0) * cell.y(),
                            (k - (nz - 1) / 2.0) * cell.z()));
                }
            }
        }
    }

    public static Support block(Vector3 size, int nx, int ny, int nz) {
        if (nx < 1 || ny < 1 || nz < 1 || !(size.length() > 0)) {
            throw new InputException("A block needs a size, and at least one cell along each axis.");
        }
        if ((double) nx * ny * nz > MOST_CELLS) {
            throw new InputException("A discretisation of " + nx + " x " + ny + " x " + nz + " passes the limit of "
                    + Wording.count(MOST_CELLS, "cell") + " in a block. About 4 along each axis is enough.");
        }
        return new Support(new Vector3(size.x() / nx, size.y() / ny, size.z() / nz), Orientation.NONE, nx, ny, nz);
    }

    /** A block of that grid, turned as the grid is. */
    public static Support block(Grid grid, int nx, int ny, int nz) {
        return new Support(block(grid.blockSize(), nx, ny, nz).cell, grid.orientation(), nx, ny, nz);
    }

    boolean isPoint() {
        return cell.equals(Vector3.ZERO);
    }

    /** The variance of what is estimated. The nugget averages out within a block. */
    public double variance(VariogramModel model) {
        if (isPoint()) {
            return model.sill();
        }
        double sum = 0;
        for (int k = 1 - nz; k < nz; k++) {
            for (int j = 1 - ny; j < ny; j++) {
                for (int i = 1 - nx; i < nx; i++) {
                    double pairs = (double) (nx - Math.abs(i)) * (ny - Math.abs(j)) * (nz - Math.abs(k));
                    Vector3 lag = orientation.toWorld(new Vector3(i * cell.x(), j * cell.y(), k * cell.z()));
                    sum += pairs * model.continuousCovariance(lag.x(), lag.y(), lag.z());
                }
            }
        }
        return sum / offsets.length / offsets.length;
    }
}
