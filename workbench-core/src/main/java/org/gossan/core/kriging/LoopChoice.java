package org.gossan.core.kriging;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.gossan.core.task.VectorModule;

/**
 * Picks plain loops until there is enough work to pay for loading and compiling those of the Vector API. The two give
 * the same digits, so the choice changes no result.
 */
final class LoopChoice {
    /** In products. */
    private static final double WORTH_VECTORS = 5e8;

    /** A covariance costs about as much as this many products. */
    private static final int COVARIANCE = 20;

    private static final AtomicLong WORK = new AtomicLong();

    private static final class Lanes {
        static final LaneLoops BEST =
                VectorModule.twin(LaneLoops.class, "VectorLanes").orElseGet(PlainLanes::new);
    }

    private static final class Rows {
        static final Elimination BEST =
                VectorModule.twin(Elimination.class, "VectorElimination").orElseGet(PlainElimination::new);
    }

    private LoopChoice() {}

    /** For so many systems of that size. */
    static LaneLoops lanes(int systems, int size) {
        return pays((long) systems * size * size * (size + 3 * COVARIANCE) / 6) ? Lanes.BEST : new PlainLanes();
    }

    /** The fastest loops for large systems, once one more of that size makes them pay. */
    static Optional<Elimination> rows(int size) {
        return pays((long) size * size * size / 6) ? Optional.of(Rows.BEST) : Optional.empty();
    }

    private static boolean pays(long products) {
        return WORK.get() > WORTH_VECTORS || WORK.addAndGet(products) > WORTH_VECTORS;
    }
}
