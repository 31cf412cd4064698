package org.gossan.core.task;

import java.lang.reflect.Constructor;
import java.util.Optional;

/** Loads the Vector API for the kernels that use it. Not API. */
public final class VectorModule {
    /**
     * Kernels start their data this many bytes into an array, whose header takes 16. Where objects are aligned to 64 bytes,
     * as the launchers ask, each vector then lies in one line of the cache and not across two.
     */
    public static final int SKEW_BYTES = 48;

    private static final String MODULE = "jdk.incubator.vector";

    private VectorModule() {}

    /** Fails where the JVM does not allow it, and the plain kernels must then serve. */
    public static synchronized void load() throws ReflectiveOperationException {
        if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
            // The launchers export this class to us, since --add-modules prints a warning that cannot be turned off.
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
        }
    }

    /** The class of that name beside a contract, which meets it with the Vector API. Empty where the JVM or the processor does not allow it. */
    public static <T> Optional<T> twin(Class<T> contract, String name) {
        try {
            load();
            Constructor<? extends T> maker = Class.forName(contract.getPackageName() + "." + name)
                    .asSubclass(contract)
                    .getDeclaredConstructor();
            maker.setAccessible(true);
            return Optional.of(maker.newInstance());
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return Optional.empty();
        }
    }
}
