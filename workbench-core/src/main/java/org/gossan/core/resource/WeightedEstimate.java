package org.gossan.core.resource;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.gossan.core.data.NumberColumn;

/**
 * Weights each domain's grade by the domain's probability. Where a possible domain has no
 * grade the result is missing: leaving that domain out would give its share to the others.
 */
public final class WeightedEstimate {
    private final DomainProbabilities probabilities;
    private final NumberColumn[] grades;
    private final int domains;

    private WeightedEstimate(DomainProbabilities probabilities, List<NumberColumn> grades) {
        this.probabilities = probabilities;
        this.grades = grades.toArray(NumberColumn[]::new);
        domains = probabilities.codes().size();
    }

    /** From a column of grades for each of the probabilities' codes, then for any domains that are only interpreted. */
    public static WeightedEstimate of(DomainProbabilities probabilities, List<NumberColumn> grades) {
        if (grades.size() < probabilities.codes().size()) {
            throw new IllegalArgumentException("Each domain needs a column of grades");
        }
        return new WeightedEstimate(probabilities, grades);
    }

    /** The expected grade. */
    public double grade(int row) {
        return expected(row, k -> grades[k].get(row));
    }

    /** The kriging variance within the domains, plus the variance between their grades. */
    public double variance(int row, IntToDoubleFunction varianceInDomain) {
        double mean = grade(row);
        return expected(
                row,
                k -> varianceInDomain.applyAsDouble(k) + (grades[k].get(row) - mean) * (grades[k].get(row) - mean));
    }

    /** The grade of one domain; NaN for a domain of -1. */
    public double gradeIn(int domain, int row) {
        return domain < 0 ? Double.NaN : grades[domain].get(row);
    }

    /** The expected density, from one for each domain. */
    public double density(int row, double[] densities) {
        return expected(row, k -> densities[k]);
    }

    /** The grade that, with the expected density, gives the expected metal. */
    public double gradeByMass(int row, double[] densities) {
        return expected(row, k -> densities[k] * grades[k].get(row)) / density(row, densities);
    }

    private double expected(int row, IntToDoubleFunction value) {
        double sum = 0;
        for (int k = 0; k < domains; k++) {
            double chance = probabilities.get(k, row);
            sum += chance == 0 ? 0 : chance * value.applyAsDouble(k);
        }
        return sum;
    }
}
