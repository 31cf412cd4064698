package org.gossan.core.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.math3.stat.StatUtils;
import org.gossan.core.geometry.Attitude;
import org.gossan.core.geometry.Neighbourhood;
import org.gossan.core.geometry.NeighbourhoodCursor;
import org.gossan.core.variogram.VariogramFitter;
import org.jspecify.annotations.Nullable;

/** What is known at each row of the targets, besides its place, that bears on its weights. Arrays are not copied. */
public final class Guides {
    public static final Guides NONE = new Guides(null, List.of(), Map.of(), false);

    /** A variable that the mean is a straight-line function of. It is NaN at targets where it is not known. */
    record External(double[] atSamples, double[] atTargets, double scale) {}

    private final @Nullable IntFunction<@Nullable Attitude> attitudes;
    final List<External> externals;

    /** The values at the targets, by the number of a cokriging's variable. */
    final Map<Integer, double[]> collocated;

    /** Whether a sample at a target is withheld from it. */
    final boolean leavesOut;

    private Guides(
            @Nullable IntFunction<@Nullable Attitude> attitudes,
            List<External> externals,
            Map<Integer, double[]> collocated,
            boolean leavesOut) {
        this.leavesOut = leavesOut;
        this.attitudes = attitudes;
        this.externals = externals;
        this.collocated = collocated;
    }

    /**
     * The search and every structure are turned to each row's attitude, or left as they are where that is null. All the
     * covariances of one target's system have that one attitude, so the system stays valid.
     */
    public Guides following(IntFunction<@Nullable Attitude> byRow) {
        return new Guides(byRow, externals, collocated, leavesOut);
    }

    /** With one more term of drift, for kriging. It must be known at every sample. */
    public Guides withExternalDrift(double[] atSamples, double[] atTargets) {
        double spread = StatUtils.max(atSamples) - StatUtils.min(atSamples);
        if (Arrays.stream(atSamples).anyMatch(Double::isNaN)) {
            throw new IllegalArgumentException("An external drift must be known at every sample");
        }
        List<External> more = new ArrayList<>(externals);
        more.add(new External(atSamples, atTargets, VariogramFitter.varies(atSamples) ? 1 / spread : 1));
        return new Guides(attitudes, List.copyOf(more), collocated, leavesOut);
    }

    /** With a variable of a cokriging known at the targets' centres, or NaN where it is not. */
    public Guides withCollocated(int variable, double[] atTargets) {
        Map<Integer, double[]> more = new TreeMap<>(collocated);
        more.put(variable, atTargets);
        return new Guides(attitudes, externals, more, leavesOut);
    }

    /** Each target is estimated as if there were no sample at it, for cross-validation. */
    public Guides leavingOut() {
        return new Guides(attitudes, externals, collocated, true);
    }

    NeighbourhoodCursor cursor(Neighbourhood area) {
        return leavesOut ? area.cursorLeavingOut() : area.cursor();
    }

    boolean areNone() {
        return attitudes == null && externals.isEmpty() && collocated.isEmpty() && !leavesOut;
    }

    /** Whether there are attitudes to follow. */
    public boolean turn() {
        return attitudes != null;
    }

    @Nullable
    Attitude attitude(int row) {
        return attitudes == null ? null : attitudes.apply(row);
    }
}
