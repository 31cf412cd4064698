package org.gossan.core.potential;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gossan.core.data.Bounds;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Points;
import org.gossan.core.data.Vector3;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What is known of one field, in an order of its own.
 *
 * @param levels the number of its interfaces
 * @param tolerance points closer than this are one
 * @param merged the places at which contacts or orientations were merged
 * @param dropped the control points that were left out for lying on a contact
 */
public record Evidence(
        int levels,
        List<Contact> contacts,
        List<Gradient> gradients,
        List<Control> controls,
        double tolerance,
        List<Vector3> merged,
        List<Vector3> dropped) {
    /** The most equations in one field. Its matrices then take up to 1.3 GB. */
    public static final int MOST_EQUATIONS = 8000;

    /**
     * A hole crosses a surface of unknown attitude at an angle whose cosine has a mean of 2/3 and a deviation of 0.24.
     * That is the slope along it of a field with unit gradients.
     */
    private static final double SLOPE = 2.0 / 3;

    private static final double SLOPE_ERROR = Math.sqrt(1.0 / 18);
    private static final double TOLERANCE_PER_EXTENT = 1 / 2000.0;
    private static final Comparator<Vector3> ORDER = Comparator.comparingDouble(Vector3::x)
            .thenComparingDouble(Vector3::y)
            .thenComparingDouble(Vector3::z);

    /** Merges points that nearly coincide: by default, those within 1/2,000 of the diagonal of all the points. */
    public static Evidence of(
            int levels,
            List<Contact> contacts,
            List<Gradient> gradients,
            List<Control> controls,
            @Nullable Double mergeWithin) {
        Evidence raw = new Evidence(levels, contacts, gradients, controls, 0, List.of(), List.of());
        raw.checkSize();
        double tolerance =
                Math.max(Locations.COINCIDENT, mergeWithin != null ? mergeWithin : TOLERANCE_PER_EXTENT * raw.extent());
        List<Vector3> merged = new ArrayList<>();
        List<Contact> distinct = new ArrayList<>();
        for (List<Contact> group : clusters(
                contacts,
                Contact::place,
                tolerance,
                (a, b) -> a.level() == b.level()
                        && (a.hole().isEmpty() || !a.hole().equals(b.hole())),
                merged)) {
            Vector3 outwards = mean(group, Contact::outwards);
            distinct.add(new Contact(
                    mean(group, Contact::place),
                    group.get(0).level(),
                    outwards.length() > 0.3 ? outwards.times(1 / outwards.length()) : Vector3.ZERO,
                    group.stream()
                            .map(Contact::hole)
                            .max(Comparator.naturalOrder())
                            .orElseThrow()));
        }
        List<Gradient> averaged = clusters(gradients, Gradient::place, tolerance, (a, b) -> true, merged).stream()
                .map(group -> new Gradient(mean(group, Gradient::place), mean(group, Gradient::vector)))
                .toList();
        Evidence tidy = new Evidence(levels, distinct, averaged, List.of(), tolerance, merged, List.of());
        return tidy.with(controls.stream()
                .sorted(Comparator.comparing(Control::hole)
                        .thenComparing(Control::place, ORDER)
                        .thenComparingInt(Control::level))
                .toList());
    }

    /** With those further control points that it {@link #admits}. Two of the user's that contradict are refused. */
    Evidence with(List<Control> more) {
        Evidence grown = new Evidence(
                levels, contacts, gradients, new ArrayList<>(controls), tolerance, merged, new ArrayList<>(dropped));
        for (Control control : more) {
            if (grown.admits(control)) {
                grown.controls.add(control);
            } else if (control.hole().isEmpty()) {
                List<Control> twins = grown.twins(control).toList();
                if (twins.stream().anyMatch(twin -> twin.inside() != control.inside())) {
                    throw new InputException("The point at " + describe(control.place())
                            + " is given as both inside and outside. Remove one of the two.");
                }
                if (twins.isEmpty()) {
                    grown.dropped.add(control.place());
                }
            }
        }
        return grown;
    }

    /** Whether a control point is clear of the contacts and the other control points of its interface. */
    boolean admits(Control control) {
        return twins(control).findAny().isEmpty()
                && contacts.stream()
                        .noneMatch(contact -> contact.level() == control.level()
                                && near(contact.place(), control.place(), tolerance));
    }

    /** Only the points of some groups. */
    Evidence only(Predicate<String> kept) {
        return new Evidence(
                levels,
                contacts.stream().filter(contact -> kept.test(contact.group())).toList(),
                gradients.stream()
                        .filter(gradient -> kept.test(gradient.place().toString()))
                        .toList(),
                controls.stream().filter(control -> kept.test(control.group())).toList(),
                tolerance,
                merged,
                dropped);
    }

    /** The contacts that come with a slope along their hole. */
    public int slopes() {
        return (int) contacts.stream().filter(c -> c.outwards().length() > 0).count();
    }

    int equations() {
        return contacts.size() + slopes() + 3 * gradients.size() + controls.size();
    }

    /** Every point. */
    public Points places() {
        return Points.of(Stream.of(
                        contacts.stream().map(Contact::place),
                        gradients.stream().map(Gradient::place),
                        controls.stream().map(Control::place))
                .flatMap(Function.identity())
                .toList());
    }

    /** Such as "(512340.5, 7541220, 2810)". */
    public static String describe(Vector3 place) {
        return DoubleStream.of(place.x(), place.y(), place.z())
                .mapToObj(value -> Wording.number(Math.rint(100 * value) / 100, 12))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** The most equations that this process has the memory for. */
    public static int limit() {
        // The factor, and the control points' covariance with its root and its own factor, take 20 bytes an entry.
        return (int) Math.min(
                MOST_EQUATIONS, Math.sqrt(0.55 * (double) Runtime.getRuntime().maxMemory() / 20));
    }

    double extent() {
        return places().bounds().size().length();
    }

    Monomials monomials(FieldModel model) {
        Bounds bounds = places().bounds();
        boolean level = gradients.stream()
                        .allMatch(gradient -> gradient.vector().z() == 0)
                && contacts.stream().allMatch(contact -> contact.outwards().z() == 0);
        return new Monomials(model, bounds, levels, level && bounds.size().z() <= Locations.COINCIDENT);
    }

    /** The equations of the contacts, the slopes along the holes and the gradients. */
    List<Equation> hard(FieldModel model) {
        List<Equation> equations = new ArrayList<>();
        for (Contact contact : contacts) {
            equations.add(Equation.height(
                    contact.place(), contact.level(), 0, model.covariance().nugget(), contact.group()));
            if (contact.outwards().length() > 0) {
                equations.add(new Equation(
                        contact.place(), contact.outwards(), 0, SLOPE, SLOPE_ERROR * SLOPE_ERROR, contact.group()));
            }
        }
        double error = Math.toRadians(model.orientationError());
        for (Gradient gradient : gradients) {
            Vector3 place = gradient.place();
            Equation.AXES.forEach(axis -> equations.add(
                    new Equation(place, axis, 0, gradient.vector().dot(axis), error * error, place.toString())));
        }
        return equations;
    }

    List<Equation> soft() {
        return controls.stream().map(Equation::of).toList();
    }

    private void checkSize() {
        if (equations() > limit()) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s, %s along holes, %s (three equations each) and %s make %,d equations, which passes the limit of %,d%s."
                            + " Thin them: raise 'minimumLength' to absorb short runs, filter the holes or points to one part of"
                            + " the deposit, or keep fewer orientations.",
                    Wording.count(contacts.size(), "contact"),
                    Wording.count(slopes(), "slope"),
                    Wording.count(gradients.size(), "orientation"),
                    Wording.count(controls.size(), "control point"),
                    equations(),
                    limit(),
                    limit() < MOST_EQUATIONS ? " that fit in this much memory" : ""));
        }
    }

    private Stream<Control> twins(Control control) {
        return controls.stream()
                .filter(other -> other.level() == control.level() && near(other.place(), control.place(), tolerance));
    }

    private static <T> List<List<T>> clusters(
            List<T> points,
            Function<T, Vector3> place,
            double tolerance,
            BiPredicate<T, T> alike,
            List<Vector3> merged) {
        List<List<T>> groups = new ArrayList<>();
        for (T point : points.stream()
                .sorted(Comparator.comparing(place, ORDER).thenComparing(Object::toString))
                .toList()) {
            groups.stream()
                    .filter(group -> near(place.apply(group.get(0)), place.apply(point), tolerance)
                            && group.stream().allMatch(other -> alike.test(other, point)))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(point), () -> groups.add(new ArrayList<>(List.of(point))));
        }
        groups.stream().filter(group -> group.size() > 1).forEach(group -> merged.add(mean(group, place)));
        return groups;
    }

    private static boolean near(Vector3 a, Vector3 b, double tolerance) {
        return Math.abs(a.x() - b.x()) <= tolerance && a.minus(b).length() <= tolerance;
    }

    private static <T> Vector3 mean(List<T> group, Function<T, Vector3> vector) {
        return group.stream().map(vector).reduce(Vector3::plus).orElseThrow().times(1.0 / group.size());
    }
}
