package org.gossan.core.io;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.gossan.core.data.Orientation;
import org.gossan.core.data.Points;
import org.gossan.core.data.Vector3;

/**
 * Finds the axes of a rotated block model from the steps between neighbouring centres. Centres alone do not say which
 * axis is x: that goes by the block sizes if they are known, then by the order of the rows, then by the least turn.
 */
final class BlockAxes {
    private static final int PROBES = 9;
    private static final int CHECKED = 2000;

    private final Points centres;
    private final Vector3 base;

    /** The step to the next block along each axis. One that is unknown has no length. */
    private final Vector3[] steps;

    private BlockAxes(Points centres, Vector3 base, Vector3[] steps) {
        this.centres = centres;
        this.base = base;
        this.steps = steps;
    }

    /** No rotation if the centres lie along the mine's axes, or on no rotated grid. An unknown size is NaN. */
    static Orientation find(Points centres, double[] sizes) {
        if (centres.size() < 4) {
            return Orientation.NONE;
        }
        Vector3 base = IntStream.range(0, PROBES)
                .mapToObj(probe -> centres.at((int) ((2L * probe + 1) * centres.size() / (2 * PROBES))))
                .min(Comparator.comparingDouble(place -> reach(centres, place)))
                .orElseThrow();
        Vector3 first = step(centres, base, Vector3.ZERO, Vector3.ZERO);
        Vector3 second = step(centres, base, first, Vector3.ZERO);
        if (second.length() == 0) {
            return Orientation.NONE;
        }
        Vector3[] steps = {first, second, step(centres, base, first, second)};
        // One tilted sheet of centres is as likely a vein, or a few stray blocks, in a model that is not rotated.
        Vector3 normal = unit(first.cross(second));
        boolean tilted =
                IntStream.range(0, 3).allMatch(axis -> Math.abs(normal.dot(Orientation.NONE.axis(axis))) < 1 - 1e-6);
        if (steps[2].length() == 0 && tilted && Arrays.stream(sizes).anyMatch(Double::isNaN)) {
            return Orientation.NONE;
        }
        BlockAxes axes = new BlockAxes(centres, base, steps);
        Arrays.setAll(steps, axis -> axes.refined(steps[axis]));
        return axes.orientation(sizes);
    }

    /** Least at a block that has close neighbours in two directions. */
    private static double reach(Points centres, Vector3 place) {
        double reach = step(centres, place, step(centres, place, Vector3.ZERO, Vector3.ZERO), Vector3.ZERO)
                .length();
        return reach > 0 ? reach : Double.POSITIVE_INFINITY;
    }

    /** The shortest step to another centre that is at right angles to two vectors, which may be zero. */
    private static Vector3 step(Points centres, Vector3 from, Vector3 one, Vector3 other) {
        Vector3 best = Vector3.ZERO;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < centres.size(); row++) {
            double dx = centres.x(row) - from.x();
            double dy = centres.y(row) - from.y();
            double dz = centres.z(row) - from.z();
            double square = dx * dx + dy * dy + dz * dz;
            if (square > 1e-6 && square < least) {
                Vector3 step = new Vector3(dx, dy, dz);
                if (isAcross(step, one) && isAcross(step, other)) {
                    least = square;
                    best = step;
                }
            }
        }
        return best;
    }

    private static boolean isAcross(Vector3 step, Vector3 axis) {
        return Math.abs(step.dot(axis)) <= 0.02 * step.length() * axis.length();
    }

    /** Rounded centres give a rough step, so it is measured again over ever more blocks of its line. */
    private Vector3 refined(Vector3 rough) {
        Vector3 step = rough;
        for (long most = 4, found = 1; rough.length() > 0 && found * 16 >= most; most *= 4) {
            Vector3 known = step;
            for (int row = 0; row < centres.size(); row++) {
                Vector3 offset = centres.at(row).minus(base);
                long count = Math.round(offset.dot(known) / known.dot(known));
                if (Math.abs(count) > found
                        && Math.abs(count) <= most
                        && offset.minus(known.times((double) count)).length() < 0.2 * steps[0].length()) {
                    found = Math.abs(count);
                    step = offset.times(1.0 / count);
                }
            }
        }
        return step;
    }

    private Orientation orientation(double[] sizes) {
        Vector3 normal = unit(steps[0].cross(steps[1]));
        Vector3[] units = {unit(steps[0]), normal.cross(unit(steps[0])), normal};
        Orientation best = Orientation.NONE;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int choice = 0; choice < 36; choice++) {
            Vector3 y = units[choice % 3].times(choice % 6 < 3 ? 1 : -1);
            Vector3 z = units[choice / 6 % 3].times(choice < 18 ? 1 : -1);
            if (choice % 3 != choice / 6 % 3) {
                Orientation candidate = Orientation.along(y, z);
                double score = score(candidate, sizes);
                if (score > bestScore) {
                    bestScore = score;
                    best = candidate;
                }
            }
        }
        double allowed = 2 * misfit(best) + 1e-8;
        if (bestScore == Double.NEGATIVE_INFINITY
                || allowed > 4 * Lattice.SLACK * steps[0].length()
                || misfit(Orientation.NONE) <= Math.max(allowed, 0.011)) {
            return Orientation.NONE;
        }
        List<Double> angles = best.angles();
        return IntStream.rangeClosed(0, 10)
                .mapToDouble(decimals -> Math.pow(10, decimals))
                .mapToObj(scale -> Orientation.of(angles.stream()
                        .map(angle -> Math.rint(angle * scale) / scale)
                        .toList()))
                .filter(rounded -> misfit(rounded) <= allowed)
                .findFirst()
                .orElse(best);
    }

    private double score(Orientation candidate, double[] sizes) {
        double score = 0;
        for (int axis = 0; axis < 3; axis++) {
            double spacing = spacing(candidate.axis(axis));
            if (spacing > 0 && Math.abs(spacing / sizes[axis] - 1) > 0.02) {
                return Double.NEGATIVE_INFINITY;
            }
            score += candidate.axis(axis).dot(Orientation.NONE.axis(axis));
        }
        // Rows that run x fastest, then y, then z never go back in that order.
        boolean ordered = IntStream.range(1, centres.size()).allMatch(row -> {
            Vector3 move = candidate.toLocal(centres.at(row).minus(centres.at(row - 1)));
            double slack = 0.3 * steps[0].length();
            return (Math.abs(move.z()) > slack ? move.z() : Math.abs(move.y()) > slack ? move.y() : move.x()) > 0;
        });
        return ordered ? score + 10 : score;
    }

    /** The length of the step that lies most nearly along a direction; zero if none does. */
    private double spacing(Vector3 direction) {
        return Arrays.stream(steps)
                .filter(step -> Math.abs(step.dot(direction)) > 0.9 * step.length())
                .mapToDouble(Vector3::length)
                .findFirst()
                .orElse(0);
    }

    /** The greatest distance of a centre from the planes that the steps would make along those axes. */
    private double misfit(Orientation candidate) {
        double worst = 0;
        for (int axis = 0; axis < 3; axis++) {
            double spacing = spacing(candidate.axis(axis));
            for (int row = 0; row < centres.size(); row += 1 + centres.size() / CHECKED) {
                double along = centres.at(row).minus(base).dot(candidate.axis(axis));
                worst = Math.max(worst, Math.abs(spacing > 0 ? Math.IEEEremainder(along, spacing) : along));
            }
        }
        return worst;
    }

    private static Vector3 unit(Vector3 vector) {
        return vector.times(1 / vector.length());
    }
}
