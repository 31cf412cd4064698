package org.gossan.core.simulation;

import java.util.Optional;
import org.gossan.core.task.VectorModule;

/** Picks the Vector API's kernels where the JVM and the processor allow, and otherwise the plain ones. */
final class KernelChoice {
    static final Kernels BEST = vector().orElseGet(PlainKernels::new);

    private KernelChoice() {}

    static Optional<Kernels> vector() {
        return VectorModule.twin(Kernels.class, "VectorKernels");
    }
}
