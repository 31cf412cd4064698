package org.gossan.core.workflow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gossan.core.data.Alignment;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.Column;
import org.gossan.core.data.Table;
import org.gossan.core.workflow.settings.Input;

/**
 * Gives a step that weighs blocks, and does not say otherwise the study's topography, and the meshes that its blocks were cut
 * to. A result does not carry its target's columns, so without this the air would be weighed unless the user remembered.
 */
final class ImpliedLimits {
    /** The settings through which a step takes its locations from another. */
    private static final List<String> LOCATING = List.of("target", "probabilities", "blocks", "table", "residuals");

    private ImpliedLimits() {}

    static Project of(Project project) {
        return project.withSteps(project.steps().stream()
                .map(step -> weighs(step) ? limited(project, step) : step)
                .toList());
    }

    /** How much of a block is filled is part of its size, so a result on part blocks keeps that one column of theirs. */
    static Result withFilledShares(Project project, StepEntry step, Map<String, Result> inputs, Result made) {
        Table source = source(project, step)
                .map(entry -> inputs.get(entry.id()))
                .map(Result::table)
                .orElse(made.table());
        if (source.find(Table.FILLED).isEmpty()
                || !source.isLocated()
                || !(source.locations() instanceof Blocks parents)) {
            return made;
        }
        Column shares = source.column(Table.FILLED);
        return made.withTables(table -> table.isLocated()
                        && table.locations() instanceof Blocks blocks
                        && blocks.grid().equals(parents.grid())
                        && table.find(Table.FILLED).isEmpty()
                ? table.with(blocks.sameAs(parents) ? shares : shares.select(Alignment.rows(blocks, parents)))
                : table);
    }

    private static boolean weighs(StepEntry step) {
        return StepType.find(step.type()).stream()
                .flatMap(type -> type.settings().stream())
                .anyMatch(field -> field.name().equals("countAir"));
    }

    private static StepEntry limited(Project project, StepEntry report) {
        ObjectNode settings = report.settings();
        List<StepEntry> sources = sources(project, report);
        if (!settings.hasNonNull("topography") && !settings.path("countAir").asBoolean()) {
            List<ObjectNode> own = grounds(sources);
            List<ObjectNode> grounds = own.isEmpty() ? grounds(project.steps()) : own;
            if (grounds.size() == 1) {
                settings.set("topography", grounds.get(0));
            }
        }
        if (!settings.hasNonNull("within")) {
            for (StepEntry source : sources) {
                ObjectNode flag = source.settings();
                String side = flag.path("keep").asText("all");
                if (List.of("flag-wireframe", "flag-surface").contains(source.type()) && !side.equals("all")) {
                    ObjectNode limit = settings.withArrayProperty("within").addObject();
                    limit.set("mesh", flag.get(source.type().substring("flag-".length())));
                    limit.put("side", side).setAll(flag.retain("beyond"));
                }
            }
        }
        return report.withSettings(settings);
    }

    private static List<ObjectNode> grounds(List<StepEntry> steps) {
        return steps.stream()
                .filter(step -> step.type().equals("below-ground"))
                .map(StepEntry::settings)
                .map(cut -> cut.retain("surface", "beyond")
                        .put("beyond", cut.path("beyond").asText("unknown")))
                .distinct()
                .toList();
    }

    /** The steps that a step's locations came through, nearest first. */
    private static List<StepEntry> sources(Project project, StepEntry step) {
        List<StepEntry> found = new ArrayList<>();
        Optional<StepEntry> next = source(project, step);
        while (next.isPresent() && !found.contains(next.get())) {
            found.add(next.get());
            next = source(project, next.get());
        }
        return found;
    }

    private static Optional<StepEntry> source(Project project, StepEntry step) {
        ObjectNode settings = step.settings();
        return LOCATING.stream()
                .filter(settings::hasNonNull)
                .map(settings::get)
                .map(input -> (input.isArray() ? input.path(0) : input).asText())
                .findFirst()
                .or(() -> step.inputs().stream().findFirst())
                .flatMap(reference -> project.find(Input.step(reference)));
    }
}
