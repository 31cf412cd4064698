package org.gossan.core.resource;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Column;
import org.gossan.core.data.LengthUnit;
import org.gossan.core.data.NumberColumn;
import org.gossan.core.data.Table;
import org.gossan.core.task.InputException;

/**
 * The tonnes, mean grade and metal of the blocks at or above each of some cutoffs. Lengths are metres unless
 * {@link #measured} says otherwise, and densities are tonnes per cubic metre. A curve takes one pass over the blocks, however many cutoffs it has.
 */
public final class GradeTonnage {
    private final double[] grades;
    private final boolean singlePrecision;
    private final GradeUnit unit;
    private final IntToDoubleFunction volume;
    private final IntToDoubleFunction density;
    private final IntToDoubleFunction share;
    private final IntToDoubleFunction ownGrade;

    private GradeTonnage(NumberColumn grade, GradeUnit unit, double volume, IntToDoubleFunction density) {
        double[] all = grade.toArray();
        grades = all;
        singlePrecision = grade.isSinglePrecision();
        this.unit = unit;
        this.volume = row -> volume;
        this.density = density;
        share = row -> 1;
        ownGrade = row -> all[row];
    }

    private GradeTonnage(
            GradeTonnage whole, IntToDoubleFunction volume, IntToDoubleFunction share, IntToDoubleFunction ownGrade) {
        grades = whole.grades;
        singlePrecision = whole.singlePrecision;
        unit = whole.unit;
        this.volume = volume;
        density = whole.density;
        this.share = share;
        this.ownGrade = ownGrade;
    }

    /** With one density for all blocks. */
    public static GradeTonnage of(Table blocks, String grade, GradeUnit unit, double density) {
        if (!(density > 0 && Double.isFinite(density))) {
            throw new InputException("The density must be above zero, not " + density + ".");
        }
        return new GradeTonnage(blocks.numbers(grade), unit, blockVolume(blocks), row -> density);
    }

    /** With a column of densities. Blocks with none above zero are left out, and counted by {@link #withoutDensity}. */
    public static GradeTonnage of(Table blocks, String grade, GradeUnit unit, String density) {
        double[] densities = blocks.numbers(density).toArray();
        return new GradeTonnage(blocks.numbers(grade), unit, blockVolume(blocks), row -> densities[row]);
    }

    /** For blocks measured in that unit, of which only a share of the volume counts. A NaN share counts nothing. */
    public GradeTonnage measured(LengthUnit lengths, IntToDoubleFunction shareOfVolume) {
        return new GradeTonnage(
                this,
                row -> volume.applyAsDouble(row) * lengths.cubicMetres() * shareOfVolume.applyAsDouble(row),
                share,
                ownGrade);
    }

    /** For a share, from 0 to 1, of each block's tonnes, at the block's grade. */
    public GradeTonnage within(IntToDoubleFunction shareOfTonnes) {
        return within(shareOfTonnes, row -> grades[row]);
    }

    /** For a share of each block's tonnes that has a grade of its own. The cutoff still applies to the whole block. */
    public GradeTonnage within(IntToDoubleFunction shareOfTonnes, IntToDoubleFunction gradeOfShare) {
        return new GradeTonnage(this, volume, shareOfTonnes, gradeOfShare);
    }

    /** For some of the blocks alone. */
    public GradeTonnage only(IntPredicate counted) {
        return within(row -> counted.test(row) ? share.applyAsDouble(row) : 0, ownGrade);
    }

    /** The same tonnes above the same cutoffs, with another grade. Its metal is in this one's unit, so take none. */
    public GradeTonnage carrying(IntToDoubleFunction otherGrade) {
        return within(share, otherGrade);
    }

