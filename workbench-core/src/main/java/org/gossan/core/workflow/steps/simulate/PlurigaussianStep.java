package org.gossan.core.workflow.steps.simulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Column;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Table;
import org.gossan.core.domain.DomainTally;
import org.gossan.core.domain.IndicatorVariograms;
import org.gossan.core.domain.Plurigaussian;
import org.gossan.core.domain.PlurigaussianModel;
import org.gossan.core.simulation.BoundedGaussian;
import org.gossan.core.simulation.Seed;
import org.gossan.core.task.Wording;
import org.gossan.core.workflow.About;
import org.gossan.core.workflow.Outline;
import org.gossan.core.workflow.Plot;
import org.gossan.core.workflow.Result;
import org.gossan.core.workflow.Simulation;
import org.gossan.core.workflow.Step;
import org.gossan.core.workflow.StepContext;
import org.gossan.core.workflow.StepType;
import org.gossan.core.workflow.settings.ColumnOf;
import org.gossan.core.workflow.settings.CorrelationSettings;
import org.gossan.core.workflow.settings.Either;
import org.gossan.core.workflow.settings.Fits;
import org.gossan.core.workflow.settings.From;
import org.gossan.core.workflow.settings.Input;
import org.gossan.core.workflow.settings.LocalProportionSettings;
import org.gossan.core.workflow.settings.ModelSettings;
import org.gossan.core.workflow.settings.RuleSettings;
import org.gossan.core.workflow.settings.SearchSettings;
import org.gossan.core.workflow.settings.Setting;
import org.gossan.core.workflow.settings.SettingException;
import org.jspecify.annotations.Nullable;

@About(
        name = "plurigaussian",
        title = "Plurigaussian domains",
        topic = StepType.Topic.DOMAINS,
        version = 2,
        summary = "Simulates geological domains by truncating Gaussian fields, honouring every logged code.",
        result =
                "V, the likeliest code; V_is_<code>, the share of realisations with each code; and V_entropy, in nats."
                        + " Parts: realisations (V_1 to V_n); contacts (how often each pair of codes meets down the holes);"
                        + " variograms (each indicator's experimental and implied variogram); domains (each code's proportion and thresholds);"
                        + " curves (proportions by level); and, if they vary everywhere, proportions (V_is_<code> at each target, before any hole is honoured).")
