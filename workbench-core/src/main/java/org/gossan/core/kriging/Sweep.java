package org.gossan.core.kriging;

import java.util.List;
import java.util.function.Supplier;
import org.gossan.core.data.Locations;
import org.gossan.core.task.Progress;
import org.jspecify.annotations.Nullable;

/** Finds the weights of many targets, in whichever order is quickest. It belongs to one thread. Not API. */
public final class Sweep {
    /** Takes a row with each variable's answer, which holds only until it returns. */
    @FunctionalInterface
    public interface Taker<T> {
        void take(int row, List<? extends T> byVariable);
    }

    private final Supplier<Estimator.Worker> single;
    private final @Nullable LaneSweep lanes;
    private final Progress progress;
    private Estimator.@Nullable Worker worker;

    Sweep(Supplier<Estimator.Worker> single, @Nullable LaneSweep lanes, Progress progress) {
        this.single = single;
        this.lanes = lanes;
        this.progress = progress;
    }

    public void weigh(Locations targets, int[] rows, Taker<Weights> taker) {
        solve(targets, rows, taker::take);
    }

    void solve(Locations targets, int[] rows, Taker<Solution> taker) {
        for (int row : lanes == null ? rows : lanes.solve(targets, rows, taker, progress)) {
            progress.checkCancelled();
            if (worker == null) {
                worker = single.get();
            }
            worker.solver().accept(targets, row);
            taker.take(row, worker.solutions());
        }
    }
}
