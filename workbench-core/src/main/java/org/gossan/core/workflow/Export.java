package org.gossan.core.workflow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.gossan.core.data.Column;
import org.gossan.core.data.Table;
import org.gossan.core.data.Triangles;
import org.gossan.core.io.ExportFormat;
import org.gossan.core.io.FileFailure;
import org.gossan.core.task.InputException;
import org.gossan.core.workflow.settings.Input;
import org.gossan.core.workflow.settings.Json;
import org.gossan.core.workflow.settings.SettingType;
import org.gossan.core.workflow.settings.Settings;

/**
 * What is to be exported, and how.
 *
 * @param reference a step, or step/part
 * @param columns the variables to write, in order; empty for all. What places a row is always written.
 */
public record Export(String reference, ExportFormat format, List<String> columns) {

    public Export {
        columns = List.copyOf(columns);
    }

    /** The columns of a table that can be left out: all but those that place its rows. */
    public static List<String> variables(Table table) {
        return table.columns().stream()
                .map(Column::name)
                .filter(name -> !places(table, name))
                .toList();
    }

    /**
     * The step that gathers columns of several steps, the first of which gives the blocks. A step that has no list of
     * columns gives all that it has.
     */
    public static StepEntry blockModel(String id, Map<String, Optional<List<String>>> sources, boolean withoutAir) {
        ObjectNode settings = Json.object();
        sources.forEach((source, chosen) -> {
            ObjectNode entry = settings.withArrayProperty("sources").addObject().put("blocks", source);
            chosen.ifPresent(names -> names.forEach(entry.putArray("columns")::add));
        });
        return new StepEntry(id, "block-model", withoutAir ? settings : settings.put("countAir", true));
    }

    /** Whether the study says where the air is. */
    public static boolean knowsAir(Project project) {
        return project.steps().stream().anyMatch(step -> step.type().equals("below-ground"));
    }

    /** The chosen columns. A wrong name or format is refused before anything long is computed. */
    public Table table(Runner runner, Consumer<String> say) {
        String id = Input.step(reference);
        Result outline = runner.outline(id);
        format.check(StepException.within(id, () -> chosen(outline.part(Input.part(reference)))), reference);
        Table whole = runner.table(reference);
        Table chosen = chosen(whole);
        if (whole.find(Table.FILLED).isPresent() && chosen.find(Table.FILLED).isEmpty()) {
            say.accept("Without " + Table.FILLED + ", other software will weigh part blocks as whole ones.");
        }
        return chosen;
    }

    private Table chosen(Table table) {
        if (columns.isEmpty()) {
            return table;
        }
        if (!format.takesColumns()) {
            throw new InputException("The format " + format.word() + " holds no columns to choose from.");
        }
        columns.forEach(table::column);
        return table.withOnly(Stream.concat(
                        table.names().stream().filter(name -> places(table, name)), columns.stream())
                .distinct()
                .toList());
    }

    private static boolean places(Table table, String name) {
        return (!table.traces().isEmpty()
                        && List.of(Table.HOLE, Table.FROM, Table.TO).contains(name))
                || (Triangles.areIn(table) && name.matches("[xyz][123]"));
    }

    /** Refuses a file that could not be written or that the project reads, before anything long is computed. */
    public static void check(Path file, Project project) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
            throw new InputException("Cannot write " + file + ": the folder " + folder + " does not exist.");
        }
        for (StepEntry step : project.steps()) {
            for (Settings.Reference reference : step.references()) {
                if (reference.type() instanceof SettingType.FileName
                        && isSame(file, project.resolve(reference.text()))) {
                    throw new InputException(
                            file + " is an input of step '" + step.id() + "'. Export under another name.");
                }
            }
        }
    }

    private static boolean isSame(Path file, Path input) {
        try {
            return Files.exists(file) && Files.exists(input) && Files.isSameFile(file, input);
        } catch (IOException e) {
            throw FileFailure.reading(file, e);
        }
    }
}