record PlurigaussianStep(
        @From(Fits.LOCATED) @Setting(help = "The logged samples.")
        Input samples,

        @ColumnOf(value = "samples", holds = ColumnOf.Holds.CODES)
        @Setting(help = "The column of domain codes. Samples with none are left out.")
        String variable,

        @From(Fits.LOCATED)
        @Setting(help = "The grid, block model or points to simulate on. A block is simulated at its centre.")
        Input target,

        @Setting(
                help = "How many realisations to make.",
                min = 1,
                max = SimulateSteps.MOST_REALISATIONS,
                byDefault = "100")
        int realisations,

        @Setting(help = "The seed of the random numbers. The same seed gives the same realisations.", byDefault = "1")
        long seed,

        @Setting(
                help = "The truncation rule, which says which domains may touch.",
                otherwise = "proposed from the contacts")
        @Nullable
        Either<String, RuleSettings> rule,

        @Setting(
                help = "Each code's share of the ground. The shares sum to 1.",
                min = 0,
                max = 1,
                otherwise = "declustered from the samples")
        @Nullable
        Map<String, Double> proportions,

        @Setting(
                help =
                        "How the proportions change from place to place. Each is multiplied by how much commoner its code is in the logs there.",
                otherwise =
                        "constant if proportions are given, and otherwise a vertical curve for the codes that clearly have one")
        @Nullable
        LocalProportionSettings localProportions,

        @Setting(
                help = "Two fields that rise and fall together, so that one domain tends to line another.",
                otherwise = "the fields are independent")
        @Nullable
        CorrelationSettings correlation,

        @From(Fits.MODEL)
        @Setting(
                help = "Each field's variogram model, with a nugget and sills that sum to 1.",
                otherwise = "fitted to the indicator variograms")
        @Nullable
        Map<String, Either<Input, ModelSettings>> fields,

        @Setting(
                help = "Which samples condition a target, for every field that has no search of its own.",
                otherwise = "derived from each field's model")
        @Nullable
        SearchSettings search,

        @Setting(help = "A search for each field.", otherwise = "as 'search'") @Nullable
        Map<String, SearchSettings> fieldSearches,

        @Setting(
                help =
                        "The most sweeps of the sampler, which stops sooner once it has converged. Raise it if the step warns that it has not converged.",
                min = BoundedGaussian.FEWEST_SWEEPS,
                max = 1_000_000,
                byDefault = "" + Plurigaussian.SWEEPS)
        int sweeps)
        implements Step {

    PlurigaussianStep {
        double total = proportions == null
                ? 1
                : proportions.values().stream().mapToDouble(share -> share).sum();
        if (Math.abs(total - 1) > 0.0201) {
            throw new SettingException(
                    "proportions", "They sum to " + Wording.number(total, 4) + ", and must sum to 1.");
        }
    }

    @Override
    public Result outline(StepContext context) {
        Locations targets = context.table(target).locations();
        if (!context.hasValues(samples)) {
            PlurigaussianSetup.checkWithoutSamples(this, context);
        }
        List<String> codes = context.hasValues(samples)
                ? new PlurigaussianSetup(this, context).truncation().codes()
                : rule != null
                        ? RuleSettings.toRule(rule).codes()
                        : context.table(samples).codes(variable).codes();
        List<Column> summary = new ArrayList<>(List.of(Outline.codes(variable, codes, targets.size())));
        codes.stream().sorted().forEach(code -> summary.add(Outline.numbers(variable + "_is_" + code, targets.size())));
        summary.add(Outline.numbers(variable + "_entropy", targets.size()));
        return withProportions(
                        Table.at(targets, summary), () -> Table.at(targets, summary.subList(1, summary.size() - 1)))
                .withPart(
                        "realisations",
                        Table.at(
                                targets,
                                IntStream.rangeClosed(1, realisations)
                                        .mapToObj(k -> Outline.codes(variable + "_" + k, codes, targets.size()))
                                        .toList()))
                .withPart("contacts", table(List.of("first", "second"), List.of("contacts")))
                .withPart(
                        "variograms",
                        table(List.of("code", "direction"), List.of("distance", "pairs", "experimental", "implied")))
                .withPart("domains", table(List.of("code", "field"), List.of("proportion", "lower", "upper")))
                .withPart("curves", table(List.of("code"), List.of("level", "logged", "modelled")));
    }

    @Override
    public Result run(StepContext context) {
        PlurigaussianSetup setup = new PlurigaussianSetup(this, context);
        CellOrder order = new CellOrder(context.table(target).locations());
        List<String> codes = setup.truncation().codes();
        IndicatorVariograms indicators = IndicatorVariograms.of(
                setup.logs(), setup.truncation(), context.progress().part("indicator variograms", 0, 0.02));
        PlurigaussianModel model = setup.model(context.progress().part("fitting the fields", 0.02, 0.1));
        Plurigaussian simulation =
                Plurigaussian.conditioned(model, setup.logs(), setup.searches(model)::get, sweeps, new Seed(seed));
        Simulation.Made made = context.simulate(
                new Simulation(
                        List.of(new Simulation.Variable(variable, codes)),
                        order.locations().size(),
                        realisations),
                (first, count, sinks, progress) -> {
                    Plurigaussian.Remarks remarks =
                            simulation.simulate(order.locations(), first, count, sinks.get(0), progress);
                    return DoubleStream.concat(DoubleStream.of(remarks.unreached()), Arrays.stream(remarks.rHats()))
                            .toArray();
                },
                context.progress().part(0.1, 0.98));
        List<Column> stored = made.allColumns();
        DomainTally tally = DomainTally.of(
                codes,
                realisations,
                k -> (CodeColumn) stored.get(k),
                context.progress().part("counting", 0.98, 1));
        setup.remark((int) made.figures()[0], Arrays.copyOfRange(made.figures(), 1, made.figures().length));
        return withProportions(
                        order.table(tally.columns(variable)),
                        () -> model.truncation()
                                .proportionsOn(context.table(target).locations(), variable))
                .withPart("realisations", order.table(stored))
                .withPart("contacts", setup.contacts().table())
                .withPart("variograms", indicators.against(model))
                .withPart("domains", model.truncation().table())
                .withPart("curves", setup.curves())
                .withChart(Plot.of("Vertical proportion curves")
                        .withAxes(
                                "Proportion",
                                localProportions == null || localProportions.surface() == null
                                        ? "Elevation"
                                        : "Height above the surface")
                        .withSeries("code")
                        .withoutZero()
                        .withCaption("Points are the declustered logs, and lines the model.")
                        .from("curves")
                        .draw(Plot.Style.POINTS, "", "logged", "level")
                        .draw(Plot.Style.LINE, "", "modelled", "level"));
    }

    @Override
    public int bytesInMemory() {
        return Character.BYTES;
    }

    private Result withProportions(Table main, Supplier<Table> proportions) {
        return localProportions != null && localProportions.vary() == LocalProportionSettings.Vary.EVERYWHERE
                ? Result.of(main).withPart("proportions", proportions.get())
                : Result.of(main);
    }

    private static Table table(List<String> codes, List<String> numbers) {
        return Table.of(Stream.<Column>concat(
                        codes.stream().map(name -> Outline.codes(name, List.of(), 0)),
                        numbers.stream().map(name -> Outline.numbers(name, 0)))
                .toList());
    }
}
