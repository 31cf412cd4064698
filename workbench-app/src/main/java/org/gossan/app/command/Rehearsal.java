package org.gossan.app.command;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Random;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.gossan.core.io.SafeFile;

/**
 * Runs the usual commands on a small synthetic study. The launchers do so once after a build, and have Java keep the
 * classes that it loaded in an archive, from which later runs start much sooner.
 */
final class Rehearsal {
    private static final String STUDY = """
            {"format": 1, "steps": [
              {"id": "data", "type": "import-points", "file": "data.csv"},
              {"id": "grid", "type": "grid", "origin": [0, 0, 0], "blockSize": [2, 2, 2], "blocks": [40, 40, 20]},
              {"id": "model", "type": "variogram-model", "nugget": 0.1,
                "structures": [{"shape": "spherical", "sill": 0.9, "ranges": [60, 60, 60]}]},
              {"id": "variogram", "type": "variogram", "samples": "data", "variables": ["Cu"], "lag": 10, "lags": 5,
                "directions": [{"azimuth": 0, "dip": 0, "tolerance": 90}]},
              {"id": "krige", "type": "krige", %1$s, "variable": "Cu"},
              {"id": "sgs", "type": "sgs", %1$s, %2$s},
              {"id": "bands", "type": "turning-bands", %1$s, %2$s}]}
            """.formatted("""
            "samples": "data", "model": "model", "target": "grid", "search": {"radii": [90, 90, 90], "maxSamples": 24}""", """
            "variables": ["Cu"], "transform": "none", "realisations": 2, "seed": 1""");

    private Rehearsal() {}

    /** Takes the folder of the program's libraries. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Path folder = Files.createTempDirectory("gossan-");
        int status;
        try {
            Preloading.start();
            status = play(folder);
        } finally {
            SafeFile.delete(folder);
        }
        try (Stream<Path> jars = Files.list(Path.of(arguments[0]))) {
            for (Path jar : jars.toList()) {
                if (String.valueOf(jar.getFileName()).startsWith("workbench-core")) {
                    loadSteps(jar);
                }
            }
        }
        System.exit(status);
    }

    /** Gives the worst status of the commands. */
    static int play(Path folder) throws IOException {
        StringBuilder data = new StringBuilder("hole,x,y,z,rock,Cu\n");
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            data.append(String.format(
                    Locale.ROOT,
                    "H%d,%d,%d,%d,granite,%.2f\n",
                    i / 8,
                    i / 40 * 20,
                    i / 8 % 5 * 20,
                    i % 8 * 5,
                    random.nextGaussian()));
        }
        Files.writeString(folder.resolve("data.csv"), data);
        String study = Files.writeString(folder.resolve("project.json"), STUDY).toString();
        Terminal silent = Terminal.of(OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false);
        String[][] commands = {
            {"--help"},
            {"run", study},
            {"run", study},
            {"show", study, "krige"},
            {"export", study, "krige", folder.resolve("krige.csv").toString()}
        };
        int status = 0;
        for (String[] command : commands) {
            status = Math.max(status, Gossan.execute(silent, command));
        }
        return status;
    }

    /** Any study is checked by the classes of its steps, so those that this one lacks are loaded too. */
    private static void loadSteps(Path jar) throws IOException, ClassNotFoundException {
        try (JarFile classes = new JarFile(jar.toFile())) {
            for (String name : classes.stream().map(JarEntry::getName).toList()) {
                if (name.startsWith("org/gossan/core/workflow/") && name.endsWith(".class")) {
                    Class.forName(
                            name.replace(".class", "").replace('/', '.'), false, Rehearsal.class.getClassLoader());
                }
            }
        }
    }
}
