package org.gossan.core.workflow.steps.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.NumberColumn;
import org.gossan.core.data.Table;
import org.gossan.core.transform.ScoreTable;

/** The part of a result that holds the way back from normal scores, by domain and variable. */
final class ScoreTables {
    /** Its columns are domain, variable, value and score. The rows with no score are the bounds of the tails. */
    public static final String PART = "transform";

    private final List<String> known;
    private final List<String> domains = new ArrayList<>();
    private final List<String> variables = new ArrayList<>();
    private final DoubleStream.Builder values = DoubleStream.builder();
    private final DoubleStream.Builder scores = DoubleStream.builder();

    /** The variables are known even to an outline, which has no rows. */
    ScoreTables(List<String> known) {
        this.known = known;
    }

    /** The column that holds a variable's normal scores. */
    static String scoreName(String variable) {
        return variable + "_score";
    }

    /** A variable's tables by domain. A step with no domains has the one domain (all). */
    public static Map<String, ScoreTable> read(Table part, String variable) {
        CodeColumn domains = part.codes("domain");
        double[] values = part.numbers("value").toArray();
        double[] scores = part.numbers("score").toArray();
        IntPredicate wanted = part.codes("variable").is(variable);
        Map<String, ScoreTable> tables = new TreeMap<>();
        for (String domain : domains.codesInUse()) {
            int[] rows = IntStream.range(0, part.rows())
                    .filter(wanted.and(domains.is(domain)))
                    .toArray();
            int last = rows.length - 1;
            if (last >= 2) {
                ScoreTable table = ScoreTable.of(
                        Arrays.stream(rows, 1, last)
                                .mapToDouble(row -> scores[row])
                                .toArray(),
                        Arrays.stream(rows, 1, last)
                                .mapToDouble(row -> values[row])
                                .toArray());
                tables.put(domain, table.withTails(values[rows[0]], values[rows[last]]));
            }
        }
        return tables;
    }

    void add(String domain, String variable, ScoreTable table) {
        domains.addAll(Collections.nCopies(table.size() + 2, domain));
        variables.addAll(Collections.nCopies(table.size() + 2, variable));
        values.add(table.min());
        scores.add(Double.NaN);
        for (int rank = 0; rank < table.size(); rank++) {
            values.add(table.value(rank));
            scores.add(table.score(rank));
        }
        values.add(table.max());
        scores.add(Double.NaN);
    }

    Table table() {
        return Table.of(List.of(
                CodeColumn.of("domain", domains.toArray(String[]::new)),
                CodeColumn.of(
                        "variable",
                        known,
                        variables.stream().mapToInt(known::indexOf).toArray()),
                NumberColumn.of("value", values.build().toArray()),
                NumberColumn.of("score", scores.build().toArray())));
    }
}
