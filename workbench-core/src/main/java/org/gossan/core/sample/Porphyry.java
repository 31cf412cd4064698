package org.gossan.core.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gossan.core.data.Vector3;
import org.gossan.core.simulation.Seed;

/**
 * The truth of a synthetic porphyry copper deposit, built from geological shapes and not from any model that will
 * estimate it: a stock, a breccia pipe and a dyke in andesite; a weathering profile that deepens along two faults;
 * lenses of oxide in the leached cap; an enriched blanket that pinches out; and gravel with a palaeochannel.
 */
public final class Porphyry {
    /** The seed of the deposit in sample-data. */
    public static final long SEED = 2024;

    static final Vector3 CORNER = new Vector3(512_000, 7_541_000, 2_640);
    static final double EAST = 1050;
    static final double NORTH = 750;

    private static final int LENSES = 46;

    /** A flat ellipsoid of oxide, placed by its depth below the bedrock. */
    private record Lens(double east, double north, double depth, double radius, double halfThickness) {}

    /** A zone's typical grade in per cent, the spread of its logarithm, and its density. */
    private record Ore(double grade, double spread, double density) {}

    private final Seed seed;
    private final Texture relief;
    private final Texture channel;
    private final Texture weathering;
    private final Texture blanket;
    private final Texture edges;
    private final Texture veins;
    private final List<Lens> lenses = new ArrayList<>();

    public Porphyry(long seed) {
        this.seed = new Seed(seed);
        relief = new Texture(this.seed.and("relief"), 450, 1);
        channel = new Texture(this.seed.and("channel"), 220, 1);
        weathering = new Texture(this.seed.and("weathering"), 200, 1);
        blanket = new Texture(this.seed.and("blanket"), 170, 1);
        edges = new Texture(this.seed.and("edges"), 70, 30);
        veins = new Texture(this.seed.and("veins"), 110, 70);
        Random random = random("lenses");
        for (int i = 0; i < LENSES; i++) {
            lenses.add(new Lens(
                    EAST / 2 + 230 * random.nextGaussian(),
                    NORTH / 2 + 170 * random.nextGaussian(),
                    15 + 115 * random.nextDouble(),
                    55 + 85 * random.nextDouble(),
                    12 + 18 * random.nextDouble()));
        }
    }

    /** {@link Random} is the one generator whose sequence Java promises to keep. */
    Random random(String purpose) {
        return new Random(seed.and(purpose).value());
    }

    /** The height of the ground. */
    public double topography(double x, double y) {
        return 2985 - 0.035 * east(x) + 22 * relief.at(east(x), north(y), 0);
    }

    /** Gravel, leached, oxide, secondary or primary. */
    String zone(Vector3 place) {
        double x = east(place.x());
        double y = north(place.y());
        double depth = bedrock(place) - place.z();
        if (depth < 0) {
            return "gravel";
        }
        double rough = edges.at(x, y, place.z());
        double faults = bell((x - 330 - 0.35 * y) / 38) + 0.7 * bell((x - 880 + 0.25 * y) / 30);
        double belowWater = depth - (118 + 0.03 * x + 42 * weathering.at(x, y, 0) + 48 * faults + 10 * rough);
        if (belowWater < 0) {
            boolean inLens = lenses.stream()
                    .anyMatch(lens -> square((x - lens.east) / lens.radius)
                                    + square((y - lens.north) / lens.radius)
                                    + square((depth - lens.depth) / lens.halfThickness)
                            < 1 + 1.3 * rough);
            return inLens ? "oxide" : "leached";
        }
        double thickness = 85 * bell(fromStock(x, y) / 1.7) - 14 + 55 * blanket.at(x, y, 0) - 14 * rough;
        return belowWater < thickness ? "secondary" : "primary";
    }

    /** Gravel, andesite, porphyry, breccia or dyke. */
    String lithology(Vector3 place) {
        double x = east(place.x());
        double y = north(place.y());
        double depth = bedrock(place) - place.z();
        double rough = edges.at(x, y, place.z() / 3);
        if (depth < 0) {
            return "gravel";
        }
        if (Math.abs(x - 700 + 0.45 * y - 0.25 * depth + 25 * rough) < 7) {
            return "dyke";
        }
        if (StrictMath.hypot(x - 690, y - 470) < 75 - 0.1 * depth + 25 * rough) {
            return "breccia";
        }
        return fromStock(x, y) < 0.75 + 0.001 * depth + 0.2 * rough ? "porphyry" : "andesite";
    }

    /** Unaltered, argillic, potassic, phyllic or propylitic. */
    String alteration(Vector3 place) {
        double x = east(place.x());
        double y = north(place.y());
        double depth = bedrock(place) - place.z();
        double out = fromStock(x, y) + 0.3 * edges.at(y, x, place.z() / 2);
        if (depth < 0) {
            return "unaltered";
        }
        if (out > 1.45) {
            return "propylitic";
        }
        return depth < 110 - 50 * out ? "argillic" : out < 0.3 + 0.002 * depth ? "potassic" : "phyllic";
    }

    /** Copper in per cent, before the error of sampling. It is richest in a shell around the stock. */
    double copper(Vector3 place) {
        double x = east(place.x());
        double y = north(place.y());
        String zone = zone(place);
        Ore ore = ore(zone);
        double shell = 0.55 + 0.75 * bell((fromStock(x, y) - 0.7) / 0.75);
        String rock = lithology(place);
        double host = rock.equals("dyke") ? 0.3 : rock.equals("breccia") ? 1.6 : 1;
        // Exotic copper gathers at the base of the gravel, in the channel.
        double exotic = zone.equals("gravel") ? 1 + 22 * inChannel(x, y) * bell((place.z() - bedrock(place)) / 9) : 1;
        return ore.grade
                * shell
                * host
                * exotic
                * StrictMath.exp(ore.spread * veins.at(x + 9000 * ore.density, y, place.z()));
    }

    /** In tonnes for a cubic metre. */
    public double density(Vector3 place) {
        return ore(zone(place)).density;
    }

    private static Ore ore(String zone) {
        return switch (zone) {
            case "gravel" -> new Ore(0.072, 3.7, 1.7);
            case "leached" -> new Ore(0.08, 3.4, 2.3);
            case "oxide" -> new Ore(0.48, 2.7, 2.5);
            case "secondary" -> new Ore(0.44, 2.7, 2.6);
            default -> new Ore(0.275, 2.7, 2.4);
        };
    }

    private double bedrock(Vector3 place) {
        double x = east(place.x());
        double y = north(place.y());
        return topography(place.x(), place.y())
                - Math.max(0, 10 + 0.012 * x + 20 * channel.at(x, y, 0) + 30 * inChannel(x, y));
    }

    private static double inChannel(double x, double y) {
        return bell((y - 180 - 0.2 * x - 55 * StrictMath.sin(x / 130)) / 65);
    }

    /** The distance from the stock's axis, 1 being about its edge. The stock is long to the east-north-east. */
    private static double fromStock(double x, double y) {
        double dx = x - EAST / 2;
        double dy = y - NORTH / 2;
        return StrictMath.hypot((0.94 * dx + 0.34 * dy) / 310, (0.94 * dy - 0.34 * dx) / 200);
    }

    private static double east(double x) {
        return x - CORNER.x();
    }

    private static double north(double y) {
        return y - CORNER.y();
    }

    private static double bell(double value) {
        return StrictMath.exp(-value * value);
    }

    private static double square(double value) {
        return value * value;
    }
}
