package org.gossan.core.potential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.gossan.core.data.Points;
import org.gossan.core.data.Vector3;
import org.gossan.core.geometry.Ellipsoid;
import org.gossan.core.potential.Increments.Difference;
import org.gossan.core.simulation.Seed;
import org.gossan.core.simulation.SmoothField;
import org.gossan.core.statistics.Distribution;
import org.gossan.core.task.Progress;
import org.gossan.core.variogram.Shape;
import org.gossan.core.variogram.Structure;
import org.gossan.core.variogram.VariogramModel;
import org.junit.jupiter.api.Test;

class PotentialFieldTest {
    private static final Vector3 SITE = new Vector3(512_000, 7_541_000, 2600);
    private static final Progress QUIET = Progress.silent();
    private static final VariogramModel NESTED = VariogramModel.of(
            0,
            new Structure(Shape.CUBIC, 300, Ellipsoid.of(260, 180, 120, 70, 10, -25)),
            new Structure(Shape.CUBIC, 6000, Ellipsoid.of(900, 500, 400, 20, -15, 30)));

    private final Random random = new Random(11);
    private final List<Gradient> gradients = List.of(
            new Gradient(SITE.plus(new Vector3(30, -80, 20)), Vector3.direction(40, 70)),
            new Gradient(SITE.plus(new Vector3(-90, 60, -5)), Vector3.direction(250, 60)));

    @Test
    void twoInterfacesAreTheCokrigingOfIncrements() {
        List<Contact> contacts = Stream.concat(sheet(0, 0, 9), sheet(1, 45, 7)).toList();
        List<ToDoubleFunction<Vector3>> drift = List.of(
                p -> p.minus(SITE).x() / 100,
                p -> p.minus(SITE).y() / 100,
                p -> p.minus(SITE).z() / 100,
                p -> Math.pow(p.minus(SITE).z() / 100, 2));
        Increments reference = new Increments(NESTED, drift, contacts, gradients);
        List<Vector3> places = Stream.generate(() -> somewhere(80)).limit(40).toList();
        Succession.Estimate estimate = solve(2, contacts, List.of(), new FieldModel(NESTED, 1, 2, 0), 0)
                .estimate(Points.of(places), true, QUIET);
        for (int row = 0; row < places.size(); row++) {
            for (int level = 0; level < 2; level++) {
                Difference height =
                        new Difference(places.get(row), contacts.get(9 * level).place(), 1);
                double variance = reference.covariance(height, height);
                assertThat((double) estimate.heights()[level][row]).isCloseTo(reference.mean(height), within(0.02));
                assertThat((double) estimate.variances()[level][row]).isCloseTo(variance, within(1e-3 * variance));
            }
            Vector3 north = new Vector3(0, 0.05, 0);
            assertThat((double) estimate.gradients()[0][1][row])
                    .isCloseTo(
                            reference.mean(new Difference(
                                    places.get(row).plus(north), places.get(row).minus(north), 10)),
                            within(1e-3));
        }
    }

    /** Close points down one hole are what a Gibbs sampler gets wrong. */
    @Test
    void controlPointsGiveWhatExactRejectionGives() {
        List<Contact> contacts = sheet(0, 0, 8).toList();
        Increments reference = new Increments(NESTED, List.of(), contacts, gradients);
        List<Control> controls = new ArrayList<>();
        IntStream.range(0, 6)
                .forEach(i -> controls.add(Control.at(SITE.plus(new Vector3(190, 170, 12 - 3 * i)), true)));
        controls.add(Control.at(SITE.plus(new Vector3(-200, -150, -15)), false));
        List<Vector3> places = Stream.concat(
                        controls.stream().map(Control::place),
                        Stream.of(new Vector3(170, 150, 25), new Vector3(230, 120, 10), new Vector3(-170, -160, -20))
                                .map(SITE::plus))
                .toList();
        List<Difference> heights = places.stream()
                .map(p -> new Difference(p, contacts.get(0).place(), 1))
                .toList();
        MultivariateNormalDistribution law = new MultivariateNormalDistribution(
                new Well19937c(5),
                heights.stream().mapToDouble(reference::mean).toArray(),
                IntStream.range(0, heights.size())
                        .mapToObj(i -> IntStream.range(0, heights.size())
                                .mapToDouble(j ->
                                        reference.covariance(heights.get(Math.min(i, j)), heights.get(Math.max(i, j))))
                                .toArray())
                        .toArray(double[][]::new));
        List<double[]> kept = Stream.generate(law::sample)
                .filter(draw -> IntStream.range(0, controls.size())
                        .allMatch(i -> draw[i] < 0 == controls.get(i).inside()))
                .limit(10_000)
                .toList();
        Succession.Estimate estimate = solve(1, contacts, controls, new FieldModel(NESTED, 0, 0, 0), 0)
                .estimate(Points.of(places), false, QUIET);
        for (int i = 0; i < places.size(); i++) {
            int row = i;
            Distribution exact =
                    Distribution.of(kept.stream().mapToDouble(draw -> draw[row]).toArray());
            assertThat((double) estimate.heights()[0][row]).isCloseTo(exact.mean(), within(0.12 * exact.deviation()));
            assertThat(Math.sqrt(estimate.variances()[0][row]))
                    .isCloseTo(exact.deviation(), within(0.06 * exact.deviation()));
            assertThat((double) estimate.probabilities()[0][row])
                    .isCloseTo(kept.stream().filter(draw -> draw[row] < 0).count() / 1e4, within(0.025));
        }
    }

