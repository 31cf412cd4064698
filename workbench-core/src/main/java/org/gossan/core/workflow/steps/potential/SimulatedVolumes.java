package org.gossan.core.workflow.steps.potential;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gossan.core.data.Blocks;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Column;
import org.gossan.core.statistics.Distribution;
import org.gossan.core.task.Progress;
import org.gossan.core.workflow.Plot;
import org.gossan.core.workflow.Result;

/** The volume of each domain in each realisation on blocks. */
final class SimulatedVolumes {
    /** Shares of blocks are summed in whole steps of this, so that the order of the rows does not matter. */
    private static final double STEP = 0x1p-24;

    private static final int SLAB = 1 << 16;
    private static final double SPECULATIVE = 1.25;

    private record Outcome(int domain, int realisation) {}

    private final Plan plan;
    private final double blockVolume;
    private final long[][] sums;

    SimulatedVolumes(Plan plan, Blocks blocks, int realisations) {
        this.plan = plan;
        blockVolume = blocks.grid().blockVolume();
        sums = new long[realisations][plan.codes().size()];
    }

    /** Counts each block by its share of rock. */
    void count(List<Column> realisations, IntToDoubleFunction shares, Progress progress) {
        progress.forEach(sums.length, k -> {
            CodeColumn domains = (CodeColumn) realisations.get(k);
            for (int from = 0; from < domains.size(); from += SLAB) {
                int[] found = domains.toArray(from, Math.min(domains.size(), from + SLAB));
                for (int i = 0; i < found.length; i++) {
                    sums[k][found[i]] += Math.round(shares.applyAsDouble(from + i) / STEP);
                }
            }
        });
    }

    Result addTo(Result result, String unit) {
        List<Integer> domains = IntStream.range(0, plan.meshed()).boxed().toList();
        List<Distribution> spreads = domains.stream().map(this::spread).toList();
        Listing<Integer> summary = new Listing<>(domains)
                .codes("domain", plan.codes()::get)
                .numbers("mean", domain -> spreads.get(domain).mean())
                .numbers("std_dev", domain -> spreads.get(domain).deviation());
        List<String> names = List.of("min", "p10", "q1", "p50", "q3", "p90", "max");
        double[] shares = {0, 0.1, 0.25, 0.5, 0.75, 0.9, 1};
        IntStream.range(0, shares.length)
                .forEach(i -> summary.numbers(
                        names.get(i), domain -> spreads.get(domain).quantile(shares[i])));
        List<Outcome> outcomes = domains.stream()
                .flatMap(domain -> IntStream.range(0, sums.length).mapToObj(k -> new Outcome(domain, k)))
                .toList();
        return result.withPart("volume-range", summary.table())
                .withPart(
                        "volume-realisations",
                        new Listing<>(outcomes)
                                .codes("domain", outcome -> plan.codes().get(outcome.domain))
                                .numbers("realisation", outcome -> outcome.realisation + 1)
                                .numbers("volume", outcome -> volume(outcome.realisation, outcome.domain))
                                .table())
                .withChart(Plot.of("Simulated volumes")
                        .withAxes("Domain", "Volume (" + unit + "³)")
                        .withoutZero()
                        .withCaption(
                                "Whiskers are P10 and P90, boxes the quartiles, and dots the extreme realisations.")
                        .from("volume-range")
                        .draw(Plot.Style.BOXES, "", "domain", "min", "p10", "q1", "p50", "q3", "p90", "max", "mean"));
    }

    /** The domains whose P10 is well above the volume in which they are the likeliest, given each block's likeliest. */
    List<String> speculative(int[] likeliest, IntToDoubleFunction shares) {
        double[] likely = new double[plan.codes().size()];
        IntStream.range(0, likeliest.length)
                .forEach(row -> likely[likeliest[row]] += blockVolume * shares.applyAsDouble(row));
        return IntStream.range(0, plan.host())
                .filter(domain -> spread(domain).quantile(0.1) > SPECULATIVE * likely[domain])
                .mapToObj(plan.codes()::get)
                .toList();
    }

    /** P10 to P90 of each domain. */
    String describe() {
        return IntStream.range(0, plan.meshed())
                .mapToObj(domain -> plan.codes().get(domain) + " "
                        + Meshes.amount(spread(domain).quantile(0.1)) + " to "
                        + Meshes.amount(spread(domain).quantile(0.9)))
                .collect(Collectors.joining("; "));
    }

    private Distribution spread(int domain) {
        return Distribution.of(IntStream.range(0, sums.length)
                .mapToDouble(k -> volume(k, domain))
                .toArray());
    }

    private double volume(int realisation, int domain) {
        return (double) sums[realisation][domain] * STEP * blockVolume;
    }
}
