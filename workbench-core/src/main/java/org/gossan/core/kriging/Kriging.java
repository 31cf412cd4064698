package org.gossan.core.kriging;

import java.util.List;
import java.util.stream.IntStream;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Points;
import org.gossan.core.data.Samples;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.geometry.Neighbourhood;
import org.gossan.core.geometry.NeighbourhoodCursor;
import org.gossan.core.geometry.Search;
import org.gossan.core.geometry.SearchPlan;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Progress;
import org.gossan.core.task.Wording;
import org.gossan.core.variogram.VariogramModel;

/**
 * Kriging from some distinct sample places, with a model, a search and a drift. Weights do not depend on the samples'
 * values, so one solution serves any number of variables or realisations. Safe to share between threads, each with its
 * own {@link #solver}.
 */
public final class Kriging {
    /** The most samples in one system, which at this size takes seconds to factorise. */
    public static final int MOST_SAMPLES = 3000;

    final Points points;
    final VariogramModel model;
    final Drift drift;
    final Support support;
    final Guides guides;
    final Covariances covariances;
    final Neighbourhood area;
    final double sill;
    final double targetVariance;

    /** 1 for each axis that the samples spread along, and 0 for one that can carry no drift, like z in a plan. */
    final Vector3 spread;

    private Kriging(
            Neighbourhood area, Points points, VariogramModel model, Drift drift, Support support, Guides guides) {
        if (!(model.sill() > 0)) {
            throw new InputException("The model has no variance. Give a nugget or a sill above zero.");
        }
        if (drift == Drift.NONE && !guides.externals.isEmpty()) {
            throw new InputException("A known mean leaves no external drift to estimate.");
        }
        this.area = area;
        this.points = points;
        this.model = model;
        this.drift = drift;
        this.support = support;
        this.guides = guides;
        covariances = new Covariances(points, model);
        sill = model.sill();
        targetVariance = support.variance(model);
        Vector3 size = points.bounds().size();
        spread = new Vector3(spreads(size.x()), spreads(size.y()), spreads(size.z()));
    }

    /** On point support, from points with a hole number each, or -1 where none is known. */
    public static Kriging of(Points points, int[] holes, VariogramModel model, Search search, Drift drift) {
        Neighbourhood area = area(points, holes, new double[0], SearchPlan.of(search), Guides.NONE);
        return new Kriging(area, points, model, drift, Support.POINT, Guides.NONE);
    }

    public static Kriging of(Samples samples, VariogramModel model, Search search, Drift drift, Support support) {
        return of(samples, model, SearchPlan.of(search), drift, support, Guides.NONE);
    }

    /** The samples' values say which are high grades, if the plan limits those. */
    public static Kriging of(
            Samples samples, VariogramModel model, SearchPlan plan, Drift drift, Support support, Guides guides) {
        Neighbourhood area = area(samples.points(), samples.holes(), samples.values(), plan, guides);
        return new Kriging(area, samples.points(), model, drift, support, guides);
    }

    static Neighbourhood area(Points points, int[] holes, double[] values, SearchPlan plan, Guides guides) {
        // One more than the limit is enough to tell that it was passed.
        Neighbourhood area = Neighbourhood.of(points, holes, values, plan, guides.turn(), MOST_SAMPLES + 1);
        Ellipsoid first = plan.passes().get(0).search().ellipsoid();
        if (IntStream.range(0, 3).allMatch(axis -> Double.isInfinite(first.radius(axis)))) {
            checkSize(area.capacity());
        }
        return area;
    }

    /** A new solver, for one thread. A large system checks the progress for a cancel. */
    public KrigingSolver solver(Progress progress) {
        return new KrigingSolver(this, progress);
    }

    /**
     * @param data a value for each of the points
     * @param mean the known mean of simple kriging, and otherwise 0
     */
    public Estimator estimator(double[] data, double mean) {
        LaneSweep.Problem inLanes = drift.terms() <= 1 && LaneSweep.suits(area, 1, guides)
                ? new LaneSweep.Problem(
                        points,
                        area,
                        model.structures(),
                        LaneKriging.sills(model),
                        new double[] {1},
                        new double[] {targetVariance},
                        drift == Drift.CONSTANT,
                        support,
                        new double[][] {data},
                        new double[] {mean})
                : null;
        return new Estimator(
                1,
                targetsPerTask(),
                progress -> {
                    KrigingSolver solver = solver(progress);
                    return new Estimator.Worker(solver::solve, List.of(new Kriged(solver, data, mean)));
                },
                inLanes);
    }

    /** How many targets make a task that is over well within a second. */
    int targetsPerTask() {
        double samples = area.capacity() + 1.0;
        double perSample = area.takesAll() && !guides.turn() ? 1 : samples / 6;
        double work = samples * (samples * perSample + 20.0 * support.offsets.length);
        return (int) Math.max(1, Math.min(2048, 1e8 / work));
    }

    /** Refuses a search that passes {@link #MOST_SAMPLES}, as far as a few hundred of the targets show. */
    public void checkSize(Locations targets) {
        if (area.capacity() > MOST_SAMPLES) {
            NeighbourhoodCursor near = area.cursor();
            for (int row = 0; row < targets.size(); row += targets.size() / 211 + 1) {
                near.find(targets.x(row), targets.y(row), targets.z(row), guides.attitude(row));
                checkSize(near.count());
            }
        }
    }

    static void checkSize(int samples) {
        if (samples > MOST_SAMPLES) {
            throw new InputException("The search passes the limit of " + Wording.count(MOST_SAMPLES, "sample")
                    + " for one target. Set its 'maxSamples', usually to between 16 and 64.");
        }
    }

    static boolean coincides(Points points, int sample, double x, double y, double z) {
        return Math.abs(points.x(sample) - x) <= Locations.COINCIDENT
                && Math.abs(points.y(sample) - y) <= Locations.COINCIDENT
                && Math.abs(points.z(sample) - z) <= Locations.COINCIDENT;
    }

    private static double spreads(double extent) {
        return extent > Locations.COINCIDENT ? 1 : 0;
    }
}
