package org.gossan.core.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Named columns of equal length. A located table also has x, y and z. Drillhole intervals are a located table with
 * the columns hole, from and to, and the traces of the holes.
 */
public final class Table {
    public static final String HOLE = "hole";
    public static final String FROM = "from";
    public static final String TO = "to";

    /** In a block model, the share of each block that counts. */
    public static final String FILLED = "filled_share";

    private static final int MOST_CODES_FROM_NUMBERS = 1000;

    private final int rows;
    private final @Nullable Locations locations;
    private final List<Trace> traces;
    private final List<Column> columns;
    private final Map<String, Column> byName = new LinkedHashMap<>();

    private Table(int rows, @Nullable Locations locations, List<Trace> traces, List<? extends Column> columns) {
        this.rows = rows;
        this.locations = locations;
        this.traces = List.copyOf(traces);
        this.columns = List.copyOf(columns);
        List<Column> all = new ArrayList<>(columns);
        if (locations != null) {
            all.addAll(
                    traces.isEmpty() ? 0 : 3,
                    List.of(
                            NumberColumn.computed("x", rows, locations::x),
                            NumberColumn.computed("y", rows, locations::y),
                            NumberColumn.computed("z", rows, locations::z)));
        }
        for (Column column : all) {
            if (column.size() != rows) {
                throw new IllegalArgumentException(column.name() + " has " + column.size() + " rows, not " + rows);
            }
            if (byName.put(column.name(), column) != null) {
                throw new InputException("Two columns would be named '" + column.name() + "'. Rename one of them.");
            }
        }
    }

    /** A table with no locations, such as a variogram. */
    public static Table of(List<? extends Column> columns) {
        return new Table(columns.isEmpty() ? 0 : columns.get(0).size(), null, List.of(), columns);
    }

    public static Table at(Locations locations, List<? extends Column> columns) {
        return new Table(locations.size(), locations, List.of(), columns);
    }

    /** Drillhole intervals at their midpoints. The first three columns must be hole, from and to. */
    public static Table alongHoles(List<Trace> traces, Points midpoints, List<? extends Column> columns) {
        if (!columns.stream().limit(3).map(Column::name).toList().equals(List.of(HOLE, FROM, TO))) {
            throw new IllegalArgumentException("Intervals start with the columns hole, from and to");
        }
        return new Table(midpoints.size(), midpoints, traces, columns);
    }

    public int rows() {
        return rows;
    }

    public boolean isLocated() {
        return locations != null;
    }

    public Locations locations() {
        if (locations == null) {
            throw new InputException("This table has no x, y and z. Use drillholes, points or a block model.");
        }
        return locations;
    }

    /** The holes' traces; empty unless these are drillhole intervals. */
    public List<Trace> traces() {
        return traces;
    }

    /** The columns other than x, y and z. */
    public List<Column> columns() {
        return columns;
    }

    /** Every column in the order of an export, with x, y and z if the table is located. */
    public List<Column> allColumns() {
        return List.copyOf(byName.values());
    }

    public List<String> names() {
        return List.copyOf(byName.keySet());
    }

    public Optional<Column> find(String name) {
        return Optional.ofNullable(byName.get(name));
    }

    /** That column, or an error that lists those there are. */
    public Column column(String name) {
        return find(name)
                .orElseThrow(() -> new InputException(
                        "There is no column '" + name + "'." + Wording.suggestion(name, byName.keySet())
                                + " The columns are " + Wording.list(byName.keySet(), 60) + "."));
    }

    public NumberColumn numbers(String name) {
        if (column(name) instanceof NumberColumn numbers) {
            return numbers;
        }
        throw new InputException("Column '" + name + "' holds codes, where numbers are needed.");
    }

    /** That column as codes. Whole numbers serve too, since domains are often numbered. */
    public CodeColumn codes(String name) {
        if (column(name) instanceof CodeColumn codes) {
            return codes;
        }
        NumberColumn numbers = numbers(name);
        double[] values = numbers.toArray();
        double[] distinct = Arrays.stream(values)
                .filter(v -> !Double.isNaN(v))
                .map(v -> v + 0.0)
                .distinct()
                .limit(MOST_CODES_FROM_NUMBERS + 1L)
                .sorted()
                .toArray();
        boolean whole = Arrays.stream(distinct).allMatch(v -> v == Math.rint(v));
        if (!whole || distinct.length > MOST_CODES_FROM_NUMBERS) {
            throw new InputException("Column '" + name + "' holds measured numbers, where codes are needed.");
        }
        return CodeColumn.of(
                name,
                Arrays.stream(distinct).mapToObj(v -> Long.toString((long) v)).toList(),
                Arrays.stream(values)
                        .mapToInt(v -> Double.isNaN(v) ? -1 : Arrays.binarySearch(distinct, v + 0.0))
                        .toArray());
    }

    /** The hole of each row, where that is known. */
    public Optional<CodeColumn> holes() {
        return find(HOLE).filter(CodeColumn.class::isInstance).map(CodeColumn.class::cast);
    }

    /** The columns V_1, V_2 and so on, as far as they run; empty if there is no V_1. */
    public List<Column> realisations(String variable) {
        List<Column> found = new ArrayList<>();
        for (Column next = byName.get(variable + "_1");
                next != null;
                next = byName.get(variable + "_" + (found.size() + 1))) {
            found.add(next);
        }
        return found;
    }

    /** The variables that have realisations. */
    public List<String> simulated() {
        return columns.stream()
                .map(Column::name)
                .filter(name -> name.endsWith("_1") && !name.contains("_is_"))
                .map(name -> name.substring(0, name.length() - 2))
                .toList();
    }

    /** The columns named domain_is_code, by code. */
    public Map<String, NumberColumn> probabilities(String domain) {
        String prefix = domain + "_is_";
        Map<String, NumberColumn> found = new LinkedHashMap<>();
        for (Column column : columns) {
            if (column.name().startsWith(prefix)) {
                found.put(column.name().substring(prefix.length()), numbers(column.name()));
            }
        }
        return found;
    }

    /** Those rows, in that order. */
    public Table select(int[] chosen) {
        return new Table(
                chosen.length,
                locations == null ? null : locations.select(chosen),
                traces,
                columns.stream().map(column -> column.select(chosen)).toList());
    }

    /** The same rows with only those columns, in that order. Locations stay, and holes must keep hole, from and to. */
    public Table withOnly(List<String> names) {
        return new Table(
                rows,
                locations,
                traces,
                names.stream().map(this::column).filter(columns::contains).toList());
    }

    /** This table with one more column, or with the column of that name replaced. */
    public Table with(Column column) {
        List<Column> changed = new ArrayList<>(columns);
        int place = changed.indexOf(byName.get(column.name()));
        if (place < 0) {
            changed.add(column);
        } else {
            changed.set(place, column);
        }
        return new Table(rows, locations, traces, changed);
    }
}
