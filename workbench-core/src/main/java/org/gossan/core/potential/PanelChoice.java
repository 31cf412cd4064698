package org.gossan.core.potential;

import java.util.Optional;
import org.gossan.core.task.VectorModule;

/** Picks the Vector API's loops where the JVM and the processor allow, and otherwise the plain ones. */
final class PanelChoice {
    static final Panels BEST = vector().orElseGet(PlainPanels::new);

    private PanelChoice() {}

    static Optional<Panels> vector() {
        return VectorModule.twin(Panels.class, "VectorPanels");
    }
}
