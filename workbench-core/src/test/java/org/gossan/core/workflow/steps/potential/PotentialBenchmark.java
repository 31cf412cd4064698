package org.gossan.core.workflow.steps.potential;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.gossan.core.data.Vector3;
import org.gossan.core.io.SafeFile;
import org.gossan.core.task.Progress;
import org.gossan.core.workflow.Project;
import org.gossan.core.workflow.ProjectFile;
import org.gossan.core.workflow.Runner;
import org.gossan.core.workflow.Study;
import org.gossan.core.workflow.Timer;

/**
 * Times the whole step on 1,500 contacts and 1,500 control points around a lumpy body, with a mesh of 200³ cells. Given a
 * project's folder and a step, it times that step instead.
 */
final class PotentialBenchmark {
    private static final int EACH = 1500;

    private PotentialBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("potential");
        Project project = arguments.length == 2 ? ProjectFile.read(Path.of(arguments[0])) : lumps(new Study(folder));
        Timer timer = new Timer();
        new Runner(project, folder.resolve("results"), Progress.silent(), timer)
                .result(arguments.length == 2 ? arguments[1] : "body");
        timer.print();
        SafeFile.delete(folder);
    }

    /** Control points lie from 3 m to 100 m off the surface, on either side, and most of them near it. */
    private static Project lumps(Study study) {
        Random random = new Random(1);
        StringBuilder contacts = new StringBuilder("x,y,z\n");
        StringBuilder controls = new StringBuilder("x,y,z,side\n");
        for (int n = 0; n < 2 * EACH; n++) {
            Vector3 way =
                    Vector3.direction(360 * random.nextDouble(), Math.toDegrees(Math.asin(random.nextDouble(-1, 1))));
            double off = n < EACH ? 0 : (n % 2 == 0 ? -3 : 3) * Math.pow(33, random.nextDouble());
            Vector3 place = way.times(radius(way) + off);
            (n < EACH ? contacts : controls)
                    .append(place.x() + "," + place.y() + "," + place.z()
                            + (n < EACH ? "" : off < 0 ? ",inside" : ",outside") + "\n");
        }
        return study.file("contacts.csv", contacts.toString())
                .file("controls.csv", controls.toString())
                .file("gradients.csv", "x,y,z,gx,gy,gz\n0,0," + radius(new Vector3(0, 0, 1)) + ",0,0,1\n")
                .project(
                        "{'id': 'contacts', 'type': 'import-points', 'file': 'contacts.csv'}",
                        "{'id': 'controls', 'type': 'import-points', 'file': 'controls.csv'}",
                        "{'id': 'gradients', 'type': 'import-points', 'file': 'gradients.csv'}",
                        "{'id': 'box', 'type': 'grid', 'origin': [-500, -500, -500], 'blockSize': [100, 100, 100], 'blocks': [10, 10, 10]}",
                        "{'id': 'body', 'type': 'potential-field', 'contacts': 'contacts', 'controls': 'controls', 'gradients': 'gradients',"
                                + " 'target': 'box', 'resolution': 200, 'drift': 1,"
                                + " 'model': {'structures': [{'shape': 'cubic', 'sill': 10000, 'ranges': [700, 600, 500]}]}}");
    }

    private static double radius(Vector3 way) {
        return 350 + 60 * Math.sin(6 * way.x()) * Math.sin(5 * way.y()) + 30 * Math.cos(9 * way.z() * way.y());
    }
}
