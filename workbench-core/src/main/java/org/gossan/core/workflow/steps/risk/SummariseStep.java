package org.gossan.core.workflow.steps.risk;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gossan.core.data.Column;
import org.gossan.core.data.Table;
import org.gossan.core.risk.Realisations;
import org.gossan.core.risk.Spread;
import org.gossan.core.task.Wording;
import org.gossan.core.workflow.About;
import org.gossan.core.workflow.Outline;
import org.gossan.core.workflow.Result;
import org.gossan.core.workflow.Step;
import org.gossan.core.workflow.StepContext;
import org.gossan.core.workflow.StepType;
import org.gossan.core.workflow.StoredRealisations;
import org.gossan.core.workflow.settings.ColumnOf;
import org.gossan.core.workflow.settings.Fits;
import org.gossan.core.workflow.settings.From;
import org.gossan.core.workflow.settings.Input;
import org.gossan.core.workflow.settings.Setting;
import org.gossan.core.workflow.settings.SettingException;
import org.jspecify.annotations.Nullable;

@About(
        name = "summarise-realisations",
        title = "Summarise realisations",
        topic = StepType.Topic.SIMULATE,
        summary =
                "Gives each block the mean, spread and quantiles of its realisations, and its probability of passing cutoffs.",
        result =
                "V (the mean), V_std_dev, V_p10 and the other quantiles, V_precision, and V_above_<cutoff>_probability. With a density: its mean, and V_mass, the grade that conserves metal.")
record SummariseStep(
        @Setting(help = "The realisations, on blocks or points.") @From(Fits.LOCATED)
        Input blocks,

        @Setting(help = "The simulated variable.") @ColumnOf(value = "blocks", holds = ColumnOf.Holds.REALISATIONS)
        String variable,

        @Setting(
                help = "The quantiles to give. A value is below P10 in a tenth of the realisations.",
                unit = "%",
                min = 0,
                max = 100,
                byDefault = "[10, 50, 90]")
        List<Double> percentiles,

        @Setting(help = "Gives the probability of being at or above each of these.", byDefault = "[]")
        List<Double> cutoffs,

        @Setting(
                help =
                        "The precision is half the width of the central interval that holds this share, over the mean: 0.15 is plus or minus 15%.",
                positive = true,
                max = 1,
                byDefault = "0.9")
        double confidence,

        @Setting(help = "The density, simulated or in one column.", otherwise = "no density and no V_mass")
        @ColumnOf(value = "blocks", holds = ColumnOf.Holds.NUMBERS_OR_REALISATIONS)
        @Nullable
        String density)
        implements Step {

    SummariseStep {
        if (variable.equals(density)) {
            throw new SettingException("density", "The density is the variable itself. Leave this out.");
        }
    }

    @Override
    public Result outline(StepContext context) {
        Table table = context.table(blocks);
        if (density != null) {
            RiskSteps.checkPaired("density", table, density, variable);
        }
        return result(
                table,
                names(Realisations.of(table, variable)).stream()
                        .<Column>map(name -> Outline.numbers(name, table.rows()))
                        .toList());
    }

    @Override
    public Result run(StepContext context) {
        outline(context);
        Table table = context.table(blocks);
        Realisations values = Realisations.of(table, variable);
        List<String> names = names(values);
        List<ToDoubleFunction<Spread>> figures = List.copyOf(figures(values).values());
        StoredRealisations stored = context.realisations(variable, table.rows(), names.size());
        LongAdder incomplete = new LongAdder();
        int each = values.slabRows();
        context.progress().forEach((table.rows() + each - 1) / each, slab -> {
            int from = slab * each;
            int rows = Math.min(each, table.rows() - from);
            double[][] read = values.slab(values.count(), from, from + rows);
            float[][] out = new float[names.size()][rows];
            Spread spread = new Spread(values.count());
            for (int i = 0; i < rows; i++) {
                int row = i;
                spread.fill(k -> read[k][row]);
                incomplete.add(spread.count() > 0 && spread.count() < values.count() ? 1 : 0);
                for (int f = 0; f < figures.size(); f++) {
                    out[f][row] = (float) figures.get(f).applyAsDouble(spread);
                }
            }
            if (density != null) {
                weigh(
                        read,
                        Realisations.of(table, density).slab(values.count(), from, from + rows),
                        out[figures.size()],
                        out[figures.size() + 1]);
            }
            IntStream.range(0, out.length).forEach(f -> stored.write(f, from, out[f], rows));
        });
        context.note("From " + Wording.count(values.count(), "realisation") + ".");
        if (incomplete.sum() > 0) {
            context.warn("At " + Wording.count(incomplete.sum(), "location") + ", only some realisations have "
                    + variable + ". The figures there are of those alone.");
        }
        if ((1 - confidence) / 2 * (values.count() + 1) < 1 - 1e-9) {
            context.warn("There are too few realisations for that confidence, so " + variable
                    + "_precision is too small. Simulate more.");
        }
        return result(
                table,
                IntStream.range(0, names.size())
                        .mapToObj(f -> stored.columns().get(f).renamed(names.get(f)))
                        .toList());
    }

    private static void weigh(double[][] grades, double[][] densities, float[] meanDensity, float[] byMass) {
        for (int row = 0; row < byMass.length; row++) {
            double mass = 0;
            double metal = 0;
            int count = 0;
            for (int k = 0; k < grades.length; k++) {
                if (densities[k][row] > 0 && !Double.isNaN(grades[k][row])) {
                    mass += densities[k][row];
                    metal += densities[k][row] * grades[k][row];
                    count++;
                }
            }
            meanDensity[row] = (float) (mass / count);
            byMass[row] = (float) (metal / mass);
        }
    }

    /** A partly filled mining block must stay so, or a tonnage of the summary would count all of it. */
    private static Result result(Table source, List<Column> columns) {
        Table table = Table.at(source.locations(), columns);
        return Result.of(source.find(Table.FILLED).map(table::with).orElse(table));
    }

    private List<String> names(Realisations values) {
        return Stream.concat(
                        figures(values).keySet().stream(),
                        density == null ? Stream.empty() : Stream.of(density, variable + "_mass"))
                .toList();
    }

    private Map<String, ToDoubleFunction<Spread>> figures(Realisations values) {
        Map<String, ToDoubleFunction<Spread>> figures = new LinkedHashMap<>();
        figures.put(variable, Spread::mean);
        figures.put(variable + "_std_dev", Spread::deviation);
        for (double percent : percentiles) {
            figures.put(variable + "_p" + Wording.number(percent, 12), spread -> spread.quantile(percent / 100));
        }
        figures.put(variable + "_precision", spread -> spread.precision(confidence));
        for (double cutoff : cutoffs) {
            double level = values.level(cutoff);
            figures.put(
                    variable + "_above_" + Wording.number(cutoff, 12) + "_probability",
                    spread -> spread.shareAtOrAbove(level));
        }
        return figures;
    }
}
