package org.gossan.core.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Column;
import org.gossan.core.data.NumberColumn;
import org.gossan.core.data.Table;
import org.gossan.core.drillhole.ImportLog;
import org.gossan.core.task.Progress;
import org.gossan.core.task.Wording;
import org.jspecify.annotations.Nullable;

/** Gives parent blocks the values of their pieces: numbers as means by volume, and codes by the greatest volume. */
final class ParentBlocks {

    private static final int MOST_CODES_WITH_SHARES = 20;
    private static final double ROUNDING = 1e-9;
    private static final Pattern DENSITY =
            Pattern.compile("(?:bulk|dry|insitu)*(?:dens(?:ity|idad|idade|ite)?|sg|bd|specificgravity)(?:tm3|gcm3)?");
    private static final Pattern CODE = Pattern.compile(
            ".*(?:zon[ea]|dom|rock|roca|roche|lith?o?|code|codigo|class|clase|categ|flag|type|tipo|unit|unidad|facies|weath|alter|mined).*|cat|rescat|.*id");

    private final Blocks blocks;
    private final int[] firsts;
    private final int[] rows;
    private final double[] shares;

    /** Parent p has the pieces from firsts[p] up to firsts[p + 1]. Each is of a row, and is a share of the parent. */
    ParentBlocks(Blocks blocks, int[] firsts, int[] rows, double[] shares) {
        this.blocks = blocks;
        this.firsts = firsts;
        this.rows = rows;
        this.shares = shares;
    }

    Table table(List<Column> given, Regularising how, Conventions conventions, ImportLog log, Progress progress) {
        Table source = Table.of(given);
        // A model that was cut to the ground before it was split keeps that cut.
        IntToDoubleFunction rock = source.find(Table.FILLED).isEmpty() ? row -> 1 : source.numbers(Table.FILLED)::get;
        Optional<NumberColumn> density = density(source, how.density(), log);
        Map<String, Column> columns = new LinkedHashMap<>();
        List<Column> derived = new ArrayList<>();
        for (Column read : given) {
            progress.report(columns.size() / (double) given.size());
            Column column = read instanceof NumberColumn numbers ? typed(numbers, conventions, log) : read;
            if (column instanceof CodeColumn codes) {
                columns.put(column.name(), majority(codes, rock, derived));
            } else if (column instanceof NumberColumn numbers && !column.name().equals(Table.FILLED)) {
                boolean isDensity = density.filter(found -> found.name().equals(column.name()))
                        .isPresent();
                IntToDoubleFunction value = how.dilute() && !isDensity
                        ? row -> numbers.isMissing(row) ? 0 : numbers.get(row)
                        : numbers::get;
                columns.put(column.name(), mean(column.name(), value, rock));
                if (!isDensity
                        && !column.name().endsWith("_mass")
                        && !column.name().contains("_is_")) {
                    density.ifPresent(found -> derived.add(
                            mean(column.name() + "_mass", value, row -> rock.applyAsDouble(row) * found.get(row))));
                }
                remarkOnGaps(column.name(), value, rock, derived, log);
            }
        }
        derived.forEach(column -> columns.putIfAbsent(column.name(), column));
        columns.put(Table.FILLED, share(Table.FILLED, row -> true, rock, parent -> 1));
        long partial = Arrays.stream(((NumberColumn) Objects.requireNonNull(columns.get(Table.FILLED))).toArray())
                .filter(share -> share < 1)
                .count();
        log.note("The sub-blocks were regularised by volume to " + Wording.count(blocks.size(), "parent") + ". "
                + Table.FILLED + ", which tonnages honour, is below 1 in " + Wording.count(partial, "parent") + ".");

        return Table.at(blocks, List.copyOf(columns.values()));
    }

    private static Optional<NumberColumn> density(Table source, @Nullable String named, ImportLog log) {
        Optional<NumberColumn> found = named != null
                ? Optional.of(named).filter(name -> !name.isEmpty()).map(source::numbers)
                : source.columns().stream()
                        .filter(column -> column instanceof NumberColumn
                                && DENSITY.matcher(Vocabulary.key(column.name()))
                                        .matches())
                        .map(NumberColumn.class::cast)
                        .findFirst();
        found.ifPresent(column -> log.note("Each number V also has V_mass, weighted by " + column.name()
                + ". That is the grade that conserves metal when tonnes come from " + column.name() + "."));
        return found;
    }

