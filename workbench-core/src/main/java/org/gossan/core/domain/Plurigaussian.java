package org.gossan.core.domain;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.gossan.core.data.Bounds;
import org.gossan.core.data.Locations;
import org.gossan.core.data.RealisationSink;
import org.gossan.core.geometry.Search;
import org.gossan.core.kriging.DefaultSearch;
import org.gossan.core.simulation.FieldBatch;
import org.gossan.core.simulation.GaussianField;
import org.gossan.core.simulation.Seed;
import org.gossan.core.simulation.Slabs;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Progress;
import org.gossan.core.task.Wording;
import org.jspecify.annotations.Nullable;

/**
 * Plurigaussian simulation. For each field, Gaussian values that respect the logged codes are drawn at the samples, and
 * the field is simulated by turning bands through them. The rule then turns the fields into domains.
 */
public final class Plurigaussian {
    /** The most sweeps of the sampler, unless more are asked for. Most fields converge in 100 or 200. */
    public static final int SWEEPS = 800;

    /** Sampling at one sample takes about as long as simulating this many targets. It only paces the progress. */
    private static final double TARGETS_A_SAMPLE = 20;

    private final Truncation truncation;
    private final Map<String, LoggedField> fields = new LinkedHashMap<>();
    private final int sweeps;

    private Plurigaussian(
            PlurigaussianModel model, @Nullable Logs logs, Function<String, Search> searches, int sweeps, Seed seed) {
        truncation = model.truncation();
        this.sweeps = sweeps;
        for (String name : truncation.rule().fields()) {
            fields.put(name, new LoggedField(model, name, logs, searches.apply(name), seed));
        }
    }

    public static Plurigaussian unconditional(PlurigaussianModel model, Seed seed) {
        return new Plurigaussian(model, null, field -> Search.everything(), SWEEPS, seed);
    }

    /** Conditioned on logs, with a search for each field's name. */
    public static Plurigaussian conditioned(
            PlurigaussianModel model, Logs logs, Function<String, Search> searches, int sweeps, Seed seed) {
        checkCodes(model.truncation().rule(), logs.codes());
        checkProportions(model.truncation(), logs.honouredCodes());
        return new Plurigaussian(model, logs, searches, sweeps, seed);
    }

    /** Refuses logged codes that the rule has no place for. */
    public static void checkCodes(Rule rule, List<String> logged) {
        List<String> outside =
                logged.stream().filter(code -> !rule.codes().contains(code)).toList();
        if (!outside.isEmpty()) {
            throw new InputException("The samples have codes that are not in the rule: " + Wording.list(outside, 20)
                    + ". Add them to the rule, or filter them out of the samples.");
        }
    }

    /** Refuses logged codes whose proportion leaves them no room. */
    public static void checkProportions(Truncation truncation, List<String> logged) {
        for (String code : logged) {
            if (truncation.proportion(code) < 1e-6) {
                throw new InputException("'" + code + "' is logged, so it needs a proportion of at least a millionth.");
            }
        }
    }

    /** The default search among the samples that bound a field. */
    public static Search defaultSearch(PlurigaussianModel model, String field, Logs logs, Bounds targets) {
        int[] samples = logs.bounding(model.truncation(), field);
        return DefaultSearch.of(
                logs.points().select(samples),
                Arrays.stream(samples).map(logs::hole).toArray(),
                model.field(field),
                targets);
    }

    /**
     * How a simulation went.
     *
     * @param unreached the number of targets at which the highest field with samples found none
     * @param rHats each field's split R-hat, in the rule's order. Below 1.1, the sampler has forgotten where it started.
     */
    public record Remarks(int unreached, double[] rHats) {}

    /** Makes the first so many realisations, and counts the domains in them. */
    public DomainTally simulate(Locations target, int count, RealisationSink sink, Progress progress) {
        DomainTally tally = new DomainTally(truncation.codes(), target.size(), count);
        RealisationSink counting = (realisation, firstRow, values, rows) -> {
            for (int i = 0; i < rows; i++) {
                tally.count((int) values[i], firstRow + i);
            }
            sink.write(realisation, firstRow, values, rows);
        };
        simulate(target, 0, count, counting, progress);
        return tally;
    }

    /** Writes so many realisations from the first, which counts from 0, as indices into {@link Truncation#codes}. */
    public Remarks simulate(Locations target, int first, int count, RealisationSink sink, Progress progress) {
        if (count < 1 || first + count > DomainTally.MOST_REALISATIONS) {
            throw new InputException(
                    count + " realisations is outside the limits of 1 and " + DomainTally.MOST_REALISATIONS + ".");
        }
        fields.values().forEach(field -> field.check(target));
        double sampling = fields.values().stream()
                .mapToDouble(field -> field.samples() * TARGETS_A_SAMPLE)
                .sum();
        double share = sampling / (1 + sampling + (double) fields.size() * target.size());
        int unreached = 0;
        for (int done = 0; done < count; done += GaussianField.BATCH) {
            int size = Math.min(GaussianField.BATCH, count - done);
            Progress part = progress.part(done / (double) count, (done + size) / (double) count);
            LoggedField.Turn turn = new LoggedField.Turn(
                    first + done,
                    size,
                    sweeps,
                    (first + done + size) % GaussianField.BATCH == 0 || done + size < count,
                    sink);
            unreached = truncate(batches(turn, part.part(0, share)), target, turn, part.part("simulating", share, 1));
        }
        return new Remarks(
                unreached,
                fields.values().stream().mapToDouble(LoggedField::rHat).toArray());
    }

    /** A batch for each field, in the rule's order. */
    private FieldBatch[] batches(LoggedField.Turn turn, Progress progress) {
        List<String> names = List.copyOf(fields.keySet());
        List<LoggedField> all = List.copyOf(fields.values());
        FieldCorrelation pair = truncation.correlation().orElse(null);
        FieldBatch[] batches = new FieldBatch[all.size()];
        for (int f = 0; f < batches.length; f++) {
            Progress own = progress.part(
                    "fitting " + names.get(f) + " to the logs",
                    f / (double) batches.length,
                    (f + 1.0) / batches.length);
            if (pair != null && pair.first().equals(names.get(f))) {
                int second = names.indexOf(pair.second());
                List<FieldBatch> both = all.get(f).batches(all.get(second), pair, turn, own);
                batches[f] = both.get(0);
                batches[second] = both.get(1);
            } else if (pair == null || !pair.second().equals(names.get(f))) {
                batches[f] = all.get(f).batch(turn, own);
            }
        }
        return batches;
    }

    private int truncate(FieldBatch[] batches, Locations target, LoggedField.Turn turn, Progress progress) {
        Slabs slabs = Slabs.of(target);
        AtomicInteger alone = new AtomicInteger();
        // A lower field rightly has no samples in other domains' ground.
        int highest = (int) fields.values().stream()
                .takeWhile(field -> field.samples() == 0)
                .count();
        progress.forEach(slabs.count(), () -> {
            SlabCodes worker = new SlabCodes(truncation, batches, target, slabs, turn.count(), progress);
            return slab -> alone.addAndGet((int) turn.once("slab " + slab, () -> {
                int[] unreached = worker.write(slab, turn);
                return new float[] {highest < unreached.length ? unreached[highest] : 0};
            })[0]);
        });
        return alone.get();
    }
}