    @Test
    void realisationsHonourTheDataAndAverageToTheProbabilities() {
        int count = 400;
        List<Contact> contacts = Stream.concat(sheet(0, 0, 7), sheet(1, 60, 6)).toList();
        Vector3 pinned = SITE.plus(new Vector3(190, -170, 30));
        Succession layers =
                solve(2, contacts, List.of(Control.at(pinned, true)), new FieldModel(NESTED, 1, 0, 0), count);
        Vector3 above = gradients.get(0).vector();
        Points places = Points.of(Stream.concat(
                        Stream.of(pinned),
                        Stream.generate(() -> somewhere(70).plus(above)).limit(30))
                .toList());
        double[][] shares = new double[3][places.size()];
        layers.simulate(
                places,
                0,
                count,
                (k, first, values, rows) ->
                        IntStream.range(0, rows).forEach(i -> shares[(int) values[i]][first + i] += 1.0 / count),
                null,
                Progress.silent(1));
        float[][] expected = layers.estimate(places, false, QUIET).probabilities();
        assertThat(shares[0][0]).isCloseTo(1, within(1e-9));
        assertThat(Arrays.stream(shares[1])
                        .filter(share -> share > 0.1 && share < 0.9)
                        .count())
                .isGreaterThan(5);
        for (int domain = 0; domain < 3; domain++) {
            for (int row = 0; row < places.size(); row++) {
                double p = expected[domain][row];
                assertThat(shares[domain][row]).isCloseTo(p, within(0.01 + 4 * Math.sqrt(p * (1 - p) / count)));
            }
        }
    }

    @Test
    void withholdingAGroupIsSolvingWithoutIt() {
        FieldModel model = new FieldModel(NESTED, 1, 0, 0);
        List<Contact> contacts = sheet(0, 0, 12)
                .map(c -> new Contact(
                        c.place(), 0, new Vector3(0, 0, 1), c.place().x() > SITE.x() + 40 ? "east" : ""))
                .toList();
        Evidence evidence = Evidence.of(1, contacts, gradients, List.of(), null);
        Vector3 place = somewhere(30);
        Withheld withheld = Withheld.of(evidence, model, List.of(Equation.height(place, 0, 0, 0, "east")), QUIET)
                .orElseThrow();
        Evidence rest = evidence.only(group -> !group.equals("east"));
        Succession.Estimate without = new Succession(List.of(PotentialField.of(rest, model, 0, new Seed(1), QUIET)))
                .estimate(Points.of(List.of(place)), false, QUIET);
        assertThat(rest.contacts().size()).isLessThan(11);
        assertThat(withheld.means()[0]).isCloseTo(without.heights()[0][0], within(1e-3));
        assertThat(withheld.variances()[0]).isCloseTo(without.variances()[0][0], within(1e-2));
    }

