package org.gossan.core.workflow.steps.interpretation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Locations;
import org.gossan.core.data.NumberColumn;
import org.gossan.core.data.Table;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Search;
import org.gossan.core.kriging.DefaultSearch;
import org.gossan.core.kriging.Drift;
import org.gossan.core.kriging.JointSamples;
import org.gossan.core.simulation.Coregionalisations;
import org.gossan.core.simulation.JointBands;
import org.gossan.core.simulation.JointSink;
import org.gossan.core.simulation.Seed;
import org.gossan.core.task.Progress;
import org.gossan.core.task.Wording;
import org.gossan.core.variogram.Coregionalisation;
import org.gossan.core.variogram.VariogramFitter;
import org.gossan.core.workflow.About;
import org.gossan.core.workflow.Outline;
import org.gossan.core.workflow.Result;
import org.gossan.core.workflow.Simulation;
import org.gossan.core.workflow.Step;
import org.gossan.core.workflow.StepContext;
import org.gossan.core.workflow.StepType;
import org.gossan.core.workflow.settings.Either;
import org.gossan.core.workflow.settings.Fits;
import org.gossan.core.workflow.settings.From;
import org.gossan.core.workflow.settings.Input;
import org.gossan.core.workflow.settings.ModelSettings;
import org.gossan.core.workflow.settings.SearchSettings;
import org.gossan.core.workflow.settings.Setting;
import org.gossan.core.workflow.settings.SettingException;
import org.gossan.core.workflow.steps.simulate.CellOrder;
import org.jspecify.annotations.Nullable;

@About(
        name = "joint-simulation",
        title = "Joint simulation of the chemistry",
        topic = StepType.Topic.SIMULATE,
        version = 2,
        summary =
                "Simulates the variables of a projection pursuit transform together, by turning bands with no domains, and goes back to grades that close.",
        result =
                "V_1 to V_n for each grade, the closure's remainder included. Parts: correlations and means (of the data and of the realisations);"
                        + " variograms (experimental and modelled); unconditional (grades drawn with no regard to the samples, for priors); and matrix and scatter (what the charts draw).")
