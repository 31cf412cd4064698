package org.gossan.core.domain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.gossan.core.transform.Normal;
import org.jspecify.annotations.Nullable;

/**
 * The thresholds of a rule for one set of proportions after another. It belongs to one thread. Codes are numbered
 * alphabetically, and fields as the rule lists them.
 */
final class Thresholds {
    /** No Gaussian value is this far from zero. */
    private static final double FARTHEST = 8.5;

    /**
     * A domain has no parts. A split has a threshold after each part but the last.
     *
     * @param fields as bits, its own field and those below it
     * @param cut the place of its first threshold among all
     */
    private record Node(int[] codes, int field, long fields, Node[] parts, int cut) {}

    private final Node root;
    private final float[] cuts;
    private final @Nullable FieldCorrelation correlation;

    /** The field that each is correlated with, or -1. */
    private final int[] partners;

    private final double[] from;
    private final double[] to;
    private final double[][] lower;
    private final double[][] upper;

    Thresholds(Rule rule, @Nullable FieldCorrelation correlation) {
        List<String> codes = rule.codes().stream().sorted().toList();
        List<String> fields = rule.fields();
        root = node(rule, codes, fields, 0);
        cuts = new float[codes.size() - 1];
        this.correlation = correlation;
        partners = fields.stream()
                .mapToInt(field -> correlation == null
                        ? -1
                        : field.equals(correlation.first())
                                ? fields.indexOf(correlation.second())
                                : field.equals(correlation.second()) ? fields.indexOf(correlation.first()) : -1)
                .toArray();
        from = new double[fields.size()];
        to = new double[fields.size()];
        Arrays.fill(from, Double.NEGATIVE_INFINITY);
        Arrays.fill(to, Double.POSITIVE_INFINITY);
        lower = new double[codes.size()][fields.size()];
        upper = new double[codes.size()][fields.size()];
    }

    /** A part with n codes has n - 1 thresholds in all. */
    private static Node node(Rule rule, List<String> codes, List<String> fields, int cut) {
        int[] own = rule.codes().stream().mapToInt(codes::indexOf).toArray();
        if (!(rule instanceof Rule.Split split)) {
            return new Node(own, -1, 0, new Node[0], cut);
        }
        Node[] parts = new Node[split.parts().size()];
        int next = cut + parts.length - 1;
        for (int p = 0; p < parts.length; p++) {
            parts[p] = node(split.parts().get(p), codes, fields, next);
            next += parts[p].codes.length - 1;
        }
        long bits = rule.fields().stream()
                .mapToLong(field -> 1L << fields.indexOf(field))
                .sum();
        return new Node(own, fields.indexOf(split.field()), bits, parts, cut);
    }

    /** Places the thresholds so that each code has its share. */
    Thresholds set(double[] shares) {
        divide(root, shares);
        return this;
    }

    double lower(int code, int field) {
        return lower[code][field];
    }

    double upper(int code, int field) {
        return upper[code][field];
    }

    boolean bounds(int code, int field) {
        return Double.isFinite(lower[code][field]) || Double.isFinite(upper[code][field]);
    }

    /** Copies the thresholds as they are now to at[threshold][place], for {@link #codes} and {@link #needing}. */
    void copyCuts(float[][] at, int place) {
        for (int cut = 0; cut < cuts.length; cut++) {
            at[cut][place] = cuts[cut];
        }
    }

    /** Writes one realisation's codes to out[0][place], given values[field][realisation][place]. The other rows, one for each code, are room to work in. */
    void codes(float[][] at, float[][][] values, int realisation, int places, float[][] out) {
        paint(root, at, values, realisation, places, out, 0);
    }

    private static void paint(
            Node node, float[][] at, float[][][] values, int realisation, int places, float[][] out, int depth) {
        if (node.field < 0) {
            Arrays.fill(out[depth], 0, places, node.codes[0]);
            return;
        }
        paint(node.parts[0], at, values, realisation, places, out, depth);
        for (int p = 1; p < node.parts.length; p++) {
            paint(node.parts[p], at, values, realisation, places, out, depth + 1);
            cover(values[node.field][realisation], at[node.cut + p - 1], places, out[depth + 1], out[depth]);
        }
    }

