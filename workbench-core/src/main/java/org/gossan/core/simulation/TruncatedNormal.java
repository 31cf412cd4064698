package org.gossan.core.simulation;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Exact draws of a standard normal value between two bounds, by rejection from a normal, a uniform or an exponential,
 * whichever wastes least. It stays quick however far out in a tail the bounds are.
 */
final class TruncatedNormal {
    private final UniformRandomProvider uniform;
    private final ZigguratSampler.NormalizedGaussian normal;
    private final ZigguratSampler.Exponential exponential;

    TruncatedNormal(Seed seed) {
        uniform = seed.random();
        normal = ZigguratSampler.NormalizedGaussian.of(uniform);
        exponential = ZigguratSampler.Exponential.of(uniform);
    }

    double between(double lower, double upper) {
        if (!(lower < upper)) {
            return lower;
        }
        if (lower >= 0) {
            return inTail(lower, upper);
        }
        if (upper <= 0) {
            return -inTail(-upper, -lower);
        }
        if (upper - lower < 2) {
            return fromUniform(lower, upper, 0);
        }
        while (true) {
            double value = normal.sample();
            if (value >= lower && value <= upper) {
                return value;
            }
        }
    }

    double exponential() {
        return exponential.sample();
    }

    private double inTail(double lower, double upper) {
        double rate = (lower + Math.sqrt(lower * lower + 4)) / 2;
        if ((upper - lower) * rate < 1) {
            return fromUniform(lower, upper, lower);
        }
        while (true) {
            double value = lower + exponential.sample() / rate;
            if (value <= upper && 2 * exponential.sample() >= (value - rate) * (value - rate)) {
                return value;
            }
        }
    }

    private double fromUniform(double lower, double upper, double mode) {
        while (true) {
            double value = lower + (upper - lower) * uniform.nextDouble();
            if (2 * exponential.sample() >= (value - mode) * (value + mode)) {
                return value;
            }
        }
    }
}
