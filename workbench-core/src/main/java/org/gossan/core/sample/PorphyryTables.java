package org.gossan.core.sample;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gossan.core.data.Trace;
import org.gossan.core.data.Vector3;
import org.gossan.core.io.CsvWriter;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Progress;

/** Writes the tables of the synthetic porphyry: collars, surveys, assays, geology, an interpreted block model and the topography. */
final class PorphyryTables {
    private static final double ASSAY_LENGTH = 2;
    private static final double LOGGED_TO = 0.5;
    private static final double SAMPLING_ERROR = 0.3;

    private static final double SURVEY_SPACING = 25;

    private PorphyryTables() {}

    /** Takes the folder to write to, and optionally a seed. */
    public static void main(String[] arguments) {
        if (arguments.length < 1 || arguments.length > 2) {
            throw new InputException("Give the folder to write to, and optionally a seed.");
        }
        write(new Porphyry(arguments.length > 1 ? Long.parseLong(arguments[1]) : Porphyry.SEED), Path.of(arguments[0]));
    }

    public static void write(Porphyry deposit, Path folder) {
        List<Trace> holes = Drilling.of(deposit);
        SampleFiles.saveHoles(folder, holes);
        SampleFiles.save(
                folder.resolve("assay.csv"),
                "hole,from,to,Cu,density",
                holes.stream().flatMap(hole -> assays(deposit, hole).stream()));
        SampleFiles.save(
                folder.resolve("geology.csv"),
                "hole,from,to,zone,lithology,alteration",
                holes.stream().flatMap(hole -> geology(deposit, hole).stream()));
        CsvWriter.write(Interpretation.of(deposit, holes), folder.resolve("interpretation.csv"), Progress.silent());
        SampleFiles.save(folder.resolve("topography.obj"), "o topography", topography(deposit));
    }

    /** Square faces that reach one spacing past the block model on every side. */
    private static Stream<String> topography(Porphyry deposit) {
        int across = (int) (Porphyry.EAST / SURVEY_SPACING) + 3;
        int nodes = across * ((int) (Porphyry.NORTH / SURVEY_SPACING) + 3);
        Stream<String> vertices = IntStream.range(0, nodes).mapToObj(node -> {
            int row = node / across;
            double x = Porphyry.CORNER.x() + (node % across - 1) * SURVEY_SPACING;
            double y = Porphyry.CORNER.y() + (row - 1) * SURVEY_SPACING;
            return SampleFiles.row("v", x, y, Drilling.rounded(deposit.topography(x, y), 2));
        });
        Stream<String> faces = IntStream.range(1, nodes - across)
                .filter(corner -> corner % across != 0)
                .mapToObj(corner -> SampleFiles.row("f", corner, corner + 1, corner + 1 + across, corner + across));
        return Stream.concat(vertices, faces).map(line -> line.replace(',', ' '));
    }

    /** Some gravel goes unassayed, and density is measured on one sample in five. */
    private static List<String> assays(Porphyry deposit, Trace hole) {
        Random random = deposit.random("assays of " + hole.hole());
        boolean gravelAssayed = random.nextDouble() < 0.8;
        List<String> rows = new ArrayList<>();
        for (int n = 0; n * ASSAY_LENGTH < hole.length(); n++) {
            double from = n * ASSAY_LENGTH;
            Vector3 middle = hole.at(from + ASSAY_LENGTH / 2);
            double copper = (deposit.copper(hole.at(from + ASSAY_LENGTH / 4))
                            + deposit.copper(hole.at(from + 3 * ASSAY_LENGTH / 4)))
                    / 2
                    * StrictMath.exp(SAMPLING_ERROR * (random.nextGaussian() - SAMPLING_ERROR / 2));
            double density = deposit.density(middle) + 0.06 * random.nextGaussian();
            if (gravelAssayed || !deposit.zone(middle).equals("gravel")) {
                rows.add(SampleFiles.row(hole.hole(), from, from + ASSAY_LENGTH) + ","
                        + (copper < 0.01 ? "<0.01" : SampleFiles.number(Drilling.rounded(copper, 3))) + ","
                        + (n % 5 == 2 ? SampleFiles.number(Drilling.rounded(density, 2)) : ""));
            }
        }
        return rows;
    }

    private static List<String> geology(Porphyry deposit, Trace hole) {
        DoubleFunction<String> logged = from -> {
            Vector3 place = hole.at(from + LOGGED_TO / 2);
            return deposit.zone(place) + "," + deposit.lithology(place) + "," + deposit.alteration(place);
        };
        List<String> rows = new ArrayList<>();
        double from = 0;
        String open = logged.apply(0);
        for (double depth = LOGGED_TO; depth <= hole.length(); depth += LOGGED_TO) {
            String next = depth < hole.length() ? logged.apply(depth) : "";
            if (!next.equals(open)) {
                rows.add(SampleFiles.row(hole.hole(), from, depth) + "," + open);
                from = depth;
                open = next;
            }
        }
        return rows;
    }
}
