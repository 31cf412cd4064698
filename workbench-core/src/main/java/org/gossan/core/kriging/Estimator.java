package org.gossan.core.kriging;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gossan.core.data.Locations;
import org.gossan.core.task.Progress;
import org.jspecify.annotations.Nullable;

/** A method together with the values that it weighs, ready for any rows of the targets that it was made for. */
public final class Estimator {
    /**
     * One datum behind an estimate.
     *
     * @param sample its index among the samples, or -1 if it is at the target
     * @param value as it was weighted, so after any cap on high grades
     */
    public record Informant(int sample, int variable, double value, double weight) {}

    /** One thread's solver, with a view of its latest answer for each variable. */
    record Worker(ObjIntConsumer<Locations> solver, List<Solution> solutions) {}

    /** Enough lines of a large grid to make square tiles of. */
    private static final int MOST_IN_LANES = 16_384;

    private final LaneSweep.@Nullable Problem inLanes;
    private final int variables;
    private final int targetsPerTask;
    private final Function<Progress, Worker> workers;

    Estimator(int variables, int targetsPerTask, Function<Progress, Worker> workers) {
        this(variables, targetsPerTask, workers, null);
    }

    /** With the same problem in a form that can be solved in lanes, if there is one. */
    Estimator(
            int variables,
            int targetsPerTask,
            Function<Progress, Worker> workers,
            LaneSweep.@Nullable Problem inLanes) {
        this.variables = variables;
        this.targetsPerTask = targetsPerTask;
        this.workers = workers;
        this.inLanes = inLanes;
    }

    Worker worker(Progress progress) {
        return workers.apply(progress);
    }

    /** A new sweep for one thread, which will see about so many targets. Not API. */
    public Sweep sweep(int targets, Progress progress) {
        return new Sweep(() -> worker(progress), inLanes == null ? null : new LaneSweep(inLanes, targets), progress);
    }

    /** The first variable at the wanted rows. */
    public Estimates estimate(Locations targets, IntPredicate wanted, Diagnostics diagnostics, Progress progress) {
        return estimate(targets, wanted, List.of(diagnostics), progress).get(0);
    }

    /** As many of the variables as there are diagnostics, at the wanted rows. */
    public List<Estimates> estimate(
            Locations targets, IntPredicate wanted, List<Diagnostics> diagnostics, Progress progress) {
        Objects.checkIndex(diagnostics.size() - 1, variables);
        List<Estimates> all = Stream.generate(() -> new Estimates(targets.size()))
                .limit(diagnostics.size())
                .toList();
        int each = inLanes == null
                ? targetsPerTask
                : Math.max(LaneKriging.LANES * 8, Math.min(MOST_IN_LANES, targets.size() / 32));
        progress.forEach((targets.size() + each - 1) / each, () -> {
            Sweep sweep = sweep(targets.size(), progress);
            Sweep.Taker<Solution> keeper = (row, solutions) -> {
                for (int v = 0; v < all.size(); v++) {
                    all.get(v).keep(row, v, solutions.get(v), diagnostics.get(v));
                }
            };
            return task -> sweep.solve(
                    targets,
                    IntStream.range(task * each, Math.min(targets.size(), (task + 1) * each))
                            .filter(wanted)
                            .toArray(),
                    keeper);
        });
        return all;
    }

    /** The data behind one variable's estimate at a row; none if it stays empty. */
    public List<Informant> informants(Locations targets, int row, int variable, Progress progress) {
        Worker worker = worker(progress);
        worker.solver().accept(targets, row);
        Solution found = worker.solutions().get(variable);
        return IntStream.range(0, found.outcome().hasWeights() ? found.count() : 0)
                .mapToObj(i -> new Informant(found.sample(i), found.variable(i), found.value(i), found.weight(i)))
                .toList();
    }
}
