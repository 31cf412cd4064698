package org.gossan.core.domain;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.gossan.core.data.Locations;
import org.gossan.core.simulation.FieldBatch;
import org.gossan.core.simulation.Slabs;
import org.gossan.core.task.Progress;

/** Simulates the fields of a rule on one slab after another, and truncates them into codes. It belongs to one thread. */
final class SlabCodes {
    private final Truncation truncation;
    private final List<FieldBatch.Worker> fields;
    private final Slabs slabs;
    private final IntFunction<Thresholds> thresholds;
    private final Thresholds rule;

    /** By field, realisation and place. */
    private final float[][][] values;

    /** By threshold and place. */
    private final float[][] cuts;

    private final float[][] codes;

    SlabCodes(
            Truncation truncation, FieldBatch[] batches, Locations target, Slabs slabs, int count, Progress progress) {
        this.truncation = truncation;
        this.slabs = slabs;
        fields = Arrays.stream(batches)
                .map(batch -> batch.worker(target, progress))
                .toList();
        values = Stream.generate(() -> slabs.buffer(count))
                .limit(Math.max(1, batches.length))
                .toArray(float[][][]::new);
        thresholds = truncation.thresholdsAt(target);
        rule = new Thresholds(truncation.rule(), null);
        codes = slabs.buffer(truncation.codes().size());
        cuts = slabs.buffer(truncation.codes().size() - 1);
    }

    /** Gives for each field the number of targets that needed it and had no sample of it in reach. */
    int[] write(int slab, LoggedField.Turn turn) {
        int from = slabs.from(slab);
        int rows = slabs.to(slab) - from;
        for (int i = 0; i < rows; i++) {
            thresholds.apply(from + i).copyCuts(cuts, i);
        }
        int[] unreached = new int[fields.size()];
        for (int f = 0; f < unreached.length; f++) {
            BitSet wanted = new BitSet();
            if (truncation.correlation().isPresent()) {
                wanted.set(0, rows);
            } else {
                wanted = rule.needing(f, cuts, values, rows);
            }
            unreached[f] =
                    fields.get(f).simulate(from, from + rows, wanted, values[f]).cardinality();
        }
        truncation.correlation().ifPresent(pair -> mix(pair, rows));
        for (int k = 0; k < turn.count(); k++) {
            rule.codes(cuts, values, k, rows, codes);
            turn.sink().write(turn.first() + k, from, codes[0], rows);
        }
        return unreached;
    }

    /** Turns the second field's own part into the field itself. */
    private void mix(FieldCorrelation pair, int rows) {
        float[][] first = values[truncation.rule().fields().indexOf(pair.first())];
        float[][] second = values[truncation.rule().fields().indexOf(pair.second())];
        double own = pair.own();
        for (int k = 0; k < first.length; k++) {
            for (int i = 0; i < rows; i++) {
                second[k][i] = (float) (pair.coefficient() * first[k][i] + own * second[k][i]);
            }
        }
    }
}
