package org.gossan.core.workflow;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.gossan.core.data.Column;
import org.gossan.core.data.RealisationSink;
import org.gossan.core.io.FileFailure;
import org.jspecify.annotations.Nullable;

/** Realisations that go straight to the result's folder as they are made. */
public final class StoredRealisations implements RealisationSink {
    private final Path folder;
    private final FileChannel channel;
    private final int first;
    private final List<StoredArray> arrays;
    private final List<Column> columns;
    private final @Nullable Journal journal;

    StoredRealisations(
            Path folder,
            FileChannel channel,
            int first,
            List<StoredArray> arrays,
            List<Column> columns,
            @Nullable Journal journal) {
        this.folder = folder;
        this.channel = channel;
        this.first = first;
        this.arrays = arrays;
        this.columns = columns;
        this.journal = journal;
    }

    @Override
    public void write(int realisation, int firstRow, float[] values, int count) {
        Objects.checkFromIndexSize(
                firstRow, count, columns.get(realisation - first).size());
        StoredArray array = arrays.get(realisation - first);
        ByteBuffer bytes = array.encoding().encode(values, count);
        try {
            Checksums.write(channel, array.position(firstRow), bytes);
            if (journal != null) {
                journal.wrote(array.file(), array.position(firstRow), bytes);
            }
        } catch (IOException e) {
            throw FileFailure.writing(folder, e);
        }
    }

    @Override
    public float[] once(String task, Supplier<float[]> work) {
        try {
            return journal == null ? work.get() : journal.once(task, work);
        } catch (IOException e) {
            throw FileFailure.writing(folder, e);
        }
    }

    /** The realisations that there is room for, as V_k, to put in the result. */
    public List<Column> columns() {
        return columns;
    }
}