record JointSimulationStep(
        @From(Fits.LOCATED) @Setting(help = "The projection-pursuit step. Every realisation honours its samples.")
        Input transform,

        @From(Fits.LOCATED)
        @Setting(help = "The grid, block model or points to simulate on. A block is simulated at its centre.")
        Input target,

        @Setting(help = "How many realisations to make.", min = 1, max = 50_000, byDefault = "20")
        int realisations,

        @Setting(help = "The seed of the random numbers. The same seed gives the same realisations.", byDefault = "1")
        long seed,

        @From(Fits.MODEL)
        @Setting(
                help =
                        "The coregionalisation of the V_gaussian columns, whose sills should add up to 1 for each and to 0 between them.",
                otherwise = "fitted")
        @Nullable
        Either<Input, ModelSettings> model,

        @Setting(
                help =
                        "Whether a fitted model has no cross variograms. That is several times quicker, and is needed past ten variables.",
                byDefault = "false")
        boolean independent,

        @Setting(
                help =
                        "Ordinary cokriging lets the means vary from place to place. Simple cokriging is safer far from the samples.",
                byDefault = "\"ordinary\"")
        Mean kriging,

        @Setting(help = "Which samples condition a target.", otherwise = "derived from the model") @Nullable
        SearchSettings search,

        @Setting(
                help =
                        "How many unconditional realisations of one block to make, from which 'classify' finds the priors.",
                min = 100,
                max = 2_000_000,
                byDefault = "100000")
        int unconditional)
        implements Step {
    /** What is known of the Gaussian variables' means. */
    enum Mean {
        SIMPLE,
        ORDINARY
    }

    private WayBack wayBack(StepContext context) {
        return new WayBack(context.result(transform), transform.references().get(0));
    }

    private Optional<Coregionalisation> given(StepContext context, WayBack back) {
        return Optional.ofNullable(model)
                .map(named -> SettingException.blaming(
                        "model", () -> context.model(named).joint(back.gaussianNames())));
    }

    @Override
    public Result outline(StepContext context) {
        WayBack back = wayBack(context);
        if (given(context, back).isEmpty()
                && !independent
                && back.gaussianNames().size() > VariogramFitter.MOST_VARIABLES) {
            throw new SettingException(
                    "independent",
                    "A coregionalisation is fitted to at most " + VariogramFitter.MOST_VARIABLES
                            + " variables. Turn this on, or give a model.");
        }
        Table table = Outline.at(
                context.table(target).locations(),
                back.grades().stream()
                        .flatMap(grade -> IntStream.rangeClosed(1, realisations).mapToObj(k -> grade + "_" + k))
                        .toList());
        return described(
                new Reproduction(back.grades()).addTo(Result.of(table)),
                JointModel.noVariograms(),
                Table.of(back.grades().stream()
                        .map(grade -> Outline.numbers(grade, unconditional))
                        .toList()));
    }

    @Override
    public Result run(StepContext context) {
        outline(context);
        WayBack back = wayBack(context);
        List<String> names = back.gaussianNames();
        Table table = back.samples();
        JointSamples samples = JointSamples.of(table, names);
        Coregionalisation chosen = given(context, back)
                .orElseGet(() -> JointModel.fit(
                        context, table, names, independent, context.progress().part("fitting", 0, 0.06)));
        JointModel.warnOfSills(context, chosen, names);
        CellOrder order = new CellOrder(context.table(target).locations());
        Locations at = order.locations();
        Search near = search == null
                ? JointBands.defaultSearch(chosen, samples, at.bounds())
                : search.toSearch(DefaultSearch.ellipsoid(
                        Coregionalisations.pooled(chosen),
                        samples.points().bounds().union(at.bounds())));
        if (search == null) {
            context.chose("search", SearchSettings.of(near));
        }
        JointBands bands = JointBands.conditioned(
                chosen, new Seed(seed), samples, near, kriging == Mean.ORDINARY ? Drift.CONSTANT : Drift.NONE);
        BitSet all = new BitSet();
        all.set(0, at.size());
        Simulation.Made made = context.simulate(
                new Simulation(
                        back.grades().stream().map(Simulation.Variable::number).toList(), at.size(), realisations),
                (first, count, sinks, progress) -> {
                    JointSink stored = back.into((k, from, grades, rows) -> IntStream.range(0, grades.length)
                            .forEach(g -> sinks.get(g).write(k, from, grades[g], rows)));
                    return new double[] {
                        bands.simulate(at, all, first, count, stored.resumedBy(sinks.get(0), "grades"), progress)
                    };
                },
                context.progress().part(0.06, 0.94));
        if (made.figures()[0] > 0) {
            context.warn("The search found no sample for " + Wording.count((long) made.figures()[0], "target")
                    + ", which were simulated without conditioning.");
        }
        Progress checks = context.progress().part("checking the realisations", 0.94, 1);
        Reproduction reproduction = new Reproduction(back.grades());
        reproduction.compare(
                context,
                back.assays(),
                table.numbers(ProjectionPursuitStep.WEIGHT).toArray(),
                Table.at(at, made.allColumns()),
                checks.part(0, 0.6));
        return described(
                reproduction.addTo(Result.of(order.table(made.allColumns()))),
                JointModel.variograms(table, names, chosen, checks.part(0.6, 0.8)),
                draws(back, chosen, checks.part(0.8, 1)));
    }

    /** With no data every block has the same law, so one block's realisations are those of many blocks with a pure nugget of the whole sill. */
    private Table draws(WayBack back, Coregionalisation chosen, Progress progress) {
        double[][] sills = IntStream.range(0, chosen.variables())
                .mapToObj(a -> IntStream.range(0, chosen.variables())
                        .mapToDouble(b -> chosen.sill(a, b))
                        .toArray())
                .toArray(double[][]::new);
        double[][] grades = new double[back.grades().size()][unconditional];
        JointBands.unconditional(
                        new Coregionalisation(sills, List.of(), List.of()), new Seed(seed).and("unconditional"))
                .simulate(
                        Blocks.of(Grid.of(Vector3.ZERO, new Vector3(1, 1, 1), unconditional, 1, 1)),
                        1,
                        back.into((k, from, values, rows) -> IntStream.range(0, values.length)
                                .forEach(g -> IntStream.range(0, rows)
                                        .forEach(row -> grades[g][from + row] = values[g][row]))),
                        progress);
        return Table.of(IntStream.range(0, grades.length)
                .mapToObj(g -> NumberColumn.from(
                        back.grades().get(g),
                        unconditional,
                        true,
                        (from, to) -> Arrays.copyOfRange(grades[g], from, to)))
                .toList());
    }

    private static Result described(Result result, Table variograms, Table draws) {
        return result.withPart("variograms", variograms)
                .withPart("unconditional", draws)
                .withChart(JointModel.chart("Direct variograms", "direct"))
                .withChart(JointModel.chart("Cross variograms", "cross"));
    }
}
