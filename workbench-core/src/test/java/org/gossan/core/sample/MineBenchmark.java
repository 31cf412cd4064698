package org.gossan.core.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.gossan.core.data.Trace;
import org.gossan.core.data.Vector3;
import org.gossan.core.task.Progress;
import org.gossan.core.task.Wording;
import org.gossan.core.workflow.Project;
import org.gossan.core.workflow.ProjectFile;
import org.gossan.core.workflow.Results;
import org.gossan.core.workflow.Runner;
import org.gossan.core.workflow.Timer;

/**
 * Times the main job on the synthetic porphyry, drilled to 140,000 composites: five domains on three fitted fields, then
 * the weighted grade. The arguments are a folder, which keeps the study, and optionally the millions of blocks (10) and
 * the number of realisations (100).
 */
final class MineBenchmark {
    private static final int COMPOSITES = 140_000;

    private MineBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        double millions = arguments.length > 1 ? Double.parseDouble(arguments[1]) : 10;
        double size = Math.cbrt(Porphyry.EAST * Porphyry.NORTH * 300 / (millions * 1e6));
        List<Long> blocks = DoubleStream.of(Porphyry.EAST, Porphyry.NORTH, 300)
                .mapToObj(length -> (long) Math.ceil(length / size))
                .toList();
        Files.write(folder.resolve("composites.csv"), composites());
        Files.writeString(folder.resolve(ProjectFile.NAME), """
                {"format": 1, "steps": [
                  {"id": "composites", "type": "import-points", "file": "composites.csv"},
                  {"id": "blocks", "type": "grid", "origin": [512000, 7541000, 2670], "blockSize": %s, "blocks": %s},
                  {"id": "zones", "type": "plurigaussian", "samples": "composites", "variable": "zone", "target": "blocks", "realisations": %s,
                    "rule": {"field": "Y1", "parts": ["gravel", {"field": "Y2", "parts": ["oxide", "leached"]}, {"field": "Y3", "parts": ["secondary", "primary"]}]}},
                  {"id": "copper", "type": "weighted-estimate", "samples": "composites", "variable": "Cu", "domain": "zone", "probabilities": "zones"}
                ]}
                """.formatted(
                Collections.nCopies(3, Wording.number(size, 4)), blocks, arguments.length > 2 ? arguments[2] : "100"));
        Project project = ProjectFile.read(folder);
        new Results(project, project.defaultResults()).clearAll();
        Timer timer = new Timer();
        new Runner(project, project.defaultResults(), Progress.silent(), timer).result("copper");
        timer.print();
    }

    static List<String> composites() {
        Porphyry deposit = new Porphyry(Porphyry.SEED);
        Random random = deposit.random("composites");
        List<String> rows = new ArrayList<>(List.of("hole,from,to,x,y,z,zone,Cu"));
        for (Trace hole : Drilling.of(deposit, 38, 27, 400)) {
            for (int from = 0; from + 3 <= hole.length() && rows.size() <= COMPOSITES; from += 3) {
                Vector3 at = hole.at(from + 1.5);
                rows.add(String.format(
                        Locale.ROOT,
                        "%s,%d,%d,%.2f,%.2f,%.2f,%s,%.4f",
                        hole.hole(),
                        from,
                        from + 3,
                        at.x(),
                        at.y(),
                        at.z(),
                        deposit.zone(at),
                        deposit.copper(at) * Math.exp(0.25 * random.nextGaussian())));
            }
        }
        return rows;
    }
}
