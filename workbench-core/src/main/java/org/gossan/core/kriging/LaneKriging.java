package org.gossan.core.kriging;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.gossan.core.variogram.Structure;
import org.gossan.core.variogram.VariogramModel;

/**
 * Simple or ordinary kriging of eight targets at once, one to a vector lane, from sites that each have every variable.
 * A site that adds nothing to those before it gets no weight. No lane changes a digit of another. It belongs to one thread. Not API.
 */
public final class LaneKriging {
    public static final int LANES = LaneLoops.LANES;

    /** Shares of the sill. Below the first a datum is left out, and below the second its system needs more care. */
    private static final double LEAST_PIVOT = 1e-9;

    private static final double SAFE_PIVOT = 1e-7;

    private final LaneLoops loops;
    private final LaneCovariances covariances;
    private final LaneFactor system;

    /** The small systems for Lagrange's multipliers. */
    private final LaneFactor means;

    private final int variables;
    private final boolean ordinary;
    private final double sill;
    private final int[] counts = new int[LANES];
    private final BitSet dropped = new BitSet();

    /** By variable and lane: what the data add to the error's variance, and the estimate's covariance with the target. */
    private final double[] changes;

    private final double[] withTarget;
    private final double[] met;
    private int sites;

    /** The sills go by first variable, second variable and structure, with the nugget last. All variables have one total. */
    LaneKriging(
            List<Structure> shapes, double[][][] sills, boolean ordinary, Support support, int most, LaneLoops loops) {
        this.loops = loops;
        this.ordinary = ordinary;
        variables = sills.length;
        sill = Arrays.stream(sills[0][0]).sum();
        covariances = new LaneCovariances(shapes, sills, support, most, loops);
        system = new LaneFactor(most * variables, (ordinary ? 2 : 1) * variables, loops);
        means = new LaneFactor(variables, variables, loops);

        changes = new double[LaneLoops.at(variables)];
        withTarget = new double[changes.length];
        met = new double[LaneLoops.at(variables * variables)];
    }

    /** For one variable on point support, at about so many targets in all. */
    public static LaneKriging of(VariogramModel model, boolean ordinary, int most, int targets) {
        return new LaneKriging(
                model.structures(), sills(model), ordinary, Support.POINT, most, LoopChoice.lanes(targets, most));
    }

    static double[][][] sills(VariogramModel model) {
        double[] sills = new double[model.structures().size() + 1];
        Arrays.setAll(
                sills, s -> s < sills.length - 1 ? model.structures().get(s).sill() : model.nugget());
        return new double[][][] {{sills}};
    }

    /** Gives a lane so many sites, which must then be placed. */
    public void start(int lane, int count) {
        counts[lane] = count;
    }

    /** Places a site from its lane's target. Sites in use lie neither on each other nor on a target that is a point. */
    public void place(int lane, int site, double east, double north, double up) {
        covariances.lags[0][LaneLoops.at(site) + lane] = east;
        covariances.lags[1][LaneLoops.at(site) + lane] = north;
        covariances.lags[2][LaneLoops.at(site) + lane] = up;
    }

    /** Gives a site no weight in the next solution. */
    public void drop(int lane, int site) {
        dropped.set(site * LANES + lane);
    }

    /** Solves the first so many lanes. */
    public void solve(int lanes) {
        Arrays.fill(counts, lanes, LANES, 0);
        sites = 0;
        for (int count : counts) {
            sites = Math.max(sites, count);
        }
        system.clear(sites * variables);
        covariances.fill(sites, system);
        for (int v = 0; v < variables; v++) {
            admit(v);
        }
        dropped.clear();
        system.factorise(LEAST_PIVOT * sill);
        for (int v = 0; v < variables; v++) {
            system.dot(v, v, withTarget, v);
        }
        for (int at = 0; at < changes.length; at++) {
            changes[at] = -withTarget[at];
        }
        if (ordinary) {
            constrain();
        }
        for (int v = 0; v < variables; v++) {
            system.substitute(v);
        }
    }

    private void admit(int variable) {
        int first = LaneLoops.at(variable * sites);
        Arrays.fill(system.diagonal, first, first + sites * LANES, sill);
        for (int lane = 0; lane < LANES; lane++) {
            for (int site = counts[lane]; site < sites; site++) {
                system.diagonal[first + site * LANES + lane] = 0;
            }
        }
        for (int at = dropped.nextSetBit(0); at >= 0; at = dropped.nextSetBit(at + 1)) {
            system.diagonal[first + at] = 0;
        }
        if (ordinary) {
            int ones = system.side(variables + variable) * LANES + first;
            Arrays.fill(system.matrix, ones, ones + sites * LANES, 1);
        }
    }

    /** Makes each variable's own weights add up to 1, and those of every other to 0. */
    private void constrain() {
        means.clear(variables);
        for (int c = 0; c < variables; c++) {
            system.dot(variables + c, variables + c, means.diagonal, c);
            for (int other = 0; other < c; other++) {
                system.dot(variables + c, variables + other, means.matrix, means.row(c) + other);
            }
            for (int v = 0; v < variables; v++) {
                system.dot(variables + c, v, met, v * variables + c);
                for (int lane = 0; lane < LANES; lane++) {
                    means.matrix[LaneLoops.at(means.side(v) + c) + lane] =
                            (c == v ? 1 : 0) - met[LaneLoops.at(v * variables + c) + lane];
                }
            }
        }
        means.factorise(0);
        for (int v = 0; v < variables; v++) {
            means.substitute(v);
            for (int c = 0; c < variables; c++) {
                addMultiplier(v, c);
            }
        }
    }

    private void addMultiplier(int v, int c) {
        int at = means.side(v) + c;
        loops.addTimes(
                means.matrix,
                at,
                system.matrix,
                system.side(variables + c),
                sites * variables,
                system.matrix,
                system.side(v));
        for (int lane = 0; lane < LANES; lane++) {
            double sum = met[LaneLoops.at(v * variables + c) + lane];
            changes[LaneLoops.at(v) + lane] += means.matrix[LaneLoops.at(at) + lane] * ((c == v ? 1 : 0) - sum);
            withTarget[LaneLoops.at(v) + lane] += means.matrix[LaneLoops.at(at) + lane] * sum;
        }
    }

    /** Whether every datum of a lane is clearly more than a repeat of the others. */
    boolean isSafe(int lane) {
        double greatest = 1 / Math.sqrt(SAFE_PIVOT * sill);
        for (int v = 0; v < variables; v++) {
            for (int site = 0; site < counts[lane]; site++) {
                double inverse = system.diagonal[LaneLoops.at(v * sites + site) + lane];
                if (!(inverse > 0 && inverse < greatest)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The weight of one variable at a site, in the estimate of another. */
    public double weight(int lane, int estimated, int site, int variable) {
        return system.matrix[LaneLoops.at(system.side(estimated) + variable * sites + site) + lane];
    }

    /** What to add to the target's own variance to get the error's. */
    public double change(int lane, int estimated) {
        return changes[LaneLoops.at(estimated) + lane];
    }

    /** The estimate's covariance with the target, over its own variance. */
    double slope(int lane, int estimated) {
        double own = change(lane, estimated) + 2 * withTarget[LaneLoops.at(estimated) + lane];
        return own > 0 ? withTarget[LaneLoops.at(estimated) + lane] / own : 1;
    }
}
