package org.gossan.core.workflow.steps.data;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gossan.core.data.Alignment;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Column;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Locations;
import org.gossan.core.data.NumberColumn;
import org.gossan.core.data.Orientation;
import org.gossan.core.data.Table;
import org.gossan.core.data.Vector3;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Wording;
import org.gossan.core.workflow.About;
import org.gossan.core.workflow.Result;
import org.gossan.core.workflow.StepContext;
import org.gossan.core.workflow.StepType;
import org.gossan.core.workflow.settings.Fits;
import org.gossan.core.workflow.settings.From;
import org.gossan.core.workflow.settings.Input;
import org.gossan.core.workflow.settings.Setting;
import org.gossan.core.workflow.settings.SettingException;
import org.gossan.core.workflow.steps.estimate.CountedRock;
import org.gossan.core.workflow.steps.estimate.LimitSettings;
import org.jspecify.annotations.Nullable;

@About(
        name = "block-model",
        title = "Assemble a block model",
        topic = StepType.Topic.DATA,
        summary = "Gathers chosen columns of several steps on one grid, and leaves out the air, ready for export.",
        result =
                "The first source's blocks, with the chosen columns. Where blocks are cut, filled_share is the part that counts.")
record BlockModelStep(
        @Setting(
                help =
                        "The steps and their columns. The first gives the blocks, and a column is missing where its step has no block.")
        List<Source> sources,

        @Setting(help = "Blocks wholly above this surface are left out.", otherwise = STUDYS)
        LimitSettings.@Nullable Topography topography,

        @Setting(help = "Keeps the blocks above the topography.", byDefault = "false")
        boolean countAir,

        @Setting(help = "Blocks with no part on these sides of these meshes are left out.", otherwise = KEPT_BY)
        @Nullable
        List<LimitSettings> within)
        implements CountedRock {
    /** One step's share of the model. */
    record Source(
            @Setting(help = "A block model, or a part such as zones/realisations.") @From(Fits.BLOCKS)
            Input blocks,

            @Setting(help = "Its columns to take, in this order.", otherwise = "all") @Nullable
            List<String> columns,

            @Setting(help = "New names for some of them.", byDefault = "{}")
            Map<String, String> rename) {}

    BlockModelStep {
        CountedRock.check(topography, countAir);
        if (sources.isEmpty()) {
            throw new SettingException("sources", "Name at least one step.");
        }
    }

    @Override
    public Result outline(StepContext context) {
        Table model = gathered(context);
        return Result.of(
                isCut() ? model.with(NumberColumn.computed(Table.FILLED, model.rows(), row -> Double.NaN)) : model);
    }

    @Override
    public Result run(StepContext context) {
        Table model = gathered(context);
        if (!isCut()) {
            context.note(Wording.count(model.rows(), "block")
                    + (countAir ? "." : ". The study has no topography, so none was left out as air."));
            return Result.of(model);
        }
        IntToDoubleFunction share = shares(context, model, context.progress());
        // A block beyond the edge of a surface has an unknown share, and is kept.
        int[] rows = IntStream.range(0, model.rows())
                .filter(row -> share.applyAsDouble(row) != 0)
                .toArray();
        context.note(
                "Kept " + Wording.count(rows.length, "block") + String.format(Locale.ROOT, " of %,d.", model.rows()));
        Table cut = model.with(NumberColumn.computed(Table.FILLED, model.rows(), share));
        return Result.of(rows.length == model.rows() ? cut : cut.select(rows));
    }

    private boolean isCut() {
        return topography != null || (within != null && !within.isEmpty());
    }

    private Table gathered(StepContext context) {
        checkLimits(context);
        Table first = context.table(sources.get(0).blocks());
        Map<String, Column> gathered = new LinkedHashMap<>();
        for (int i = 0; i < sources.size(); i++) {
            Source source = sources.get(i);
            String step = source.blocks().references().get(0);
            for (Column column : SettingException.blaming("sources[" + i + "]", () -> chosen(context, source, first))) {
                String name = column.name();
                while (gathered.containsKey(name)) {
                    name += "_" + step.replace('/', '_');
                }
                if (!name.equals(column.name())) {
                    context.warn("The name " + column.name() + " is taken, so that column of '" + step + "' is " + name
                            + ". See 'rename'.");
                }
                gathered.put(name, column.renamed(name));
            }
        }
        // Without it, part blocks would weigh as whole ones.
        first.find(Table.FILLED).ifPresent(share -> gathered.putIfAbsent(Table.FILLED, share));
        return Table.at(first.locations(), List.copyOf(gathered.values()));
    }

    private List<Column> chosen(StepContext context, Source source, Table first) {
        Table table = context.table(source.blocks());
        List<String> names = source.columns() == null
                ? table.columns().stream().map(Column::name).toList()
                : source.columns();
        source.rename().forEach((name, other) -> {
            table.column(name);
            if (!names.contains(name) || other.isBlank()) {
                throw new InputException("'rename' needs a chosen column and a new name for it. See '" + name + "'.");
            }
        });
        Stream<Column> columns = names.stream()
                .distinct()
                .map(name -> table.column(name).renamed(source.rename().getOrDefault(name, name)))
                .filter(column -> !List.of("x", "y", "z").contains(column.name()));
        if (table.locations().equals(first.locations())) {
            return columns.toList();
        }
        int[] rows = rows(context, source.blocks(), (Blocks) first.locations(), (Blocks) table.locations());
        return columns.map(column -> rows.length == 0 && first.rows() > 0 ? column : column.select(rows))
                .toList();
    }

    /** The other's row for each block; none if they are in the same order, so that columns can be streamed. */
    private int[] rows(StepContext context, Input input, Blocks wanted, Blocks other) {
        String step = input.references().get(0);
        Grid grid = wanted.grid();
        Vector3 shift = grid.toLocal(other.grid().origin());
        boolean aligned = IntStream.range(0, 3)
                .allMatch(axis -> grid.edge(axis).minus(other.grid().edge(axis)).length() <= Locations.COINCIDENT
                        && Math.abs(Math.IEEEremainder(
                                        shift.dot(Orientation.NONE.axis(axis)),
                                        grid.edge(axis).length()))
                                <= Locations.COINCIDENT);
        if (!aligned) {
            throw new InputException("'" + step
                    + "' is not on the grid of the first source: its blocks have another size, rotation or offset.");
        }
        if (wanted.sameAs(other)) {
            return new int[0];
        }
        int[] rows = Alignment.rows(wanted, other);
        long matched = Arrays.stream(rows).filter(row -> row >= 0).count();
        if (matched < rows.length) {
            context.note("The columns of '" + step + "' are missing in " + Wording.count(rows.length - matched, "block")
                    + " that it lacks.");
        }
        if (matched < other.size()) {
            context.warn("Left out " + Wording.count(other.size() - matched, "block") + " of '" + step
                    + "' that the first source lacks. To keep them, list the grid first.");
        }
        return rows;
    }
}
