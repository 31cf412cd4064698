package org.gossan.core.kriging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gossan.core.data.Locations;
import org.gossan.core.geometry.Neighbourhood;
import org.gossan.core.geometry.Search;
import org.gossan.core.geometry.SearchPlan;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.Coregionalisation;
import org.gossan.core.variogram.VariogramModel;
import org.jspecify.annotations.Nullable;

/**
 * Simple or ordinary cokriging of several variables that need not be known at the same places. The search applies to
 * each variable's own samples, so a dense variable cannot crowd out a sparse one. Weights depend on where the variables
 * are known, and not on their values. Safe to share between threads, each with its own {@link #solver}.
 */
public final class Cokriging {
    /** Variables known at the same places, which share one search. Bit v of the mask stands for variable v. */
    record Sampling(int mask, int[] samples, Neighbourhood area) {}

    final JointSamples samples;
    final int variables;
    final boolean ordinary;
    final Support support;
    final Covariances covariances;
    final List<Sampling> samplings = new ArrayList<>();
    final Guides guides;

    /** The structures, each with a sill of 1. */
    final VariogramModel shapes;

    /** Whether the first variable has a limit on high grades, and so a search of its own. */
    final boolean limitsHighGrades;

    /** Systems are set up for variables divided by these, so that units far apart cannot spoil them. */
    final double[] deviations;

    /** By first variable, second variable and structure, for the scaled variables. The nugget comes last. */
    final double[][][] sills;

    private Cokriging(
            JointSamples samples,
            Coregionalisation model,
            SearchPlan plan,
            Drift drift,
            Support support,
            Guides guides) {
        variables = model.variables();
        if (samples.variables() != variables || drift.terms() > 1 || !guides.externals.isEmpty()) {
            throw new IllegalArgumentException("Cokriging is simple or ordinary, with a model of its variables");
        }
        if (variables >= Integer.SIZE) {
            throw new InputException("Cokriging has a limit of " + (Integer.SIZE - 1) + " variables.");
        }
        this.samples = samples;
        this.support = support;
        ordinary = drift == Drift.CONSTANT;
        this.guides = guides;
        limitsHighGrades = plan.highGrades() != null;
        shapes = new VariogramModel(0, model.structures());
        covariances = new Covariances(samples.points(), shapes);
        deviations = IntStream.range(0, variables)
                .mapToDouble(v -> Math.sqrt(model.sill(v, v)))
                .toArray();
        if (Arrays.stream(deviations).anyMatch(deviation -> !(deviation > 0))) {
            throw new InputException("The model gives a variable no variance. Give it a nugget or a sill above zero.");
        }
        int structures = model.structures().size();
        sills = new double[variables][variables][structures + 1];
        for (int a = 0; a < variables; a++) {
            for (int b = 0; b < variables; b++) {
                for (int s = 0; s <= structures; s++) {
                    double sill = s < structures ? model.sill(s, a, b) : model.nugget(a, b);
                    sills[a][b][s] = sill / (deviations[a] * deviations[b]);
                }
            }
            addSampling(a, a == 0 ? plan : plan.withHighGrades(null));
        }
    }

    /** The drift is {@link Drift#NONE} for simple cokriging, or {@link Drift#CONSTANT} for ordinary. */
    public static Cokriging of(
            JointSamples samples, Coregionalisation model, Search search, Drift drift, Support support) {
        return of(samples, model, SearchPlan.of(search), drift, support, Guides.NONE);
    }

    /** Each variable goes through the plan's passes by itself. A limit on high grades is the first variable's. */
    public static Cokriging of(
            JointSamples samples,
            Coregionalisation model,
            SearchPlan plan,
            Drift drift,
            Support support,
            Guides guides) {
        return new Cokriging(samples, model, plan, drift, support, guides);
    }

    private void addSampling(int variable, SearchPlan plan) {
        int[] measured = samples.measured(variable);
        for (int i = limitsHighGrades ? 1 : 0; i < samplings.size(); i++) {
            Sampling same = samplings.get(i);
            if (Arrays.equals(same.samples(), measured)) {
                samplings.set(i, new Sampling(same.mask() | 1 << variable, measured, same.area()));
                return;
            }
        }
        int[] holes = samples.holes();
        samplings.add(new Sampling(
                1 << variable,
                measured,
                Kriging.area(
                        samples.points().select(measured),
                        Arrays.stream(measured).map(sample -> holes[sample]).toArray(),
                        Arrays.stream(measured)
                                .mapToDouble(sample -> samples.value(variable, sample))
                                .toArray(),
                        plan,
                        guides)));
    }

    /** Weighs the samples' own values. The means are those of simple cokriging, and otherwise zeros. */
    public Estimator estimator(double[] means) {
        return new Estimator(
                variables,
                targetsPerTask(),
                progress -> {
                    CokrigingSolver solver = solver(progress);
                    return new Estimator.Worker(
                            solver::solve,
                            IntStream.range(0, variables)
                                    .<Solution>mapToObj(v -> new Cokriged(this, solver, v, means))
                                    .toList());
                },
                inLanes(means));
    }

    private LaneSweep.@Nullable Problem inLanes(double[] means) {
        Sampling first = samplings.get(0);
        if (samplings.size() > 1
                || first.samples().length < samples.size()
                || limitsHighGrades
                || !LaneSweep.suits(first.area(), variables, guides)) {
            return null;
        }
        double[][] values = new double[variables][samples.size()];
        for (int v = 0; v < variables; v++) {
            int own = v;
            Arrays.setAll(values[v], sample -> samples.value(own, sample));
        }
        return new LaneSweep.Problem(
                samples.points(),
                first.area(),
                shapes.structures(),
                sills,
                deviations,
                solver(Progress.silent(1)).targetVariances,
                ordinary,
                support,
                values,
                means);
    }

    /** Refuses a search that passes {@link Kriging#MOST_SAMPLES} in all, as far as a few hundred of the targets show. */
    public void checkSize(Locations targets) {
        if (capacity() == Kriging.MOST_SAMPLES) {
            CokrigingData data = new CokrigingData(this);
            for (int row = 0; row < targets.size(); row += targets.size() / 211 + 1) {
                data.gather(row, targets.x(row), targets.y(row), targets.z(row), guides.attitude(row));
            }
        }
    }

    /** A new solver, for one thread. A large system checks the progress for a cancel. */
    public CokrigingSolver solver(Progress progress) {
        return new CokrigingSolver(this, progress);
    }

    /** The most weights that one variable's estimate can have. */
    public int capacity() {
        long most = samplings.stream()
                .mapToLong(s -> (long) Integer.bitCount(s.mask()) * s.area().capacity())
                .sum();
        return (int) Math.min(most + guides.collocated.size(), Kriging.MOST_SAMPLES);
    }

    /** How many targets make a task that is over well within a second. */
    int targetsPerTask() {
        double rows = capacity() + 1.0;
        double work = rows * (rows * (rows / 6 + variables) + 20.0 * support.offsets.length);
        return (int) Math.max(1, Math.min(2048, 1e8 / work));
    }
}
