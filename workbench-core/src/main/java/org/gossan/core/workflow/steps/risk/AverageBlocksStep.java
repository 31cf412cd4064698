package org.gossan.core.workflow.steps.risk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Column;
import org.gossan.core.data.NumberColumn;
import org.gossan.core.data.Table;
import org.gossan.core.data.Vector3;
import org.gossan.core.risk.DomainRealisations;
import org.gossan.core.risk.MiningBlocks;
import org.gossan.core.risk.Realisations;
import org.gossan.core.task.Wording;
import org.gossan.core.workflow.About;
import org.gossan.core.workflow.Outline;
import org.gossan.core.workflow.Result;
import org.gossan.core.workflow.StepContext;
import org.gossan.core.workflow.StepType;
import org.gossan.core.workflow.StoredRealisations;
import org.gossan.core.workflow.settings.ColumnOf;
import org.gossan.core.workflow.settings.Fits;
import org.gossan.core.workflow.settings.From;
import org.gossan.core.workflow.settings.Input;
import org.gossan.core.workflow.settings.Setting;
import org.gossan.core.workflow.settings.SettingException;
import org.gossan.core.workflow.steps.estimate.CountedRock;
import org.gossan.core.workflow.steps.estimate.LimitSettings;
import org.jspecify.annotations.Nullable;

@About(
        name = "average-blocks",
        title = "Average into mining blocks",
        topic = StepType.Topic.SIMULATE,
        summary =
                "Averages the fine nodes of each realisation into mining blocks, by mass if there is a density. Air and rock beyond the limits are left out.",
        result =
                "V_1 to V_n for each variable, the density and the domain, and filled_share: the part of the block that its nodes fill, which is all that a tonnage counts.")
