package org.gossan.core.workflow.steps.potential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gossan.core.data.Table;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.potential.Evidence;
import org.gossan.core.potential.Watertight;
import org.gossan.core.resource.DomainProbabilities;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Progress;
import org.gossan.core.workflow.Note;
import org.gossan.core.workflow.Project;
import org.gossan.core.workflow.Result;
import org.gossan.core.workflow.RunListener;
import org.gossan.core.workflow.Runner;
import org.gossan.core.workflow.StepEntry;
import org.gossan.core.workflow.Study;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PotentialStepsTest {
    private static final String HOLES = "{'id': 'holes', 'type': 'import-points', 'file': 'holes.csv'}";
    private static final String GRID =
            "{'id': 'grid', 'type': 'grid', 'origin': [512000, 7541000, 2600], 'blockSize': [16, 16, 8], 'blocks': [25, 25, 25]}";
    private static final String BODY =
            "{'id': 'body', 'type': 'potential-field', 'samples': 'holes', 'inside': {'rock': ['ore']}, 'target': 'grid'";
    private static final String MODEL =
            "'model': {'structures': [{'shape': 'cubic', 'sill': 4000, 'ranges': [400, 400, 400]}]}";
    private static final Ellipsoid ORE = Ellipsoid.of(150, 100, 55, 30, -12, 15);

    private Study study;

    @BeforeEach
    void drillAnEllipsoid(@TempDir Path folder) {
        study = new Study(folder).file("holes.csv", ellipsoid(5));
    }

    private static String ellipsoid(int across) {
        return Drilled.holes(across, p -> ORE.distance(p.x() - 200, p.y() - 200, p.z() - 100) < 1 ? "ore" : "waste");
    }

    private static String lumps(int across) {
        return Drilled.holes(
                across,
                p -> Math.sin(p.x() / 45) + Math.sin(p.y() / 35) + Math.sin(p.z() / 22) > 0.8 ? "ore" : "waste");
    }

    private static double value(Table table, String column) {
        return table.numbers(column).get(0);
    }

    @Test
    void aPiercedEllipsoidGivesItsVolumeWithNothingSet() {
        double truth = 4 * Math.PI / 3 * 150 * 100 * 55;
        Result result = study.file("holes.csv", ellipsoid(6))
                .runner(HOLES, GRID, BODY + ", 'resolution': 60, 'shells': [0.1, 0.9], 'realisations': 30}")
                .result("body");
        Stream.of("surface", "shell_10", "shell_90").map(result::part).forEach(Watertight::assertClosed);
        double[] volumes = result.part("volumes").numbers("volume").toArray();
        assertThat(volumes[0] / truth).isCloseTo(1, within(0.03));
        assertThat(volumes[0]).isStrictlyBetween(volumes[2], volumes[1]);
        assertThat(truth)
                .isBetween(value(result.part("volume-range"), "min"), value(result.part("volume-range"), "max"));
        assertThat(result.part("honoured").numbers("share").toArray()).containsOnly(1);
        assertThat(result.notes()).noneMatch(Note::isWarning);
    }

    @Test
    void aResultDependsNeitherOnRowOrderNorOnTheNumberOfRealisationsAndCanBePinned() {
        study.file("holes.csv", lumps(3));
        String settings = ", 'resolution': 0, 'realisations': ";
        Project project = study.project(
                HOLES, GRID.replace("[25, 25, 25]", "[25, 25, 2]").replace("2600", "2690"), BODY + settings + "2}");
        Result first = study.runner(project).result("body");
        List<String> lines = new ArrayList<>(lumps(3).lines().toList());
        Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
        study.file("holes.csv", String.join("\n", lines));
        Project pinned = Study.pinned(project, "body", first);
        StepEntry body = pinned.step("body");
        pinned = pinned.with(body.withSettings(body.settings().put("realisations", 5)));
        Result again = new Runner(pinned, pinned.defaultResults(), Progress.silent(1), RunListener.NONE).result("body");
        assertThat(Study.csv(again.table())).isEqualTo(Study.csv(first.table()));
        assertThat(again.part("realisations").codes("domain_2").toArray())
                .isEqualTo(first.part("realisations").codes("domain_2").toArray())
                .isNotEqualTo(first.part("realisations").codes("domain_1").toArray());
    }

    @Test
    void realisationsMadeInRangesAreThoseOfOneRun(@TempDir Path elsewhere) {
        Project project = study.file("holes.csv", lumps(3))
                .project(
                        HOLES,
                        GRID.replace("[25, 25, 25]", "[25, 25, 2]").replace("2600", "2690"),
                        BODY + ", 'resolution': 0, " + MODEL + ", 'realisations': 12}");
        Result whole = study.runner(project).result("body");
        Runner apart = new Runner(project, elsewhere, Progress.silent(1), RunListener.NONE);
        apart.simulate("body", 4, 9);
        assertThat(apart.current("body")).isEmpty();
        assertThat(elsewhere).isDirectoryContaining("glob:**-4-9");

        Result pieced = apart.result("body");

        assertThat(elsewhere).isDirectoryContaining("glob:**-1-3").isDirectoryContaining("glob:**-10-12");
        for (String part : List.of("realisations", "volume-realisations")) {
            assertThat(Study.csv(pieced.part(part))).isEqualTo(Study.csv(whole.part(part)));
        }
    }

    @Test
    void checkingMendsWhatContactsAloneGetWrong() {
        study.file("holes.csv", lumps(5));
        Function<String, Result> run = controls -> study.runner(
                        HOLES,
                        BODY.replace("'grid'", "'holes'") + ", 'resolution': 0, " + MODEL + ", 'controlPoints': '"
                                + controls + "'}")
                .result("body");
        Result bare = run.apply("none");
        Table misfits = bare.part("misfits");
        double wrong = IntStream.range(0, misfits.rows())
                .mapToDouble(row ->
                        misfits.numbers("to").get(row) - misfits.numbers("from").get(row))
                .sum();
        assertThat(wrong).isGreaterThan(20);
        assertThat(bare.part("honoured").numbers("honoured").get(2)).isCloseTo(25 * 200 - wrong, within(1e-6));
        Result checked = run.apply("checked");
        assertThat(checked.part("honoured").numbers("share").get(2)).isGreaterThan(0.999);
        assertThat(checked.part("points").codes("origin").codesInUse()).containsExactly("check", "log");
    }

    @Test
    void aDykeCutsLayersAndTheGroundCutsBoth() {
        study.file("holes.csv", Drilled.holes(6, p -> {
                    double level = p.z() - 0.1 * p.x();
                    return Math.abs(p.x() - 100 - p.z()) < 25
                            ? "dyke"
                            : level > 110 ? "top" : level > 50 ? "middle" : "base";
                }))
                .file(
                        "ground.obj",
                        "v 511000 7540000 2790\nv 513000 7540000 2790\nv 513000 7542000 2790\nv 511000 7542000 2790\nf 1 2 3 4\n");
        String model = MODEL.replace("4000", "50") + ", 'drift': 1";
        Runner runner = study.runner(
                HOLES,
                GRID,
                "{'id': 'ground', 'type': 'import-mesh', 'file': 'ground.obj'}",
                "{'id': 'rocks', 'type': 'potential-domains', 'samples': 'holes', 'variable': 'rock', 'target': 'grid', 'topography': 'ground',"
                        + " 'resolution': 50, 'realisations': 4, 'fields': [{'domains': ['dyke'], 'model': {'structures': [{'shape': 'cubic',"
                        + " 'sill': 1000, 'ranges': [4000, 4000, 120], 'angles': [90, 45, 0]}]}}, {'domains': ['top', 'middle', 'base'], "
                        + model + "}]}",
                "{'id': 'copper', 'type': 'weighted-estimate', 'samples': 'holes', 'variable': 'Cu', 'domain': 'rock', 'probabilities': 'rocks'}");
        Result result = runner.result("rocks");
        Stream.of("dyke", "top", "middle", "base")
                .map(code -> result.part("surface_" + code))
                .forEach(Watertight::assertClosed);
        // In section the dyke is 50 m wide, and takes 50 m by 60 m / 0.9 from a layer 60 m thick.
        double[] volumes = result.part("volumes").numbers("volume").toArray();
        assertThat(volumes[0] / (400.0 * 50 * 190)).isCloseTo(1, within(0.04));
        assertThat(volumes[2] / (400 * (400 * 60 - 50 * 60 / 0.9))).isCloseTo(1, within(0.02));
        assertThat(Arrays.stream(volumes).sum() / (400.0 * 400 * 190)).isCloseTo(1, within(0.01));
        assertThat(Arrays.stream(result.part("volume-range").numbers("mean").toArray())
                        .sum())
                .isCloseTo(400.0 * 400 * 190, within(1.0));
        assertThat(result.table().probabilities("rock").keySet()).containsExactly("base", "dyke", "middle", "top");
        assertThat(DomainProbabilities.of(result.table(), "rock").rescaled()).isZero();
        assertThat(runner.outline("copper").table().names()).contains("Cu_hard");
    }

    @Test
    void placedPointsAndMeasuredPlanesAreHonoured() {
        study.file("planes.csv", "x,y,z,Dip,Dip Direction,Polarity\n512200,7541200,2640,30,90,-1\n")
                .file(
                        "spots.csv",
                        "x,y,z\n512020,7541380,2620\n512380,7541020,2700\n512200,7541200,2640\n512100,7541100,2760\n");
        Table spots = study.runner(
                        HOLES,
                        "{'id': 'grid', 'type': 'import-points', 'file': 'spots.csv'}",
                        "{'id': 'planes', 'type': 'import-points', 'file': 'planes.csv'}",
                        BODY + ", 'resolution': 0, 'gradients': 'planes', " + MODEL
                                + ", 'points': [{'kind': 'inside', 'at': [512020, 7541380, 2620]},"
                                + " {'kind': 'contact', 'at': [512380, 7541020, 2700]},"
                                + " {'kind': 'orientation', 'at': [512100, 7541100, 2760], 'dip': 60, 'dipDirection': 180}]}")
                .table("body");
        assertThat(spots.numbers("inside").get(0)).isGreaterThan(0.999);
        assertThat(spots.numbers("potential").get(1)).isCloseTo(0, within(1e-3));
        assertThat(spots.numbers("boundary_uncertainty").get(1)).isCloseTo(0, within(0.05));
        IntFunction<double[]> gradient = row -> Stream.of("gx", "gy", "gz")
                .mapToDouble(name -> spots.numbers(name).get(row))
                .toArray();
        assertThat(gradient.apply(2)).containsExactly(new double[] {-0.5, 0, -Math.sqrt(0.75)}, within(1e-3));
        assertThat(gradient.apply(3)).containsExactly(new double[] {0, -Math.sqrt(0.75), 0.5}, within(1e-3));
    }

    @Test
    void aCircleInPlanNeedsNoModel() {
        Table plan = points(
                        IntStream.range(0, 12)
                                .mapToObj(n -> 50 * Math.cos(n * 0.52) + "," + 50 * Math.sin(n * 0.52) + ",0\n")
                                .collect(Collectors.joining()),
                        "50,0,0,1,0,0\n",
                        "0,0,0,inside\n0,80,0,outside\n",
                        ", 'drift': 2")
                .table("body");
        assertThat(plan.numbers("potential").toArray()).containsExactly(new double[] {-25, 39}, within(1.0));
    }

    @Test
    void mistakesAreNamed() {
        String square = "0,0,0\n90,0,5\n0,90,9\n90,90,1\n";
        String up = "40,40,3,0,0,1\n";
        assertThatThrownBy(() ->
                        points(square, "40,40,3,0,0,0\n", "1,1,9,outside\n", "").table("body"))
                .hasMessageContaining("at least one orientation");
        assertThatThrownBy(() ->
                        points(square, up, "1,1,9,outside\n1,1,9,inside\n", "").table("body"))
                .hasMessageContaining("(1, 1, 9) is given as both");
        assertThatThrownBy(() -> points(square, up, "1,1,9,above\n", "").table("body"))
                .hasMessageContaining("Row 1 has the side 'above'");
        assertThatThrownBy(() ->
                        points(square, up, "1,1,9,outside\n", ", 'drift': 2").table("body"))
                .hasMessageContaining("Lower 'drift'");
        assertThatThrownBy(() -> points(square, up, "1,1,9,outside\n", ", " + MODEL.replace("cubic", "spherical"))
                        .table("body"))
                .hasMessageContaining("cubic");
        assertThatThrownBy(() -> study.runner(HOLES, GRID, BODY.replace("['ore']", "['ore', 'waste']") + "}")
                        .table("body"))
                .hasMessageContaining("both inside and outside");
        String many = IntStream.range(0, Evidence.MOST_EQUATIONS)
                .mapToObj(n -> n % 90 + "," + (n - n % 90) + ",0\n")
                .collect(Collectors.joining());
        assertThatThrownBy(() -> points(many, up, "1,1,9,outside\n", "").table("body"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("8,004 equations")
                .hasMessageContaining("Thin them");
    }

    private Runner points(String contacts, String gradients, String controls, String more) {
        return study.file("c.csv", "x,y,z\n" + contacts)
                .file("g.csv", "x,y,z,gx,gy,gz\n" + gradients)
                .file("s.csv", "x,y,z,side\n" + controls)
                .runner(
                        "{'id': 'c', 'type': 'import-points', 'file': 'c.csv'}",
                        "{'id': 'g', 'type': 'import-points', 'file': 'g.csv'}",
                        "{'id': 's', 'type': 'import-points', 'file': 's.csv'}",
                        "{'id': 'body', 'type': 'potential-field', 'contacts': 'c', 'gradients': 'g', 'controls': 's', 'target': 's', 'resolution': 0"
                                + more + "}");
    }
}
