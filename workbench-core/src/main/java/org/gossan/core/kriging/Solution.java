package org.gossan.core.kriging;

import org.gossan.core.geometry.NeighbourhoodCursor;

/** Weights, with the values that they are applied to and all that is reported of them. */
interface Solution extends Weights {
    /** The search for the variable's own samples. */
    NeighbourhoodCursor near();

    double estimate();

    /** The variance of what is estimated. */
    default double targetVariance() {
        return Double.NaN;
    }

    /** The slope of the regression of the true value on the estimate. */
    default double slope() {
        return Double.NaN;
    }

    /** The value that the weight is applied to. */
    double value(int datum);

    /** What a weight is multiplied by to be in the estimated variable's unit. */
    default double unit(int datum) {
        return 1;
    }
}
