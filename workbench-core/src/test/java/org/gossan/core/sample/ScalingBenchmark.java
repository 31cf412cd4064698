package org.gossan.core.sample;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.gossan.core.workflow.Project;
import org.gossan.core.workflow.ProjectFile;
import org.gossan.core.workflow.Results;
import org.gossan.core.workflow.Runner;

/**
 * Times grade simulation among the mine's composites, storing included, at the usual size and with ten times the
 * blocks, the realisations or both. The argument is a folder to work in.
 */
final class ScalingBenchmark {
    private ScalingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createDirectories(Path.of(arguments[0]));
        Files.write(folder.resolve("composites.csv"), MineBenchmark.composites());
        System.out.printf(
                Locale.ROOT, "In a heap of %.1f GB%n", Runtime.getRuntime().maxMemory() / 1e9);
        for (String type : List.of("turning-bands", "sgs")) {
            // Once unseen, so that the first row does not pay for compiling.
            seconds(folder, type, 50, 20);
            for (int[] size : new int[][] {{50, 20}, {500, 20}, {50, 200}, {500, 200}}) {
                System.out.printf(
                        Locale.ROOT,
                        "%-14s %,10d blocks %4d realisations %6.1f s%n",
                        type,
                        10_000 * size[0],
                        size[1],
                        seconds(folder, type, size[0], size[1]));
            }
        }
    }

    private static double seconds(Path folder, String type, int levels, int realisations) throws IOException {
        Files.writeString(folder.resolve(ProjectFile.NAME), """
                {"format": 1, "steps": [
                  {"id": "composites", "type": "import-points", "file": "composites.csv"},
                  {"id": "blocks", "type": "grid", "origin": [512000, 7541000, 2670], "blockSize": [8, 9, %s], "blocks": [125, 80, %s]},
                  {"id": "copper", "type": "%s", "samples": "composites", "variables": ["Cu"], "target": "blocks", "realisations": %s,
                    "model": {"nugget": 0.15, "structures": [{"shape": "spherical", "sill": 0.85, "ranges": [200, 200, 200]}]},
                    "search": {"radii": [400, 400, 400], "maxSamples": 24}}
                ]}
                """.formatted(300.0 / levels, levels, type, realisations));
        Project project = ProjectFile.read(folder);
        long start = System.nanoTime();
        new Runner(project).result("copper");
        double seconds = (System.nanoTime() - start) / 1e9;
        new Results(project, project.defaultResults()).clearAll();
        return seconds;
    }
}