    /** For each code of a column, in alphabetical order. Blocks with no code come under the empty one. */
    public Map<String, GradeTonnage> byCode(CodeColumn domains) {
        List<String> codes = domains.codesInUse();
        int[] indices = domains.indicesIn(codes);
        Map<String, GradeTonnage> parts = new LinkedHashMap<>();
        IntStream.range(0, codes.size())
                .forEach(k -> parts.put(codes.get(k), within(row -> indices[row] == k ? 1 : 0)));
        if (IntStream.range(0, grades.length).anyMatch(row -> indices[row] < 0 && !Double.isNaN(grades[row]))) {
            parts.put("", within(row -> indices[row] < 0 ? 1 : 0));
        }
        return parts;
    }

    /** How many blocks have a grade that passes a test. A missing one is NaN. */
    public long count(DoublePredicate test) {
        return Arrays.stream(grades).filter(test).count();
    }

    /** How many blocks have a grade, but a missing, zero or negative density. Tell the user if there are any. */
    public long withoutDensity() {
        return IntStream.range(0, grades.length)
                .filter(row -> !Double.isNaN(grades[row])
                        && volume.applyAsDouble(row) > 0
                        && !(density.applyAsDouble(row) > 0))
                .count();
    }

    /** Evenly spaced cutoffs for a smooth curve, from zero up to the grade that one block in a thousand passes. */
    double[] evenCutoffs(int count) {
        double[] sample = IntStream.iterate(
                        0, row -> row < grades.length, row -> row + 2 * (grades.length / 200_000) + 1)
                .mapToDouble(row -> grades[row])
                .filter(grade -> grade > 0)
                .sorted()
                .toArray();
        double top = sample.length == 0 ? 1 : sample[(int) (0.999 * sample.length)];
        return IntStream.range(0, count)
                .mapToDouble(i -> top * i / Math.max(1, count - 1))
                .toArray();
    }

    /** The columns cutoff, tonnes, grade and metal (tonnes), in the cutoffs' order. With no tonnes there is no grade. */
    public Table curve(double... cutoffs) {
        double[] levels = Arrays.stream(cutoffs)
                .map(cutoff -> level(cutoff, singlePrecision))
                .sorted()
                .distinct()
                .toArray();
        Sum[] rock = Stream.generate(Sum::new).limit(levels.length).toArray(Sum[]::new);
        Sum[] content = Stream.generate(Sum::new).limit(levels.length).toArray(Sum[]::new);
        for (int row = 0; row < grades.length; row++) {
            if (Double.isNaN(grades[row]) || !(density.applyAsDouble(row) > 0)) {
                continue;
            }
            double mass = share.applyAsDouble(row) * density.applyAsDouble(row) * volume.applyAsDouble(row);
            int found = mass > 0 ? Arrays.binarySearch(levels, grades[row] + 0.0) : -1;
            int band = found >= 0 ? found : -found - 2;
            if (band >= 0) {
                rock[band].add(mass);
                content[band].add(mass * ownGrade.applyAsDouble(row));
            }
        }
        for (int band = levels.length - 2; band >= 0; band--) {
            rock[band].add(rock[band + 1].value());
            content[band].add(content[band + 1].value());
        }
        int[] bands = Arrays.stream(cutoffs)
                .mapToInt(cutoff -> Arrays.binarySearch(levels, level(cutoff, singlePrecision)))
                .toArray();
        BiFunction<String, IntToDoubleFunction, Column> column = (name, value) ->
                NumberColumn.of(name, Arrays.stream(bands).mapToDouble(value).toArray());
        return Table.of(List.of(
                NumberColumn.of("cutoff", cutoffs.clone()),
                column.apply("tonnes", band -> rock[band].value()),
                column.apply("grade", band -> content[band].value() / rock[band].value()),
                column.apply("metal", band -> content[band].value() / unit.whole())));
    }

    /** The least grade that passes: one that equals the cutoff but for its storage, or for rounding in a sum. */
    public static double level(double cutoff, boolean singlePrecision) {
        return (singlePrecision ? (double) (float) cutoff : cutoff - 4 * Math.ulp(cutoff)) + 0.0;
    }

    private static double blockVolume(Table blocks) {
        if (blocks.locations() instanceof Blocks model) {
            return model.grid().blockVolume();
        }
        throw new InputException("Tonnes need a grid or a block model, and these are points.");
    }
}
