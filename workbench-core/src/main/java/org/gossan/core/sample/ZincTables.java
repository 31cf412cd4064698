package org.gossan.core.sample;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.gossan.core.data.Vector3;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Wording;

/** Writes the tables of the synthetic zinc deposit: density down every hole, and assays in some stretches of some. */
final class ZincTables {
    private static final int COLUMNS = 8;
    private static final int ROWS = 5;
    private static final int STRETCH = 20;
    private static final double DETECTION_LIMIT = 0.01;

    private ZincTables() {}

    /** Takes the folder to write to, and optionally a seed. */
    public static void main(String[] arguments) {
        if (arguments.length < 1 || arguments.length > 2) {
            throw new InputException("Give the folder to write to, and optionally a seed.");
        }
        write(new Zinc(arguments.length > 1 ? Long.parseLong(arguments[1]) : Zinc.SEED), Path.of(arguments[0]));
    }

    public static void write(Zinc deposit, Path folder) {
        Random random = deposit.random("drilling");
        List<String> collars = new ArrayList<>();
        List<String> densities = new ArrayList<>();
        List<String> assays = new ArrayList<>();
        for (int n = 0; n < COLUMNS * ROWS; n++) {
            String hole = String.format(Locale.ROOT, "ZN%02d", n + 1);
            int row = n / COLUMNS;
            double x = Drilling.rounded(
                    Zinc.CORNER.x() + Zinc.SIZE.x() * (n % COLUMNS + 0.1 + 0.8 * random.nextDouble()) / COLUMNS, 1);
            double y = Drilling.rounded(
                    Zinc.CORNER.y() + Zinc.SIZE.y() * (row + 0.4 + 0.2 * random.nextDouble()) / ROWS, 1);
            double top = Zinc.CORNER.z() + Zinc.SIZE.z();
            collars.add(SampleFiles.row(hole, x, y, top, Zinc.SIZE.z(), 0, -90));
            // The stretches are chosen blind, so that the assays' histogram is that of the deposit.
            boolean assayed = random.nextDouble() < 0.75;
            boolean inStretch = false;
            for (int from = 0; from < Zinc.SIZE.z(); from++) {
                inStretch = from % STRETCH == 0 ? assayed && random.nextDouble() < 0.55 : inStretch;
                Zinc.Rock rock = deposit.at(new Vector3(x, y, top - from - 0.5));
                densities.add(SampleFiles.row(hole, from, from + 1, Drilling.rounded(rock.density(), 3)));
                if (inStretch) {
                    assays.add(SampleFiles.row(hole, from, from + 1)
                            + assay(rock.zinc(), 3)
                            + assay(rock.silver(), 2)
                            + assay(rock.lead(), 3));
                }
            }
        }
        SampleFiles.save(folder.resolve("collar.csv"), "hole,x,y,z,length,azimuth,dip", collars.stream());
        SampleFiles.save(folder.resolve("density.csv"), "hole,from,to,density", densities.stream());
        SampleFiles.save(folder.resolve("assay.csv"), "hole,from,to,Zn,Ag,Pb", assays.stream());
    }

    private static String assay(double grade, int decimals) {
        return ","
                + (grade < DETECTION_LIMIT
                        ? "<" + DETECTION_LIMIT
                        : Wording.number(Drilling.rounded(grade, decimals), 12));
    }
}
