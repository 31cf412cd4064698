package org.gossan.core.workflow.steps.risk;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Table;
import org.gossan.core.resource.GradeUnit;
import org.gossan.core.risk.DomainRealisations;
import org.gossan.core.risk.Outcomes;
import org.gossan.core.risk.Realisations;
import org.gossan.core.risk.VarianceSplit;
import org.gossan.core.task.Progress;
import org.gossan.core.task.Wording;
import org.gossan.core.workflow.About;
import org.gossan.core.workflow.Result;
import org.gossan.core.workflow.StepContext;
import org.gossan.core.workflow.StepType;
import org.gossan.core.workflow.settings.ColumnOf;
import org.gossan.core.workflow.settings.Either;
import org.gossan.core.workflow.settings.Fits;
import org.gossan.core.workflow.settings.From;
import org.gossan.core.workflow.settings.Input;
import org.gossan.core.workflow.settings.Setting;
import org.gossan.core.workflow.settings.SettingException;
import org.gossan.core.workflow.steps.estimate.CountedRock;
import org.gossan.core.workflow.steps.estimate.LimitSettings;
import org.jspecify.annotations.Nullable;

@About(
        name = "risk",
        title = "Risk in tonnes and metal",
        topic = StepType.Topic.REPORT,
        summary =
                "Weighs every realisation with its own density, and gives the range of tonnes, grade and metal at each cutoff. Blocks count as in a grade-tonnage table.",
        result =
                "cutoff; the mean tonnes, grade and metal (tonnes); and each with _p10, _p50 and _p90, from low to high. Parts realisations and histograms. With 'domain', parts domains, volumes, domain-realisations and variance.")
record RiskStep(
        @Setting(help = "The realisations, on mining blocks or nodes.") @From(Fits.BLOCKS)
        Input blocks,

        @Setting(help = "The simulated grade.") @ColumnOf(value = "blocks", holds = ColumnOf.Holds.REALISATIONS)
        String grade,

        @Setting(
                help = "The grade's unit.",
                choices = {"%", "ppm", "g/t"})
        String unit,

        @Setting(
                help = "One density for all blocks, a column, or a simulated variable.",
                unit = "t/m3",
                positive = true)
        @ColumnOf(value = "blocks", holds = ColumnOf.Holds.NUMBERS_OR_REALISATIONS)
        Either<Double, String> density,

        @Setting(help = "The cutoffs, in the grade's unit.") List<Double> cutoffs,

        @Setting(
                help = "The domains that the grades were simulated in, simulated or fixed.",
                otherwise = "no figures by domain")
        @ColumnOf(value = "blocks", holds = ColumnOf.Holds.CODE_REALISATIONS)
        @Nullable
        String domain,

        @Setting(help = CountedRock.TOPOGRAPHY, otherwise = CountedRock.STUDYS)
        LimitSettings.@Nullable Topography topography,

        @Setting(help = CountedRock.COUNT_AIR, byDefault = "false")
        boolean countAir,

        @Setting(help = CountedRock.WITHIN, otherwise = CountedRock.KEPT_BY) @Nullable
        List<LimitSettings> within)
        implements CountedRock {

    private static final int FEW = 20;

    RiskStep {
        CountedRock.check(topography, countAir);
        if (cutoffs.isEmpty()) {
            throw new SettingException("cutoffs", "Give at least one cutoff; 0 takes all blocks.");
        }
    }

    @Override
    public Result outline(StepContext context) {
        checkLimits(context);
        Table table = context.table(blocks);
        Optional.ofNullable(density.second()).ifPresent(name -> RiskSteps.checkPaired("density", table, name, grade));
        RiskReport report = new RiskReport(grade, unit, levels(), Outcomes.none());
        if (domain == null) {
            return report.whole();
        }
        RiskSteps.checkPaired("domain", table, domain, grade);
        return report.withDomains(List.of(), List.of());
    }

    @Override
    public Result run(StepContext context) {
        outline(context);
        Table table = context.table(blocks);
        Progress progress = context.progress();
        Realisations grades = Realisations.of(table, grade);
        Realisations densities = density.map(
                number -> Realisations.constant(number, table.rows()), name -> Realisations.of(table, name));
        DomainRealisations domains = domain == null ? null : DomainRealisations.of(table, domain);
        IntToDoubleFunction shares = shares(context, table, progress.part(0, 0.1));
        Outcomes outcomes = Outcomes.of(
                (Blocks) table.locations(),
                grades,
                GradeUnit.of(unit),
                densities,
                domains,
                context.project().lengthUnit(),
                shares,
                levels(),
                progress.part(0.1, domains == null ? 1 : 0.6));
        remark(context, table, outcomes);
        RiskReport report = new RiskReport(grade, unit, levels(), outcomes);
        return domains == null
                ? report.whole()
                : report.withDomains(
                        domains.codes(),
                        VarianceSplit.of(grades, densities, domains, shares, levels(), progress.part(0.6, 1)));
    }

    /** Rising, so that curves can be drawn in the rows' order. */
    private double[] levels() {
        return cutoffs.stream()
                .mapToDouble(cutoff -> cutoff + 0.0)
                .sorted()
                .distinct()
                .toArray();
    }

    private void remark(StepContext context, Table table, Outcomes outcomes) {
        context.note("From " + Wording.count(outcomes.count(), "realisation")
                + ". P10 is the low case, which a tenth of them fall below.");
        if (outcomes.count() < FEW) {
            context.warn("P10 and P90 mean little with fewer than " + FEW + " realisations.");
        }
        if (table.find(Table.FILLED).isEmpty()) {
            context.note(
                    "Cutoffs apply to single nodes, which vary as samples do. To select mining blocks, use average-blocks first.");
        }
        Outcomes.Doubts doubts = outcomes.doubts();
        if (doubts.empty() > 0) {
            context.note("A realisation leaves out up to " + Wording.count(doubts.empty(), "block") + " with no "
                    + grade + ".");
        }
        if (doubts.weightless() > 0) {
            context.warn("A realisation leaves out up to " + Wording.count(doubts.weightless(), "block")
                    + " with a grade but a missing, zero or negative density, so it understates tonnes and metal.");
        }
        if (doubts.negative() > 0) {
            context.warn(grade + " is negative in up to " + Wording.count(doubts.negative(), "block")
                    + ", which a cutoff of 0 leaves out.");
        }
        if (doubts.impossible() > 0) {
            context.warn(grade + " is above that of pure metal in up to " + Wording.count(doubts.impossible(), "block")
                    + ". Check that its unit is " + unit + ".");
        }
    }
}