    /** The mean of zones 1 and 3 is not zone 2, so whole numbers under a code's name are codes. */
    private static Column typed(NumberColumn column, Conventions conventions, ImportLog log) {
        double[] values = column.toArray();
        if (conventions.isNumbers(column.name())
                || Arrays.stream(values).anyMatch(value -> Math.abs(value - Math.rint(value)) > 0)) {
            return column;
        }
        long distinct = Arrays.stream(values)
                .filter(value -> !Double.isNaN(value))
                .distinct()
                .limit(1001)
                .count();
        if (distinct <= 1000 && CODE.matcher(Vocabulary.key(column.name())).matches()) {
            log.note(column.name()
                    + " holds whole numbers, and was taken for codes. If it is measured, list it in 'numbers'.");
            return Table.of(List.of(column)).codes(column.name());
        }
        if (distinct > 1 && distinct <= 100 && !column.name().equals(Table.FILLED)) {
            log.warn(
                    column.name()
                            + " holds a few whole numbers, which were averaged. List it in 'codes' if they are codes, or else in 'numbers'.");
        }
        return column;
    }

    private void remarkOnGaps(
            String name, IntToDoubleFunction value, IntToDoubleFunction rock, List<Column> derived, ImportLog log) {
        NumberColumn valued = share(
                name + "_share", row -> !Double.isNaN(value.applyAsDouble(row)), rock, parent -> sum(parent, rock));
        long gaps = Arrays.stream(valued.toArray())
                .filter(share -> share > 0 && share < 1)
                .count();
        if (gaps > 0) {
            derived.add(valued);
            log.warn("In " + Wording.count(gaps, "parent") + " only some sub-blocks have " + name
                    + ". Their mean stands for the whole parent, which adds metal; " + valued.name()
                    + " is the part that has it. Set 'dilute' to count the others as zero.");
        }
    }

    private NumberColumn mean(String name, IntToDoubleFunction value, IntToDoubleFunction weight) {
        return NumberColumn.computed(name, blocks.size(), parent -> {
            // Summing departures from the first value gives an even parent exactly that value.
            double base = Double.NaN;
            double sum = 0;
            double total = 0;
            for (int piece = firsts[parent]; piece < firsts[parent + 1]; piece++) {
                double own = value.applyAsDouble(rows[piece]);
                double amount = shares[piece] * weight.applyAsDouble(rows[piece]);
                if (!Double.isNaN(own) && amount > 0) {
                    base = Double.isNaN(base) ? own : base;
                    sum += amount * (own - base);
                    total += amount;
                }
            }
            return base + sum / total;
        });
    }

    /** The volume of the chosen rows in each parent, as a share of some whole. */
    private NumberColumn share(String name, IntPredicate chosen, IntToDoubleFunction rock, IntToDoubleFunction whole) {
        return NumberColumn.computed(name, blocks.size(), parent -> {
            double share =
                    sum(parent, row -> chosen.test(row) ? rock.applyAsDouble(row) : 0) / whole.applyAsDouble(parent);
            return share > 1 - ROUNDING ? 1 : share;
        });
    }

    private double sum(int parent, IntToDoubleFunction weight) {
        double sum = 0;
        for (int piece = firsts[parent]; piece < firsts[parent + 1]; piece++) {
            double amount = shares[piece] * weight.applyAsDouble(rows[piece]);
            sum += amount > 0 ? amount : 0;
        }
        return sum;
    }

    /** Equal volumes go to the first code in alphabetical order, and so never by the order of the rows. */
    private CodeColumn majority(CodeColumn column, IntToDoubleFunction rock, List<Column> derived) {
        List<String> codes = column.codesInUse();
        int[] code = column.indicesIn(codes);
        double[] volumes = new double[codes.size()];
        int[] winners = new int[blocks.size()];
        boolean mixed = false;
        for (int parent = 0; parent < winners.length; parent++) {
            int best = -1;
            for (int piece = firsts[parent]; piece < firsts[parent + 1]; piece++) {
                double amount = shares[piece] * rock.applyAsDouble(rows[piece]);
                if (code[rows[piece]] >= 0 && amount > 0) {
                    volumes[code[rows[piece]]] += amount;
                }
            }
            for (int piece = firsts[parent]; piece < firsts[parent + 1]; piece++) {
                int own = code[rows[piece]];
                mixed |= own >= 0 && best >= 0 && own != best;
                if (own >= 0 && (best < 0 || volumes[own] > volumes[best] + (own < best ? -ROUNDING : ROUNDING))) {
                    best = own;
                }
            }
            winners[parent] = best;
            for (int piece = firsts[parent]; piece < firsts[parent + 1] && best >= 0; piece++) {
                volumes[Math.max(0, code[rows[piece]])] = 0;
            }
        }
        for (int i = 0; mixed && codes.size() <= MOST_CODES_WITH_SHARES && i < codes.size(); i++) {
            int wanted = i;
            derived.add(share(
                    column.name() + "_is_" + codes.get(i),
                    row -> code[row] == wanted,
                    rock,
                    parent -> sum(parent, row -> code[row] >= 0 ? rock.applyAsDouble(row) : 0)));
        }
        return CodeColumn.of(column.name(), codes, winners);
    }
}