    private static void cover(float[] field, float[] cut, int places, float[] above, float[] codes) {
        for (int i = 0; i < places; i++) {
            codes[i] = field[i] >= cut[i] ? above[i] : codes[i];
        }
    }

    /** The places where a field may still decide the code in any realisation, once the fields before it are known. */
    BitSet needing(int field, float[][] at, float[][][] values, int places) {
        BitSet needed = new BitSet();
        int[] open = IntStream.range(0, places)
                .filter(place -> mayDecide(root, field, at, place))
                .toArray();
        int left = open.length;
        for (int k = 0; k < values[0].length; k++) {
            int count = left;
            left = 0;
            for (int i = 0; i < count; i++) {
                if (needs(field, at, values, k, open[i])) {
                    needed.set(open[i]);
                } else {
                    open[left++] = open[i];
                }
            }
        }
        return needed;
    }

    /** Whether a field has any ground to divide at a place, whatever the other fields are. */
    private static boolean mayDecide(Node node, int field, float[][] at, int place) {
        if ((node.fields >>> field & 1) == 0) {
            return false;
        }
        if (isSettled(node, at, place)) {
            return mayDecide(part(node, at, place, 0), field, at, place);
        }
        for (Node part : node.parts) {
            if (mayDecide(part, field, at, place)) {
                return true;
            }
        }
        return node.field >= field;
    }

    private boolean needs(int field, float[][] at, float[][][] values, int realisation, int place) {
        Node node = root;
        while (node.field >= 0 && (node.field < field || isSettled(node, at, place))) {
            node = part(node, at, place, node.field < field ? values[node.field][realisation][place] : 0);
        }
        return (node.fields >>> field & 1) != 0;
    }

    /** Whether one part has all of a split's ground. */
    private static boolean isSettled(Node node, float[][] at, int place) {
        for (int p = 0; p < node.parts.length - 1; p++) {
            if (Float.isFinite(at[node.cut + p][place])) {
                return false;
            }
        }
        return true;
    }

    private static Node part(Node node, float[][] at, int place, float value) {
        int part = 0;
        while (part < node.parts.length - 1 && value >= at[node.cut + part][place]) {
            part++;
        }
        return node.parts[part];
    }

    private void divide(Node node, double[] shares) {
        int field = node.field;
        if (field < 0) {
            System.arraycopy(from, 0, lower[node.codes[0]], 0, from.length);
            System.arraycopy(to, 0, upper[node.codes[0]], 0, to.length);
            return;
        }
        double least = from[field];
        double most = to[field];
        double total = share(node, shares);
        double before = 0;
        for (int p = 0; p < node.parts.length; p++) {
            double own = share(node.parts[p], shares);
            double after = 0;
            for (int later = p + 1; later < node.parts.length; later++) {
                after += share(node.parts[later], shares);
            }
            before += own;
            to[field] = after == 0 ? most : own == 0 ? from[field] : cut(field, least, most, before / total);
            if (p < node.parts.length - 1) {
                cuts[node.cut + p] = (float) to[field];
            }
            divide(node.parts[p], shares);
            from[field] = to[field];
        }
        from[field] = least;
        to[field] = most;
    }

    private static double share(Node node, double[] shares) {
        double sum = 0;
        for (int code : node.codes) {
            sum += shares[code];
        }
        return sum;
    }

    /** The value below which a field has that share of its stretch, given the stretch of the field it is correlated with. */
    private double cut(int field, double least, double most, double share) {
        int other = partners[field];
        FieldCorrelation pair = correlation;
        if (pair == null || other < 0 || (Double.isInfinite(from[other]) && Double.isInfinite(to[other]))) {
            double start = Normal.cumulative(least);
            return Normal.quantile(start + share * (Normal.cumulative(most) - start));
        }
        DoubleUnaryOperator below = value -> pair.below(value, from[other], to[other]);
        double start = below.applyAsDouble(least);
        double wanted = start + share * (below.applyAsDouble(most) - start);
        return new BrentSolver(1e-14, 1e-9, 1e-18)
                .solve(
                        500,
                        value -> below.applyAsDouble(value) - wanted,
                        Math.max(least, -FARTHEST),
                        Math.min(most, FARTHEST));
    }
}
