package org.gossan.core.sample;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Table;
import org.gossan.core.data.Trace;
import org.gossan.core.data.Vector3;
import org.gossan.core.io.CsvWriter;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Progress;

/** Writes the tables of the synthetic iron deposit: collars, logged assays, and an interpreted block model with mistakes. */
final class IronTables {
    private static final int SECTIONS = 16;
    private static final int HOLES_A_SECTION = 11;
    private static final double SAMPLE_LENGTH = 8;
    private static final double MISLOGGED = 0.03;
    private static final List<String> ROCKS = List.of("FH", "CH", "AH", "AI", "MI", "CI", "PI", "RI", "AM");

    private IronTables() {}

    /** Takes the folder to write to, and optionally a seed. */
    public static void main(String[] arguments) {
        if (arguments.length < 1 || arguments.length > 2) {
            throw new InputException("Give the folder to write to, and optionally a seed.");
        }
        write(new Iron(arguments.length > 1 ? Long.parseLong(arguments[1]) : Iron.SEED), Path.of(arguments[0]));
    }

    public static void write(Iron deposit, Path folder) {
        List<Trace> holes = holes(deposit);
        SampleFiles.save(
                folder.resolve("collar.csv"),
                "hole,x,y,z,length,azimuth,dip",
                holes.stream()
                        .map(hole -> SampleFiles.row(
                                hole.hole(),
                                hole.collar().x(),
                                hole.collar().y(),
                                hole.collar().z(),
                                hole.length(),
                                hole.stations().get(0).azimuth(),
                                hole.stations().get(0).dip())));
        SampleFiles.save(
                folder.resolve("samples.csv"),
                "hole,from,to,Fe,SiO2,P,Al2O3,Mn,LOI,G,rock",
                holes.stream().flatMap(hole -> samples(deposit, hole).stream()));
        Grid grid = Iron.GRID;
        Blocks blocks = Blocks.of(
                grid,
                IntStream.range(0, grid.cells())
                        .filter(cell -> grid.z(cell) < deposit.topography(grid.x(cell), grid.y(cell)))
                        .toArray());
        CodeColumn rock = CodeColumn.of(
                "rock",
                IntStream.range(0, blocks.size())
                        .mapToObj(row -> deposit.interpreted(blocks.at(row)))
                        .toArray(String[]::new));
        CsvWriter.write(Table.at(blocks, List.of(rock)), folder.resolve("interpretation.csv"), Progress.silent());
    }

    /** On north-south sections, leaning towards the axis of the fold. */
    private static List<Trace> holes(Iron deposit) {
        Random random = deposit.random("drilling");
        Vector3 corner = Iron.GRID.origin();
        Vector3 size = Iron.GRID.bounds().size();
        List<Trace> holes = new ArrayList<>();
        for (int n = 0; n < SECTIONS * HOLES_A_SECTION; n++) {
            int section = n / HOLES_A_SECTION;
            double north = (n % HOLES_A_SECTION + 0.25 + 0.5 * random.nextDouble()) / HOLES_A_SECTION;
            double x = Drilling.rounded(
                    corner.x() + (section + 0.35 + 0.3 * random.nextDouble()) / SECTIONS * size.x(), 2);
            double y = Drilling.rounded(corner.y() + north * size.y(), 2);
            Vector3 collar = new Vector3(x, y, Drilling.rounded(deposit.topography(x, y), 2));
            double length = SAMPLE_LENGTH
                    * Math.floor((collar.z() - corner.z()) * (0.81 + 0.22 * random.nextDouble()) / SAMPLE_LENGTH);
            Trace.Station station =
                    new Trace.Station(0, north < 0.5 ? 0 : 180, Math.rint(-80 - 10 * random.nextDouble()));
            holes.add(new Trace(String.format(Locale.ROOT, "FE%03d", n + 1), collar, length, List.of(station)));
        }
        return holes;
    }

    /** The log goes by the rock around the sample, and the assays carry its own small-scale variation and do not quite close. */
    private static List<String> samples(Iron deposit, Trace hole) {
        Random random = deposit.random("samples of " + hole.hole());
        DoubleUnaryOperator scatter = spread -> StrictMath.exp(spread * random.nextGaussian());
        List<String> rows = new ArrayList<>();
        for (int n = 0; n * SAMPLE_LENGTH < hole.length(); n++) {
            double from = n * SAMPLE_LENGTH;
            Iron.Chemistry rock = deposit.chemistry(hole.at(from + SAMPLE_LENGTH / 2), false);
            double clay = scatter.applyAsDouble(0.2);
            Iron.Chemistry sample = new Iron.Chemistry(
                    100 / (1 + (100 / rock.silica() - 1) * scatter.applyAsDouble(0.2)),
                    rock.phosphorus() * scatter.applyAsDouble(0.22),
                    rock.alumina() * clay,
                    rock.manganese() * scatter.applyAsDouble(0.4),
                    rock.loss() * clay * scatter.applyAsDouble(0.16),
                    100 / (1 + (100 / rock.coarse() - 1) * scatter.applyAsDouble(0.4)));
            String logged = random.nextDouble() < MISLOGGED ? ROCKS.get(random.nextInt(ROCKS.size())) : rock.rock();
            rows.add(SampleFiles.row(
                            hole.hole(),
                            from,
                            from + SAMPLE_LENGTH,
                            Drilling.rounded(sample.iron() + 0.2 * random.nextGaussian(), 2),
                            Drilling.rounded(sample.silica(), 2),
                            Drilling.rounded(sample.phosphorus(), 3),
                            Drilling.rounded(sample.alumina(), 2),
                            Drilling.rounded(sample.manganese(), 3),
                            Drilling.rounded(sample.loss(), 2),
                            Drilling.rounded(sample.coarse(), 1))
                    + "," + logged);
        }
        return rows;
    }
}
