package org.gossan.core.workflow.steps.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Table;
import org.gossan.core.geometry.Region;
import org.gossan.core.geometry.RegionShares;
import org.gossan.core.task.Progress;
import org.gossan.core.task.Wording;
import org.gossan.core.workflow.Project;
import org.gossan.core.workflow.Step;
import org.gossan.core.workflow.StepContext;
import org.gossan.core.workflow.settings.SettingException;
import org.gossan.core.workflow.steps.surfaces.Regions;
import org.jspecify.annotations.Nullable;

/**
 * A step that weighs blocks, and counts only their parts below ground and within limits. The runner fills in the study's
 * topography and meshes for every step that has a setting named countAir.
 */
public interface CountedRock extends Step {
    String TOPOGRAPHY = "Only rock below this surface is weighed.";
    String STUDYS = "the one that the study's blocks are cut to, if any";
    String COUNT_AIR = "Weighs blocks above the topography too.";
    String WITHIN = "Only the part of each block on these sides of these meshes is weighed.";
    String KEPT_BY = "those that the blocks were kept by, if any";

    LimitSettings.@Nullable Topography topography();

    boolean countAir();

    @Nullable
    List<LimitSettings> within();

    static void check(LimitSettings.@Nullable Topography topography, boolean countAir) {
        if (countAir && topography != null) {
            throw new SettingException("countAir", "This goes against 'topography'. Give one or the other.");
        }
    }

    @Override
    default String dependence(Project project) {
        return project.lengthUnit() + " " + lacksTopography(project) + " " + overlooksMesh(project);
    }

    default void checkLimits(StepContext context) {
        if (lacksTopography(context.project())) {
            throw new SettingException(
                    "topography",
                    "The study cuts blocks to several topographies. Name the one for this table, or set 'countAir'.");
        }
    }

    /** The share of each block's volume that counts. NaN is unknown, and counts nothing. */
    default IntToDoubleFunction shares(StepContext context, Table blocks, Progress progress) {
        IntToDoubleFunction limited =
                limited(context, blocks.locations(), blocks.find(Table.FILLED).isPresent(), progress);
        if (blocks.find(Table.FILLED).isEmpty()) {
            return limited;
        }
        context.note("No more of a block counts than its " + Table.FILLED + ".");
        double[] filled = blocks.numbers(Table.FILLED).toArray();
        // The nodes were cut to the same limits as a rule, so a product would take the air out twice.
        return row -> Math.min(filled[row], limited.applyAsDouble(row));
    }

    /** The study's one topography has been filled in by now, so this means that it has several. */
    private boolean lacksTopography(Project project) {
        return topography() == null
                && !countAir()
                && project.steps().stream().anyMatch(step -> step.type().equals("below-ground"));
    }

    private boolean overlooksMesh(Project project) {
        long meshes = project.steps().stream()
                .filter(step -> List.of("import-mesh", "surface-from-points").contains(step.type()))
                .count();
        List<LimitSettings> within = within();
        boolean grounded = topography() != null || countAir();
        return within == null ? meshes > (grounded ? 1 : 0) : !grounded && !within.isEmpty() && meshes > within.size();
    }

    /** The share of each block that is below ground and within all limits at once, which is not their product. */
    private IntToDoubleFunction limited(StepContext context, Locations locations, boolean isFilled, Progress progress) {
        LimitSettings.Topography topography = topography();
        List<LimitSettings> within = within();
        List<Region> regions = new ArrayList<>();
        if (topography != null) {
            regions.add(SettingException.blaming(
                    "topography", () -> Regions.below(context, topography.surface(), topography.beyond(), locations)));
        }
        for (LimitSettings limit : Objects.requireNonNullElse(within, List.<LimitSettings>of())) {
            regions.add(SettingException.blaming("within", () -> limit.region(context, locations)));
        }
        if (overlooksMesh(context.project())) {
            context.warn(
                    "The study has a wireframe or surface that does not limit this table. If it should, name it in 'within' or 'topography'; if not, give 'within' an empty list, or set 'countAir' if it has others.");
        }
        String lengths = "Lengths are in " + context.project().lengthUnit().word() + ". ";
        if (regions.isEmpty()) {
            context.note(lengths + (isFilled ? "There is no topography." : "Blocks count whole, with no topography."));
            return row -> 1;
        }
        double[] shares = RegionShares.of(regions.stream().reduce(Region::and).orElseThrow(), locations, progress);
        double counted = Arrays.stream(shares).filter(share -> share > 0).sum() / Math.max(1, shares.length);
        List<String> sides = new ArrayList<>(topography == null ? List.of() : List.of("below ground"));
        Optional.ofNullable(within).ifPresent(limits -> limits.forEach(limit -> sides.add(limit.side() + " a mesh")));
        context.note(lengths + "Only the " + Wording.number(100 * counted, 4) + "% of the blocks' volume that is "
                + String.join(" and ", sides) + " counts.");
        return row -> shares[row];
    }
}
