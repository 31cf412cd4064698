package org.gossan.core.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.geometry.Search;
import org.gossan.core.task.Progress;

/**
 * A multigrid path over a grid. Each level halves the spacing along the axes that are coarsest in the search's own
 * distance. The path is that of the whole grid, less the cells that no wanted block depends on, so a block has the same
 * value whichever others are simulated.
 */
final class GridPath implements NodePath {
    private static final int NEVER = Integer.MAX_VALUE;
    private static final int AT_ONCE = 16;

    private final Blocks blocks;
    private final Grid grid;
    private final List<Stencil> levels = new ArrayList<>();
    private final int[] levelEnds;
    private final int[] cells;
    private final int[] stepOfCell;
    private int size;

    GridPath(Blocks blocks, BitSet wanted, Search search, Seed seed, Progress progress) {
        this.blocks = blocks;
        grid = blocks.grid();
        int[] counts = {grid.nx(), grid.ny(), grid.nz()};
        Vector3[] steps = {grid.edge(0), grid.edge(1), grid.edge(2)};
        List<int[]> strides = strides(counts, steps, search.ellipsoid());
        levelEnds = new int[strides.size()];
        cells = new int[grid.cells()];
        stepOfCell = new int[grid.cells()];
        Arrays.fill(stepOfCell, NEVER);
        UniformRandomProvider random = seed.random();
        for (int[] stride : strides) {
            addLevel(stride, random, progress);
            levelEnds[levels.size()] = size;
            levels.add(new Stencil(counts, stride, steps, search, progress));
        }
        if (wanted.cardinality() < size) {
            BitSet needed = new BitSet(size);
            wanted.stream().forEach(row -> needed.set(stepOf(row)));
            NodePath.addAncestors(needed, this::find, search.maxSamples(), progress);
            keep(needed);
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public int stepOf(int row) {
        return stepOfCell[blocks.cell(row)];
    }

    @Override
    public Vector3 place(int step) {
        return grid.centre(cells[step]);
    }

    @Override
    public int identity(int step) {
        return cells[step];
    }

    @Override
    public Cursor cursor() {
        return this::find;
    }

    private void find(int step, NodeNeighbours into) {
        int level = 0;
        while (step >= levelEnds[level]) {
            level++;
        }
        Stencil stencil = levels.get(level);
        int nx = grid.nx();
        int ny = grid.ny();
        int cell = cells[step];
        into.clear();
        into.onLattice = true;
        for (int first = 0; first < stencil.distances.length && !into.isFull(); first += AT_ONCE) {
            int earlier = earlier(stencil, first, step, cell % nx, cell / nx % ny, cell / nx / ny);
            for (; earlier != 0 && !into.isFull(); earlier &= earlier - 1) {
                int n = first + Integer.numberOfTrailingZeros(earlier);
                into.addNode(
                        stepOfCell[cell + stencil.cells[0][n] + nx * (stencil.cells[1][n] + ny * stencil.cells[2][n])],
                        stencil.lags[0][n],
                        stencil.lags[1][n],
                        stencil.lags[2][n],
                        stencil.distances[n]);
            }
        }
    }

    /** A bit for each of a run of offsets whose node comes before a step. That is a toss of a coin, so it takes no branch. */
    private int earlier(Stencil stencil, int first, int step, int i, int j, int k) {
        int nx = grid.nx();
        int ny = grid.ny();
        int nz = grid.nz();
        int[] di = stencil.cells[0];
        int[] dj = stencil.cells[1];
        int[] dk = stencil.cells[2];
        int bits = 0;
        for (int n = first; n < Math.min(di.length, first + AT_ONCE); n++) {
            int a = i + di[n];
            int b = j + dj[n];
            int c = k + dk[n];
            if ((a | b | c | (nx - 1 - a) | (ny - 1 - b) | (nz - 1 - c)) >= 0) {
                bits |= ((stepOfCell[a + nx * (b + ny * c)] - step) >>> 31) << (n - first);
            }
        }
        return bits;
    }

    private void addLevel(int[] stride, UniformRandomProvider random, Progress progress) {
        int start = size;
        for (int k = 0; k < grid.nz(); k += stride[2]) {
            progress.checkCancelled();
            for (int j = 0; j < grid.ny(); j += stride[1]) {
                for (int i = 0; i < grid.nx(); i += stride[0]) {
                    if (stepOfCell[grid.cell(i, j, k)] == NEVER) {
                        cells[size++] = grid.cell(i, j, k);
                    }
                }
            }
        }
        NodePath.shuffle(cells, start, size, random);
        for (int step = start; step < size; step++) {
            stepOfCell[cells[step]] = step;
        }
    }

    private void keep(BitSet needed) {
        int step = 0;
        size = 0;
        for (int level = 0; level < levelEnds.length; level++) {
            for (; step < levelEnds[level]; step++) {
                stepOfCell[cells[step]] = needed.get(step) ? size : NEVER;
                if (needed.get(step)) {
                    cells[size++] = cells[step];
                }
            }
            levelEnds[level] = size;
        }
    }

    /** Coarsest first, which has one cell. */
    private static List<int[]> strides(int[] counts, Vector3[] steps, Ellipsoid search) {
        List<int[]> found = new ArrayList<>();
        int[] stride = {1, 1, 1};
        double[] spacing = new double[3];
        while (true) {
            found.add(0, stride.clone());
            Arrays.setAll(
                    spacing,
                    axis -> stride[axis] >= counts[axis]
                            ? Double.POSITIVE_INFINITY
                            : stride[axis] * search.distance(steps[axis].x(), steps[axis].y(), steps[axis].z()));
            double finest = Arrays.stream(spacing).min().orElseThrow();
            if (Double.isInfinite(finest)) {
                return found;
            }
            Arrays.setAll(stride, axis -> spacing[axis] <= Math.sqrt(2) * finest ? 2 * stride[axis] : stride[axis]);
        }
    }
}
