package org.gossan.core.workflow.steps.potential;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Column;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Table;
import org.gossan.core.data.Triangles;
import org.gossan.core.geometry.RegionShares;
import org.gossan.core.geometry.Terrain;
import org.gossan.core.potential.FieldModel;
import org.gossan.core.potential.LoggedHoles;
import org.gossan.core.potential.Succession;
import org.gossan.core.task.Progress;
import org.gossan.core.task.Wording;
import org.gossan.core.workflow.Outline;
import org.gossan.core.workflow.Result;
import org.gossan.core.workflow.Simulation;
import org.gossan.core.workflow.StepContext;
import org.gossan.core.workflow.settings.Either;
import org.gossan.core.workflow.settings.Input;
import org.gossan.core.workflow.settings.ModelSettings;
import org.gossan.core.workflow.settings.SettingException;

/** The work of both steps: solves a plan's fields, and reports on them. */
final class DomainModelling {
    private static final String BELOW = "ground_is_below";

    private final Modelling step;
    private final Plan plan;
    private final StepContext context;
    private final List<SolvedField> solved = new ArrayList<>();

    DomainModelling(Modelling step, Plan plan, StepContext context) {
        this.step = step;
        this.plan = plan;
        this.context = context;
    }

    /** Each field's model, once it has run. */
    List<FieldModel> models() {
        return solved.stream().map(SolvedField::model).toList();
    }

    Result outline() {
        Locations targets = context.table(step.target()).locations();
        new TargetColumns(plan, step.variable(), targets).checkSize();
        for (Plan.Field field : plan.fields()) {
            GivenPoints.of(plan, field, step.points(), context);
            Either<Input, ModelSettings> model = field.settings().model();
            if (model != null && model.map(context::hasValues, inPlace -> true)) {
                SolvedField.given(field, context);
            }
        }
        Result result = Result.of(new TargetColumns(plan, step.variable(), targets).outline());
        result = new Meshes(step, plan, context).outline(result);
        Input samples = step.samples();
        if (samples != null) {
            result = new Honouring(plan, step.variable(), intervals(samples)).outline(result);
        }
        result = FieldTables.addTo(result, plan, solved);
        if (step.realisations() == 0) {
            return result;
        }
        result = result.withPart(
                "realisations",
                Table.at(
                        targets,
                        IntStream.rangeClosed(1, step.realisations())
                                .<Column>mapToObj(
                                        k -> Outline.codes(step.variable() + "_" + k, plan.codes(), targets.size()))
                                .toList()));
        return targets instanceof Blocks blocks ? new SimulatedVolumes(plan, blocks, 1).addTo(result, "") : result;
    }

    /** With the domain of each row of the samples, or -1. */
    Result run(int[] domains) {
        Progress progress = context.progress();
        Locations targets = context.table(step.target()).locations();
        Input samples = step.samples();
        LoggedHoles holes = samples == null
                ? null
                : SettingException.blaming(
                        "samples",
                        () -> new LoggedHoles(intervals(samples), domains, step.minimumLength(), step.checkEvery()));

        double share = 0.5 / plan.fields().size();
        for (Plan.Field field : plan.fields()) {
            Progress part = progress.part(share * solved.size(), share * (solved.size() + 1));
            solved.add(SolvedField.of(step, plan, field, holes, context, part));
        }
        Succession succession =
                new Succession(solved.stream().map(SolvedField::field).toList());
        Result result = Result.of(new TargetColumns(plan, step.variable(), targets)
                .of(succession.estimate(targets, true, progress.part("estimating", 0.5, 0.75))));
        result = new Meshes(step, plan, context).addTo(result, succession, progress.part("meshing", 0.75, 0.9));
        if (samples != null && holes != null) {
            result = new Honouring(plan, step.variable(), intervals(samples))
                    .addTo(result, holes, domains, succession, context);
        }
        result = FieldTables.addTo(result, plan, solved);
        return step.realisations() == 0 ? result : simulate(result, succession, progress.part("simulating", 0.9, 1));
    }

    /** On blocks a second variable, the domains off the centres, is kept for the volumes alone. */
    private Result simulate(Result result, Succession succession, Progress progress) {
        Table target = context.table(step.target());
        Locations at = target.locations();
        Simulation.Made made = context.simulate(
                new Simulation(
                        Stream.of(step.variable(), step.variable() + "_off_centre")
                                .limit(at instanceof Blocks ? 2 : 1)
                                .map(name -> new Simulation.Variable(name, plan.codes()))
                                .toList(),
                        at.size(),
                        step.realisations()),
                (first, count, sinks, part) -> {
                    succession.simulate(at, first, count, sinks.get(0), sinks.size() > 1 ? sinks.get(1) : null, part);
                    return new double[0];
                },
                progress.part(0, 0.95));
        Result with =
                result.withPart("realisations", Table.at(at, made.columns().get(0)));
        if (!(at instanceof Blocks blocks)) {
            return with;
        }
        SimulatedVolumes volumes = new SimulatedVolumes(plan, blocks, step.realisations());
        IntToDoubleFunction rock = rock(target, progress.part(0.95, 0.95));
        volumes.count(made.columns().get(1), rock, progress.part(0.95, 1));
        String unit = context.project().lengthUnit().symbol();
        context.note("Simulated volumes on the blocks in " + unit + "³, P10 to P90: " + volumes.describe() + ".");
        List<String> speculative =
                volumes.speculative(result.table().codes(step.variable()).toArray(), rock);
        if (!speculative.isEmpty()) {
            context.warn("Much of the simulated volume of " + Wording.list(speculative, 30)
                    + " lies where it is not the likeliest domain."
                    + " If that is far from the holes, keep the target to the drilled ground.");
        }
        return volumes.addTo(with, unit);
    }

    /** Each block's share below the step's topography, or else below the one that the blocks were cut to. */
    private IntToDoubleFunction rock(Table target, Progress progress) {
        Input topography = step.topography();
        if (topography == null && target.find(BELOW).isEmpty()) {
            return row -> 1;
        }
        double[] shares = topography == null
                ? target.numbers(BELOW).toArray()
                : RegionShares.of(
                        new Terrain(
                                Triangles.mesh(context.table(topography)), Terrain.Beyond.EXTEND, progress.part(0, 0)),
                        target.locations(),
                        progress.part(0, 0));
        return row -> Double.isNaN(shares[row]) ? 0 : shares[row];
    }

    private Table intervals(Input samples) {
        Table table = context.table(samples);
        if (!table.names().containsAll(List.of(Table.HOLE, Table.FROM, Table.TO))) {
            throw new SettingException(
                    "samples",
                    "Contacts are found along holes, so these need the columns hole, from and to. The columns are "
                            + Wording.list(table.names(), 60) + ".");
        }
        return table;
    }
}
