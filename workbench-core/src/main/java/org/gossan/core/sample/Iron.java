package org.gossan.core.sample;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.gossan.core.data.Grid;
import org.gossan.core.data.Vector3;
import org.gossan.core.simulation.Seed;

/**
 * The truth of a synthetic iron deposit, built from geological shapes: a syncline of banded iron formation, leached to
 * friable rock above an uneven front, with lenses of hematite and of manganese along the beds, a clayey cap and a dyke.
 * The chemistry changes gradually, and the rock type follows from it.
 */
public final class Iron {
    /** The seed of the deposit in sample-data. */
    public static final long SEED = 2018;

    static final Grid GRID = Grid.of(new Vector3(604_000, 7_762_000, 1_100), new Vector3(12.5, 12.5, 10), 64, 40, 24);

    /** Grades in per cent, and the per cent of fragments over 6.3 mm. Iron, as hematite, is the rest of the rock. */
    record Chemistry(double silica, double phosphorus, double alumina, double manganese, double loss, double coarse) {
        double iron() {
            return (100 - silica - 2.2913 * phosphorus - alumina - 1.2912 * manganese - loss) / 1.4297;
        }

        String rock() {
            if (manganese > 1) {
                return "MI";
            }
            if (alumina > 2) {
                return iron() > 61 ? "AH" : phosphorus > 0.09 ? "AM" : "AI";
            }
            if (iron() > 62) {
                return coarse > 50 ? "CH" : "FH";
            }
            return coarse > 50 ? "CI" : iron() > 52 ? "RI" : "PI";
        }
    }

    /** A lens along the beds: its centre in plan, its height above the base of the formation, and its half-sizes. */
    private record Lens(double east, double north, double level, double along, double across, double thick) {
        /** 1 on its edge. */
        double distance(double x, double y, double height) {
            double u = (x - east) / along;
            double v = (y - north) / across;
            double w = (height - level) / thick;
            return Math.sqrt(u * u + v * v + w * w);
        }
    }

    private static final Lens WEST_ORE = new Lens(190, 250, 150, 170, 150, 52);
    private static final Lens EAST_ORE = new Lens(660, 170, 150, 115, 105, 42);
    private static final Lens DEEP_ORE = new Lens(420, 300, 55, 150, 120, 40);
    private static final Lens MANGANESE = new Lens(640, 390, 115, 160, 115, 28);
    /** Where the mistaken interpretation puts hematite, along strike from the western lens. */
    private static final Lens WISHED_FOR = new Lens(400, 330, 150, 90, 75, 28);

    private final Seed seed;
    private final Texture relief;
    private final Texture front;
    private final Texture cap;
    private final Texture edges;
    private final Texture bands;

    public Iron(long seed) {
        this.seed = new Seed(seed);
        relief = new Texture(this.seed.and("relief"), 400, 1);
        front = new Texture(this.seed.and("front"), 240, 1);
        cap = new Texture(this.seed.and("cap"), 190, 1);
        edges = new Texture(this.seed.and("edges"), 110, 55);
        bands = new Texture(this.seed.and("bands"), 150, 45);
    }

    Random random(String purpose) {
        return new Random(seed.and(purpose).value());
    }

    /** The height of the ground. */
    double topography(double x, double y) {
        return 1322 + 20 * relief.at(x - GRID.origin().x(), y - GRID.origin().y(), 0);
    }

    /** One of FH, CH, AH, AI, MI, CI, PI, RI and AM. */
    String rock(Vector3 place) {
        return chemistry(place, false).rock();
    }

    /**
     * The rock type in a model with four planted mistakes: hematite carried on along strike, a lens of hematite missed,
     * the top of the compact rock drawn too high in the south-west, and the northern end of the dyke left out.
     */
    public String interpreted(Vector3 place) {
        return chemistry(place, true).rock();
    }

    /** Before the errors of sampling. */
    Chemistry chemistry(Vector3 place, boolean mistaken) {
        double x = place.x() - GRID.origin().x();
        double y = place.y() - GRID.origin().y();
        double z = place.z() - GRID.origin().z();
        double depth = topography(place.x(), place.y()) - place.z();
        double level = z - 0.0007 * (y - 250) * (y - 250);
        double rough = edges.at(x, y, z);
        DoubleUnaryOperator band = shift -> bands.at(x + 5000 * shift, y, level);
        ToDoubleFunction<Lens> within = lens -> 1 - lens.distance(x, y, level) + 0.3 * rough;
        double raised = mistaken && StrictMath.hypot(x - 150, y - 70) < 110 ? 70 : 0;
        double leached = step((135 + 50 * front.at(x, y, 0) + 14 * rough - raised - depth) / 9);
        double ore = Math.max(
                Math.max(within.applyAsDouble(WEST_ORE), within.applyAsDouble(DEEP_ORE)),
                within.applyAsDouble(mistaken ? WISHED_FOR : EAST_ORE));
        double enriched = step((ore + 0.04) / 0.07);
        double dyke = mistaken && y > 330
                ? 0
                : step((30 - Math.abs(x - 480 - 0.15 * (y - 250) + 0.35 * (z - 120) + 14 * rough)) / 5);
        double clay = step((20 + 60 * cap.at(x, y, 0) + 16 * enriched - depth) / 6);
        double manganese = step(within.applyAsDouble(MANGANESE) / 0.1);
        double silica = (43 - 7 * leached + 13 * band.applyAsDouble(1)) * (1 - 0.95 * enriched) * (1 - 0.3 * clay);
        double alumina = (0.45 + 0.4 * leached + 3.1 * clay + 3.6 * dyke + 1.2 * manganese)
                * StrictMath.exp(0.7 * band.applyAsDouble(2));
        return new Chemistry(
                silica + dyke * (24 - silica),
                (0.014 + 0.006 * alumina + 0.13 * dyke) * StrictMath.exp(0.9 * band.applyAsDouble(3)),
                alumina,
                (0.02 + 0.012 * alumina) * StrictMath.exp(4 * manganese + 1.5 * band.applyAsDouble(4)),
                (0.2 + 0.5 * alumina + 2.4 * dyke + 0.8 * manganese) * StrictMath.exp(0.6 * band.applyAsDouble(5)),
                100 * step(1.3 - 2.6 * Math.max(leached, dyke) + 0.9 * band.applyAsDouble(6)));
    }

    private static double step(double value) {
        return 1 / (1 + StrictMath.exp(-value));
    }
}
