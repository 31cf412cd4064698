package org.gossan.core.domain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Column;
import org.gossan.core.data.NumberColumn;
import org.gossan.core.task.Progress;

/** How often each domain came up at each target, and the probabilities that follow. */
public final class DomainTally {
    /** The most realisations that can be counted. */
    public static final int MOST_REALISATIONS = Character.MAX_VALUE;

    private static final int SLAB = 1 << 15;
    private static final int PACKED = Long.SIZE / Character.SIZE;

    private final List<String> codes;
    private final int rows;
    private final int realisations;
    private final char[][] counts;

    DomainTally(List<String> codes, int rows, int realisations) {
        this.codes = codes;
        this.rows = rows;
        this.realisations = realisations;
        counts = new char[codes.size()][rows];
    }

    /** Counts realisations that have been made already. A value that is none of the codes is not counted. */
    public static DomainTally of(
            List<String> codes, int realisations, IntFunction<CodeColumn> realisation, Progress progress) {
        List<CodeColumn> all =
                IntStream.range(0, realisations).mapToObj(realisation).toList();
        DomainTally tally = new DomainTally(codes, all.get(0).size(), realisations);
        progress.forEach((tally.rows + SLAB - 1) / SLAB, slab -> {
            int from = slab * SLAB;
            long[][] packed = new long[Math.max(0, codes.size() - 1) / PACKED + 1][Math.min(SLAB, tally.rows - from)];
            for (CodeColumn column : all) {
                add(
                        column.toArray(from, from + packed[0].length),
                        column.codes().stream().mapToInt(codes::indexOf).toArray(),
                        packed);
            }
            for (int code = 0; code < codes.size(); code++) {
                for (int i = 0; i < packed[0].length; i++) {
                    tally.counts[code][from + i] =
                            (char) (packed[code / PACKED][i] >>> (Character.SIZE * (code % PACKED)));
                }
            }
        });
        return tally;
    }

    /** Counts are packed four to a long, so that where a row's is written does not depend on its code. That is far quicker. */
    private static void add(int[] indices, int[] codeOfIndex, long[][] packed) {
        for (int word = 0; word < packed.length; word++) {
            long[] ones = new long[codeOfIndex.length + 1];
            for (int index = 0; index < codeOfIndex.length; index++) {
                int place = codeOfIndex[index] - word * PACKED;
                ones[index + 1] = place >= 0 && place < PACKED ? 1L << (Character.SIZE * place) : 0;
            }
            long[] own = packed[word];
            for (int i = 0; i < indices.length; i++) {
                own[i] += ones[indices[i] + 1];
            }
        }
    }

    /** Shares so many realisations out by probabilities, those left over going to the largest remainders. */
    public static DomainTally sharing(
            List<String> codes, int rows, int realisations, IntFunction<double[]> probabilities, Progress progress) {
        DomainTally tally = new DomainTally(codes, rows, realisations);
        for (int row = 0; row < rows; row++) {
            progress.checkCancelled();
            double[] owed = probabilities.apply(row);
            double total = Arrays.stream(owed).sum();
            int left = total > 0 ? realisations : 0;
            for (int code = 0; code < owed.length && total > 0; code++) {
                double share = realisations * owed[code] / total;
                tally.counts[code][row] = (char) share;
                owed[code] = share - tally.counts[code][row];
                left -= tally.counts[code][row];
            }
            for (; left > 0; left--) {
                int most = IntStream.range(0, owed.length)
                        .reduce((a, b) -> owed[b] > owed[a] ? b : a)
                        .orElseThrow();
                tally.count(most, row);
                owed[most]--;
            }
        }
        return tally;
    }

    public int realisations() {
        return realisations;
    }

    /** How many realisations have a code, given by its place among the codes. */
    public int occurrences(int code, int row) {
        return counts[code][row];
    }

    /** Threads may count at once, each on its own rows. */
    void count(int code, int row) {
        counts[code][row]++;
    }

    public double probability(String code, int row) {
        return counts[codes.indexOf(code)][row] / (double) realisations;
    }

    /** V, the likeliest code (the first in the alphabet if tied); V_is_code for each; and V_entropy, in nats. */
    public List<Column> columns(String variable) {
        List<Column> columns = new ArrayList<>();
        columns.add(CodeColumn.from(
                variable,
                codes,
                rows,
                (from, to) -> IntStream.range(from, to).map(this::likeliest).toArray()));
        for (int code = 0; code < codes.size(); code++) {
            char[] own = counts[code];
            columns.add(NumberColumn.computed(
                    variable + "_is_" + codes.get(code), rows, row -> own[row] / (double) realisations));
        }
        columns.add(NumberColumn.computed(variable + "_entropy", rows, this::entropy));
        return columns;
    }

    private int likeliest(int row) {
        int best = 0;
        for (int code = 1; code < counts.length; code++) {
            best = counts[code][row] > counts[best][row] ? code : best;
        }
        return best;
    }

    private double entropy(int row) {
        double entropy = 0;
        for (char[] own : counts) {
            double probability = own[row] / (double) realisations;
            entropy -= probability > 0 ? probability * Math.log(probability) : 0;
        }
        return entropy;
    }
}