    /** Honoured exactly, a contact a centimetre above another would turn the surface on end. */
    @Test
    void nearlyCoincidentContactsChangeNothing() {
        List<Contact> contacts = sheet(0, 0, 10).toList();
        List<Contact> twinned = Stream.concat(
                        contacts.stream(),
                        Stream.of(0.0, 1e-5, 0.01)
                                .map(gap -> Contact.at(contacts.get(3).place().plus(new Vector3(0, 0, gap)))))
                .toList();
        Points places = Points.of(Stream.generate(() -> somewhere(50)).limit(20).toList());
        FieldModel model = new FieldModel(NESTED, 1, 0, 0);
        double[] expected = solve(1, contacts, List.of(), model, 0).heights(places, QUIET)[0];
        assertThat(solve(1, twinned, List.of(), model, 0).heights(places, QUIET)[0])
                .containsExactly(expected, within(0.02));
        Evidence unmerged = Evidence.of(1, twinned, gradients, List.of(), 0.0);
        assertThat(PotentialField.of(unmerged, model, 0, new Seed(1), QUIET).heights(unmerged.places(), QUIET)[0][0])
                .isCloseTo(0, within(0.05));
    }

    @Test
    void aNuggetLetsTheSurfacePassBetweenContacts() {
        List<Contact> contacts =
                List.of(Contact.at(SITE.plus(new Vector3(0, 0, 2))), Contact.at(SITE.plus(new Vector3(0, 0, -2))));
        VariogramModel rough = VariogramModel.of(1e4, new Structure(Shape.CUBIC, 100, Ellipsoid.sphere(500)));
        Evidence evidence =
                Evidence.of(1, contacts, List.of(new Gradient(SITE, new Vector3(0, 0, 1))), List.of(), null);
        assertThat(PotentialField.of(evidence, new FieldModel(rough, 1, 0, 0), 0, new Seed(1), QUIET)
                        .heights(Points.of(List.of(SITE, contacts.get(0).place())), QUIET)[0])
                .containsExactly(new double[] {0, 2}, within(0.01));
    }

    @Test
    void theVariogramsOfManyGradientsGiveTheirFieldsAnisotropy() {
        Structure truth = new Structure(Shape.CUBIC, 150, Ellipsoid.of(330, 110, 110, 90, 0, 0));
        SmoothField field = new SmoothField(List.of(truth), new Seed(4), 0, 1);
        List<Gradient> many = Stream.generate(() -> somewhere(150))
                .limit(150)
                .map(place -> {
                    double[] near = field.at(
                            0,
                            place,
                            Stream.concat(Equation.AXES.stream().map(a -> a.times(0.01)), Stream.of(Vector3.ZERO))
                                    .toList());
                    return new Gradient(
                            place,
                            new Vector3(near[0] - near[3], near[1] - near[3], near[2] - near[3] + 0.01).times(100));
                })
                .toList();
        ModelChoice.Chosen chosen = ModelChoice.of(
                Evidence.of(1, List.of(Contact.at(SITE)), many, List.of(), null),
                null,
                false,
                new ModelChoice.Fixed(1, 0, null),
                QUIET);
        assertThat(chosen.source()).isEqualTo(ModelChoice.Source.GRADIENT_VARIOGRAMS);
        for (Vector3 lag : List.of(new Vector3(30, 0, 0), new Vector3(0, 10, 0), new Vector3(0, 0, 10))) {
            assertThat(chosen.model().covariance().variogram(lag.x(), lag.y(), lag.z())
                            / (truth.sill() - truth.covariance(lag.x(), lag.y(), lag.z())))
                    .isBetween(0.6, 1.6);
        }
    }

    private Succession solve(
            int levels, List<Contact> contacts, List<Control> controls, FieldModel model, int realisations) {
        Evidence evidence = Evidence.of(levels, contacts, gradients, controls, null);
        return new Succession(List.of(PotentialField.of(evidence, model, realisations, new Seed(1), QUIET)));
    }

    private Stream<Contact> sheet(int level, double height, int count) {
        return Stream.generate(() -> somewhere(0))
                .limit(count)
                .map(p -> new Contact(
                        p.plus(new Vector3(0, 0, height + 12 * Math.sin((p.x() - SITE.x()) / 70))),
                        level,
                        Vector3.ZERO,
                        ""));
    }

    private Vector3 somewhere(double height) {
        return SITE.plus(new Vector3(
                random.nextDouble(-150, 150), random.nextDouble(-150, 150), height * random.nextDouble(-1, 1)));
    }
}
