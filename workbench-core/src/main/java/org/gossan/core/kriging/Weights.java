package org.gossan.core.kriging;

/** The weights that a solver has just found for one variable. Only the outcome means anything if there are none. Not API. */
public interface Weights {
    Outcome outcome();

    /** The variance of the error; NaN with no model. */
    default double variance() {
        return Double.NaN;
    }

    /** The number of weights. */
    int count();

    double weight(int datum);

    /** A datum's index among the samples, or -1 if it is at the target. */
    int sample(int datum);

    default int variable(int datum) {
        return 0;
    }
}
