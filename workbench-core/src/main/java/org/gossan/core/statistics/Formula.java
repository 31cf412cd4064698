package org.gossan.core.statistics;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Column;
import org.gossan.core.data.NumberColumn;
import org.gossan.core.data.Table;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Progress;
import org.gossan.core.task.Wording;

/**
 * A formula over the columns of a table, such as {@code if(zone = 'oxide', [Cu %] * 0.8, [Cu %])}. It can only read the
 * table: it has no loops, and reaches no file or class. The language is described in docs/exploring.md.
 */
public final class Formula {
    static final int LONGEST = 2000;
    public static final int DEEPEST = 40;

    private static final int SLAB = 8192;

    /** A formula's values. */
    public static final class Values {
        private final Column column;
        private final int missing;
        private final int failed;

        private Values(Column column, int missing, int failed) {
            this.column = column;
            this.missing = missing;
            this.failed = failed;
        }

        public Column column() {
            return column;
        }

        /** Rows with no result because an input has no value, or because the formula says so. */
        public int missing() {
            return missing;
        }

        /** Rows left missing because the result is not finite, as after a division by zero. */
        public int failed() {
            return failed;
        }
    }

    private final Term term;
    private final int rows;
    private final List<String> known;
    private final List<String> doubts;

    private Formula(FormulaParser parser, int rows) {
        this.term = parser.whole();
        this.rows = rows;
        this.known = List.copyOf(parser.codes.keySet());
        this.doubts = List.copyOf(parser.doubts);
    }

    /** Checks a formula against a table's columns, reading no values. A mistake points at its place. */
    public static Formula of(String text, Table table) {
        if (text.length() > LONGEST) {
            throw new InputException(
                    "The formula has " + Wording.count(text.length(), "character") + ", which passes the limit of "
                            + Wording.count(LONGEST, "character") + ". Split it over several columns.");
        }
        return new Formula(new FormulaParser(text, table), table.rows());
    }

    public boolean givesCodes() {
        return term.type() == Term.Type.CODE;
    }

    /** The codes that it can give, in alphabetical order. */
    public List<String> codes() {
        return term.codes().stream().sorted().toList();
    }

    /** What is allowed but probably a slip, such as a misspelt code. */
    public List<String> doubts() {
        return doubts;
    }

    public Values evaluate(String name, Progress progress) {
        double[] values = new double[rows];
        AtomicInteger missing = new AtomicInteger();
        AtomicInteger failed = new AtomicInteger();
        progress.forEach((rows + SLAB - 1) / SLAB, slab -> {
            int from = slab * SLAB;
            double[] part = term.values().read(from, Math.min(rows, from + SLAB));
            missing.addAndGet((int) Arrays.stream(part).filter(Double::isNaN).count());
            failed.addAndGet(
                    (int) Arrays.stream(part).filter(Double::isInfinite).count());
            for (int i = 0; i < part.length; i++) {
                values[from + i] = Double.isFinite(part[i]) ? part[i] + 0.0 : Double.NaN;
            }
        });
        return new Values(
                givesCodes() ? asCodes(name, values) : NumberColumn.of(name, values), missing.get(), failed.get());
    }

    private CodeColumn asCodes(String name, double[] values) {
        List<String> codes = codes();
        int[] places = known.stream()
                .mapToInt(code -> Collections.binarySearch(codes, code))
                .toArray();
        return CodeColumn.of(
                name,
                codes,
                Arrays.stream(values)
                        .mapToInt(value -> Double.isNaN(value) ? -1 : places[(int) value])
                        .toArray());
    }
}
