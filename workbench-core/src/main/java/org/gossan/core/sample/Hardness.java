package org.gossan.core.sample;

import java.util.Random;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.simulation.Seed;

/**
 * A synthetic body of hard rock under a hillside: a long, plunging, lumpy intrusion and a small one beside it. Hardness
 * is on the Leeb scale, and passes {@link #THRESHOLD} at their edge. None of it comes from a potential field.
 */
public final class Hardness {
    public static final long SEED = 1;
    static final double THRESHOLD = 800;
    public static final Vector3 CORNER = new Vector3(684_000, 5_312_000, 1080);
    static final double EAST = 840;
    public static final double NORTH = 1200;

    private static final Ellipsoid MAIN = Ellipsoid.of(430, 210, 95, 8, -9, 14);
    private static final Vector3 MAIN_CENTRE = new Vector3(370, 590, 215);
    private static final Ellipsoid SATELLITE = Ellipsoid.of(150, 80, 55, 340, -10, 0);
    private static final Vector3 SATELLITE_CENTRE = new Vector3(690, 330, 170);

    private final Seed seed;
    private final Texture hills;
    private final Texture lumps;
    private final Texture patches;

    public Hardness(long seed) {
        this.seed = new Seed(seed);
        hills = new Texture(this.seed.and("hills"), 500, 1);
        lumps = new Texture(this.seed.and("lumps"), 260, 200);
        patches = new Texture(this.seed.and("patches"), 90, 40);
    }

    public double topography(double x, double y) {
        double east = x - CORNER.x();
        double north = y - CORNER.y();
        return CORNER.z() + 330 + 0.04 * north + 30 * hills.at(east, north, 0);
    }

    /** Whether a place is in the hard rock, and below the ground. */
    boolean isHard(Vector3 place) {
        return place.z() <= topography(place.x(), place.y()) && depth(place) > 0;
    }

    /** Without the error of measurement. */
    double hardness(Vector3 place) {
        Vector3 local = place.minus(CORNER);
        double contrast = 1 + 0.45 * patches.at(local.x(), local.y(), local.z());
        return THRESHOLD + 70 * contrast * StrictMath.tanh(depth(place) / 0.05);
    }

    Random random(String purpose) {
        return new Random(seed.and(purpose).value());
    }

    /** How far inside the nearer body a place is, in units of its radii. */
    private double depth(Vector3 place) {
        Vector3 local = place.minus(CORNER);
        Vector3 main = local.minus(MAIN_CENTRE);
        Vector3 satellite = local.minus(SATELLITE_CENTRE);
        return 1
                - Math.min(
                        MAIN.distance(main.x(), main.y(), main.z()),
                        SATELLITE.distance(satellite.x(), satellite.y(), satellite.z()))
                + 0.5 * lumps.at(local.x(), local.y(), local.z());
    }
}
