package org.gossan.core.domain;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Column;
import org.gossan.core.data.Locations;
import org.gossan.core.data.NumberColumn;
import org.gossan.core.data.Table;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A rule with the thresholds that give each domain its proportion. Each domain is then a box of field values. Where
 * proportions vary, the thresholds that it shows are those of the deposit as a whole.
 */
public final class Truncation {
    /** The most domains in a rule. */
    static final int MOST_DOMAINS = Long.SIZE;

    /** A local proportion is zero or at least this, so that floats can tell a logged code's thresholds apart. */
    private static final double LEAST_LOCAL = 1e-4;

    private final Rule rule;
    private final List<String> codes;
    private final List<String> fields;
    private final double[] proportions;
    private final @Nullable FieldCorrelation correlation;
    private final @Nullable LocalProportions local;
    private final Thresholds overall;

    /** Each code's place among the local proportions' codes, or -1. */
    private final int[] localCodes;

    private Truncation(
            Rule rule, double[] proportions, @Nullable FieldCorrelation correlation, @Nullable LocalProportions local) {
        this.rule = rule;
        this.proportions = proportions;
        this.correlation = correlation;
        this.local = local;
        codes = rule.codes().stream().sorted().toList();
        fields = rule.fields();
        overall = new Thresholds(rule, correlation).set(proportions);
        localCodes = codes.stream()
                .mapToInt(code -> local == null ? -1 : local.codes().indexOf(code))
                .toArray();
    }

    /** With a share for each of the rule's codes and no other. The shares are scaled to sum to 1. */
    public static Truncation of(Rule rule, Map<String, Double> proportions) {
        List<String> codes = rule.codes();
        checkCount(codes.size());
        for (String code : proportions.keySet()) {
            if (!codes.contains(code)) {
                throw new InputException(
                        "'" + code + "' has a proportion but is not in the rule." + Wording.suggestion(code, codes));
            }
        }
        for (String code : codes) {
            if (!(proportions.getOrDefault(code, -1.0) >= 0)) {
                throw new InputException("'" + code + "' is in the rule, so it needs a proportion of zero or more.");
            }
        }
        if (proportions.values().stream().noneMatch(share -> share > 0)) {
            throw new InputException("At least one proportion must be above zero.");
        }
        double[] shares = codes.stream()
                .sorted()
                .mapToDouble(code -> proportions.getOrDefault(code, 0.0))
                .toArray();
        double total = Arrays.stream(shares).sum();
        return new Truncation(
                rule, Arrays.stream(shares).map(share -> share / total).toArray(), null, null);
    }

    /** With two of the fields correlated. The thresholds move, so that the proportions stay. */
    public Truncation correlated(FieldCorrelation pair) {
        rule.checkField(pair.first());
        rule.checkField(pair.second());
        return new Truncation(rule, proportions, pair, local);
    }

    /** With each proportion multiplied, at each place, by how much commoner its code is there than in all the logs. */
    public Truncation varying(LocalProportions logged) {
        return new Truncation(rule, proportions, correlation, logged);
    }

    public Optional<FieldCorrelation> correlation() {
        return Optional.ofNullable(correlation);
    }

    public boolean varies() {
        return local != null;
    }

    /** The proportions at a place, in the order of {@link #codes}. */
    double[] proportionsAt(double x, double y, double z) {
        return local == null ? proportions.clone() : scaled(local.enrichment(x, y, z));
    }

    /** The proportions at some locations, as columns named like a variable's probabilities. They are computed as they are read. */
    public Table proportionsOn(Locations places, String variable) {
        return Table.at(
                places,
                IntStream.range(0, codes.size())
                        .mapToObj(code -> NumberColumn.computed(
                                variable + "_is_" + codes.get(code),
                                places.size(),
                                row -> proportionsAt(places.x(row), places.y(row), places.z(row))[code]))
                        .toList());
    }