record AverageBlocksStep(
        @Setting(help = "The realisations on fine nodes.") @From(Fits.BLOCKS)
        Input blocks,

        @Setting(
                help = "The size of a mining block: a whole number of nodes each way.",
                unit = Setting.LENGTH,
                positive = true,
                items = {"x", "y", "z"},
                otherwise = "that of 'onto'")
        @Nullable
        List<Double> blockSize,

        @Setting(
                help = "A grid or block model to average onto, in place of 'blockSize'.",
                otherwise = "blocks from the nodes' origin")
        @From(Fits.BLOCKS)
        @Nullable
        Input onto,

        @Setting(help = "The grades to average.", otherwise = "every number that has realisations")
        @ColumnOf(value = "blocks", holds = ColumnOf.Holds.REALISATIONS)
        @Nullable
        List<String> variables,

        @Setting(
                help =
                        "The density, simulated or in one column. Grades are then averaged by mass, which conserves metal.",
                otherwise = "the variable named density, if there is one")
        @ColumnOf(value = "blocks", holds = ColumnOf.Holds.NUMBERS_OR_REALISATIONS)
        @Nullable
        String density,

        @Setting(
                help = "The domains, simulated or fixed. A block takes the one that fills most of it.",
                otherwise = "none")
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

    private static final int FEW_NODES = 8;

    AverageBlocksStep {
        CountedRock.check(topography, countAir);
        if ((blockSize == null) == (onto == null)) {
            throw new SettingException(
                    "blockSize", "Give either the size of the mining blocks, or their grid in 'onto'.");
        }
    }

    @Override
    public Result outline(StepContext context) {
        checkLimits(context);
        Table nodes = context.table(blocks);
        Blocks made = layout(context).blocks();
        List<Column> columns = new ArrayList<>();
        Optional<String> weigher = weigher(nodes);
        for (String grade : grades(nodes)) {
            weigher.ifPresent(name -> RiskSteps.checkPaired("density", nodes, name, grade));
            nodes.realisations(grade).forEach(column -> columns.add(Outline.numbers(column.name(), made.size())));
        }
        weigher.map(name -> Realisations.of(nodes, name))
                .ifPresent(all -> IntStream.range(0, all.count())
                        .forEach(k -> columns.add(Outline.numbers(all.column(k).name(), made.size()))));
        if (domain != null) {
            (nodes.realisations(domain).isEmpty() ? List.of(nodes.column(domain)) : nodes.realisations(domain))
                    .forEach(column -> columns.add(Outline.codes(
                            column.name(),
                            column instanceof CodeColumn codes ? codes.codes() : List.of(),
                            made.size())));
        }
        if (columns.isEmpty()) {
            throw new SettingException("blocks", "This has no realisations to average. Name a simulation.");
        }
        columns.add(Outline.numbers(Table.FILLED, made.size()));
        return Result.of(Table.at(made, columns));
    }

    @Override
    public Result run(StepContext context) {
        outline(context);
        Table nodes = context.table(blocks);
        MiningBlocks mining = layout(context);
        int rows = mining.blocks().size();
        double[] shares = IntStream.range(0, nodes.rows())
                .mapToDouble(shares(context, nodes, context.progress().part(0, 0.1)))
                .toArray();
        Optional<String> weigher = weigher(nodes);
        Realisations densities = weigher.map(name -> Realisations.of(nodes, name))
                .orElseGet(() -> Realisations.constant(1, nodes.rows()));
        List<String> names =
                Stream.concat(grades(nodes).stream(), weigher.stream()).toList();
        List<Column> columns = new ArrayList<>();
        for (String name : names) {
            boolean isDensity = weigher.equals(Optional.of(name));
            Realisations values = Realisations.of(nodes, name);
            StoredRealisations stored = context.realisations(name, rows, values.count());
            AtomicLong mostMissing = new AtomicLong();
            double step = 0.8 / names.size();
            context.progress()
                    .part(0.1 + step * names.indexOf(name), 0.1 + step * (names.indexOf(name) + 1))
                    .forEach(values.count(), k -> {
                        double[] own = values.column(k).toArray();
                        double[] weights = densities.column(k).toArray();
                        Arrays.setAll(
                                weights,
                                node -> weights[node] > 0 ? shares[node] * (isDensity ? 1 : weights[node]) : 0);
                        mostMissing.accumulateAndGet(
                                IntStream.range(0, own.length)
                                        .filter(node ->
                                                shares[node] > 0 && (weights[node] == 0 || Double.isNaN(own[node])))
                                        .count(),
                                Math::max);
                        write(stored, k, mining.mean(own, weights));
                    });
            if (mostMissing.get() > 0) {
                context.warn(
                        name + " is missing, or lacks a density, at up to " + Wording.count(mostMissing.get(), "node")
                                + " of a realisation. The other nodes of such a block stand for all of it.");
            }
            columns.addAll(
                    values.isSimulated()
                            ? stored.columns()
                            : List.of(stored.columns().get(0).renamed(name)));
        }
        if (domain != null) {
            DomainRealisations codes = DomainRealisations.of(nodes, domain);
            StoredRealisations stored = context.realisations(domain, codes.codes(), rows, codes.count());
            context.progress()
                    .part(0.9, 1)
                    .forEach(
                            codes.count(),
                            k -> write(
                                    stored,
                                    k,
                                    mining.commonest(
                                            codes.read(k), codes.codes().size(), shares)));
            IntStream.range(0, codes.count())
                    .forEach(k -> columns.add(
                            stored.columns().get(k).renamed(codes.column(k).name())));
        }
        columns.add(NumberColumn.of(Table.FILLED, mining.filled(shares)));
        remark(context, mining, weigher);
        return Result.of(Table.at(mining.blocks(), columns));
    }

    private void remark(StepContext context, MiningBlocks mining, Optional<String> weigher) {
        context.note(Wording.count(mining.blocks().size(), "block") + " of "
                + Wording.count(mining.nodesInABlock(), "node") + " each, averaged by "
                + weigher.map(name -> "mass, with " + name).orElse("volume") + ".");
        if (density == null) {
            weigher.ifPresent(name -> context.chose("density", name));
        }
        if (mining.nodesOutside() > 0) {
            context.warn("The mining blocks leave out " + Wording.count(mining.nodesOutside(), "node") + ".");
        }
        if (mining.nodesInABlock() < FEW_NODES) {
            context.warn(
                    "With so few nodes in a block, much of the nugget is left, and blocks vary more than real ones. Simulate on finer nodes.");
        }
    }

    private static void write(StoredRealisations stored, int k, double[] values) {
        float[] floats = new float[values.length];
        for (int row = 0; row < floats.length; row++) {
            floats[row] = (float) values[row];
        }
        stored.write(k, 0, floats, floats.length);
    }

    private Optional<String> weigher(Table nodes) {
        return Optional.ofNullable(density)
                .or(() -> Stream.concat(nodes.simulated().stream(), nodes.names().stream())
                        .filter("density"::equalsIgnoreCase)
                        .findFirst());
    }

    private List<String> grades(Table nodes) {
        return Objects.requireNonNullElseGet(variables, nodes::simulated).stream()
                .filter(name -> nodes.column(name + "_1") instanceof NumberColumn)
                .filter(name -> !name.equals(domain) && !weigher(nodes).equals(Optional.of(name)))
                .distinct()
                .toList();
    }

    private MiningBlocks layout(StepContext context) {
        Blocks nodes = (Blocks) context.table(blocks).locations();
        if (onto != null) {
            Blocks target = (Blocks) context.table(onto).locations();
            return SettingException.blaming("onto", () -> MiningBlocks.onto(nodes, target));
        }
        List<Double> size = Objects.requireNonNull(blockSize);
        return SettingException.blaming(
                "blockSize", () -> MiningBlocks.ofSize(nodes, new Vector3(size.get(0), size.get(1), size.get(2))));
    }
}
