package org.gossan.core.sample;

import static org.gossan.core.sample.Drilling.rounded;
import static org.gossan.core.sample.SampleFiles.row;
import static org.gossan.core.sample.SampleFiles.save;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.gossan.core.data.Trace;
import org.gossan.core.data.Vector3;
import org.gossan.core.task.InputException;

/** Drills the synthetic hard body, and writes its collars, surveys, hardness log and topography. */
final class HardnessTables {
    private static final int COLUMNS = 11;
    private static final int ROWS = 15;
    private static final int INFILL = 65;
    private static final double READING_LENGTH = 4;
    private static final double READING_ERROR = 14;
    private static final double SURVEY_EVERY = 60;
    private static final double SPOT_SPACING = 40;

    private HardnessTables() {}

    /** Takes the folder to write to, and optionally a seed. */
    public static void main(String[] arguments) {
        if (arguments.length < 1 || arguments.length > 2) {
            throw new InputException("Give the folder to write to, and optionally a seed.");
        }
        write(new Hardness(arguments.length > 1 ? Long.parseLong(arguments[1]) : Hardness.SEED), Path.of(arguments[0]));
    }

    public static void write(Hardness deposit, Path folder) {
        List<Trace> holes = drill(deposit);
        SampleFiles.saveHoles(folder, holes);
        save(
                folder.resolve("hardness.csv"),
                "hole,from,to,hardness",
                holes.stream().flatMap(hole -> readings(deposit, hole).stream()));
        int across = (int) (Hardness.EAST / SPOT_SPACING) + 3;
        save(
                folder.resolve("topography.csv"),
                "x,y,z",
                IntStream.range(0, across * ((int) (Hardness.NORTH / SPOT_SPACING) + 3))
                        .mapToObj(spot -> {
                            int line = spot / across;
                            double x = Hardness.CORNER.x() + (spot % across - 1) * SPOT_SPACING;
                            double y = Hardness.CORNER.y() + (line - 1) * SPOT_SPACING;
                            return row("", x, y, rounded(deposit.topography(x, y), 2))
                                    .substring(1);
                        }));
    }

    /** A pattern over all of the ground, on east-west sections, and infill on the same sections over the middle. */
    private static List<Trace> drill(Hardness deposit) {
        Random random = deposit.random("drilling");
        List<Trace> holes = new ArrayList<>();
        for (int n = 0; n < COLUMNS * ROWS + INFILL; n++) {
            boolean infill = n >= COLUMNS * ROWS;
            int section = infill ? 3 + random.nextInt(ROWS - 6) : n / COLUMNS;
            double east = infill
                    ? 0.2 + 0.55 * random.nextDouble()
                    : (n % COLUMNS + 0.3 + 0.4 * random.nextDouble()) / COLUMNS;
            double north = (section + (infill ? 0.8 : 0.3) + 0.15 * random.nextDouble()) / ROWS;
            double x = rounded(Hardness.CORNER.x() + east * Hardness.EAST, 2);
            double y = rounded(Hardness.CORNER.y() + north * Hardness.NORTH, 2);
            Vector3 collar = new Vector3(x, y, rounded(deposit.topography(x, y), 2));
            double dip = Math.abs(east - 0.5) > 0.38 ? -85 : -68 - 16 * random.nextDouble();
            double azimuth = (east < 0.5 ? 90 : 270) + 5 * random.nextGaussian();
            double drop = (collar.z() - Hardness.CORNER.z()) * (0.72 + 0.26 * random.nextDouble());
            double length = READING_LENGTH * Math.rint(drop / StrictMath.sin(Math.toRadians(-dip)) / READING_LENGTH);
            List<Trace.Station> stations = new ArrayList<>();
            for (double depth = 0; depth < length; depth += SURVEY_EVERY) {
                stations.add(new Trace.Station(depth, rounded(azimuth, 1), rounded(dip, 1)));
                azimuth += 1.5 * random.nextGaussian();
                dip = Math.max(-89, dip + 0.4 + 0.6 * random.nextGaussian());
            }
            holes.add(new Trace(String.format(Locale.ROOT, "SYN%03d", n + 1), collar, length, stations));
        }
        return holes;
    }

    /** Broken core gives no reading, a fracture gives a soft one, and a quartz vein a hard one. */
    private static List<String> readings(Hardness deposit, Trace hole) {
        Random random = deposit.random("readings of " + hole.hole());
        List<String> rows = new ArrayList<>();
        for (double from = 0; from < hole.length(); from += READING_LENGTH) {
            double chance = random.nextDouble();
            double reading = deposit.hardness(hole.at(from + READING_LENGTH / 2))
                    + READING_ERROR * random.nextGaussian()
                    + (chance < 0.02 ? -130 : chance < 0.03 ? 110 : 0);
            if (chance < 0.985) {
                rows.add(row(hole.hole(), from, from + READING_LENGTH, Math.rint(reading)));
            }
        }
        return rows;
    }
}