    /** The proportions that follow from an enrichment of {@link LocalProportions}. */
    double[] scaled(double[] enrichment) {
        double[] shares = new double[proportions.length];
        Arrays.setAll(shares, code -> proportions[code] * (localCodes[code] < 0 ? 1 : enrichment[localCodes[code]]));
        double total = Arrays.stream(shares).sum();
        if (total == 0) {
            return proportions.clone();
        }
        Arrays.setAll(shares, code -> shares[code] == 0 ? 0 : Math.max(LEAST_LOCAL, shares[code] / total));
        double floored = Arrays.stream(shares).sum();
        Arrays.setAll(shares, code -> shares[code] / floored);
        return shares;
    }

    /** The thresholds at each row of some locations, for one thread. Each answer holds until the next. */
    IntFunction<Thresholds> thresholdsAt(Locations places) {
        if (local == null) {
            return row -> overall;
        }
        Thresholds moving = new Thresholds(rule, correlation);
        LocalProportions logged = local;
        // On a vertical curve, a whole level of blocks has the same thresholds.
        double[][] last = {{}};
        return row -> {
            double[] enrichment = logged.enrichment(places.x(row), places.y(row), places.z(row));
            if (!Arrays.equals(enrichment, last[0])) {
                moving.set(scaled(enrichment));
                last[0] = enrichment;
            }
            return moving;
        };
    }

    static void checkCount(int domains) {
        if (domains > MOST_DOMAINS) {
            throw new InputException(
                    domains + " codes pass the limit of " + MOST_DOMAINS + " domains. Group them first.");
        }
    }

    public Rule rule() {
        return rule;
    }

    /** The domains in alphabetical order, which is how results number them. */
    public List<String> codes() {
        return codes;
    }

    /** The proportion of a part of the rule. */
    public double share(Rule part) {
        return part.codes().stream().mapToDouble(this::proportion).sum();
    }

    public double proportion(String code) {
        return proportions[codes.indexOf(code)];
    }

    /** The least value of a field in a domain; minus infinity if there is none. */
    public double lower(String code, String field) {
        return overall.lower(codes.indexOf(code), fields.indexOf(field));
    }

    /** The value of a field that a domain stays below; infinity if there is none. */
    public double upper(String code, String field) {
        return overall.upper(codes.indexOf(code), fields.indexOf(field));
    }

    /** Whether being in a domain says anything about a field. */
    public boolean bounds(String code, String field) {
        return lower(code, field) > Double.NEGATIVE_INFINITY || upper(code, field) < Double.POSITIVE_INFINITY;
    }

    /** A field's finite thresholds, in rising order. */
    public double[] thresholds(String field) {
        return codes().stream()
                .flatMapToDouble(code -> DoubleStream.of(lower(code, field), upper(code, field)))
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Whether two domains can meet along a surface: their boxes overlap in every field but one, in which they abut. */
    public boolean canTouch(String first, String second) {
        int abutting = 0;
        for (String field : rule.fields()) {
            double top = Math.min(upper(first, field), upper(second, field));
            double bottom = Math.max(lower(first, field), lower(second, field));
            if (top < bottom) {
                return false;
            }
            abutting += top == bottom ? 1 : 0;
        }
        return abutting <= 1;
    }

    /** A row for each code and each field that bounds it: code, field, proportion, lower and upper. An open bound is empty. */
    public Table table() {
        List<List<String>> rows = codes().stream()
                .flatMap(code -> rule.fields().stream()
                        .filter(field -> bounds(code, field))
                        .map(field -> List.of(code, field)))
                .toList();
        BiFunction<String, ToDoubleFunction<List<String>>, Column> numbers = (name, value) -> NumberColumn.of(
                name,
                rows.stream()
                        .mapToDouble(value)
                        .map(v -> Double.isFinite(v) ? v : Double.NaN)
                        .toArray());
        return Table.of(List.of(
                CodeColumn.of("code", rows.stream().map(row -> row.get(0)).toArray(String[]::new)),
                CodeColumn.of("field", rows.stream().map(row -> row.get(1)).toArray(String[]::new)),
                numbers.apply("proportion", row -> proportion(row.get(0))),
                numbers.apply("lower", row -> lower(row.get(0), row.get(1))),
                numbers.apply("upper", row -> upper(row.get(0), row.get(1)))));
    }
}
