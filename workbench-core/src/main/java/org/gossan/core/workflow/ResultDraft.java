package org.gossan.core.workflow;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Column;
import org.gossan.core.data.NumberColumn;
import org.gossan.core.io.FileFailure;
import org.gossan.core.io.SafeFile;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Progress;
import org.gossan.core.workflow.settings.Json;
import org.jspecify.annotations.Nullable;

/** A result being written, in a temporary folder. Unless it is finished, that is deleted, or kept if it has a journal. */
final class ResultDraft implements AutoCloseable {
    private static final String COLUMNS = "columns.bin";

    private final Path folder;
    private final @Nullable Journal journal;
    private final Map<String, FileChannel> files = new LinkedHashMap<>();
    private final IdentityHashMap<Column, StoredArray> stored = new IdentityHashMap<>();
    private long end;

    ResultDraft(Path folder) throws IOException {
        this(Files.createDirectories(folder), null);
    }

    private ResultDraft(Path folder, @Nullable Journal journal) {
        this.folder = folder;
        this.journal = journal;
    }

    /** Takes up whatever an earlier run left in that folder. */
    static ResultDraft resuming(Path folder, Progress progress) throws IOException {
        if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            Files.deleteIfExists(folder);
        }
        Files.createDirectories(folder);
        Files.deleteIfExists(folder.resolve(COLUMNS));
        return new ResultDraft(folder, new Journal(folder, progress));
    }

    /** Room for so many realisations of each variable, from the first, which counts from 0. */
    List<StoredRealisations> realisations(Simulation job, int first, int count) {
        List<StoredRealisations> sinks = new ArrayList<>();
        for (Simulation.Variable variable : job.variables()) {
            if (variable.codes().size() > Byte.MAX_VALUE) {
                throw new InputException(variable.codes().size() + " codes pass the limit of " + Byte.MAX_VALUE
                        + " in a simulation. Group them first.");
            }
            String file = fileOf(files.size());
            List<StoredArray> arrays = IntStream.range(0, count)
                    .mapToObj(k -> array(file, variable, job.rows(), k, false))
                    .toList();
            List<Column> columns = IntStream.range(0, count)
                    .mapToObj(k -> column(arrays.get(k), variable, job.rows(), first + k))
                    .toList();
            try {
                // A resumed file may have been given its checksums already.
                FileChannel channel = open(file).truncate(arrays.get(count - 1).position(job.rows()));
                sinks.add(new StoredRealisations(folder, channel, first, arrays, columns, journal));
            } catch (IOException e) {
                throw FileFailure.writing(folder, e);
            }
        }
        return sinks;
    }

    /** A realisation in a stored piece, which starts with the first. The result will point to it, and hold no copy. */
    Column borrow(String piece, Simulation job, int variable, int first, int realisation) {
        Simulation.Variable which = job.variables().get(variable);
        return column(
                array(piece + "/" + fileOf(variable), which, job.rows(), realisation - first, true),
                which,
                job.rows(),
                realisation);
    }

    private static String fileOf(int variable) {
        return "realisations-" + variable + ".bin";
    }

    private static StoredArray array(String file, Simulation.Variable variable, int rows, int place, boolean finished) {
        return new StoredArray(file, (long) place * rows * variable.encoding().bytes(), variable.encoding(), finished);
    }

    private Column column(StoredArray array, Simulation.Variable variable, int rows, int realisation) {
        Column column = array.column(folder, variable.name() + "_" + (realisation + 1), variable.codes(), rows);
        stored.put(column, array);
        return column;
    }

    /** Writes a column, unless it is on disk already. */
    StoredArray store(Column column, Progress progress) throws IOException {
        StoredArray known = stored.get(column);
        if (known != null) {
            return known;
        }
        StoredArray array = new StoredArray(COLUMNS, end, encoding(column), false);
        FileChannel channel = open(COLUMNS);
        for (int from = 0; from < column.size(); from += StoredArray.SLAB) {
            progress.checkCancelled();
            int to = Math.min(column.size(), from + StoredArray.SLAB);
            Checksums.write(
                    channel,
                    array.position(from),
                    column instanceof CodeColumn codes
                            ? array.encoding().encode(codes.toArray(from, to))
                            : array.encoding().encode(((NumberColumn) column).toArray(from, to)));
        }
        end = array.position(column.size());
        return array;
    }

    private static StoredArray.Encoding encoding(Column column) {
        if (column instanceof CodeColumn codes) {
            return codes.codes().size() <= Byte.MAX_VALUE ? StoredArray.Encoding.BYTE : StoredArray.Encoding.INT;
        }
        return ((NumberColumn) column).isSinglePrecision() ? StoredArray.Encoding.FLOAT : StoredArray.Encoding.DOUBLE;
    }

    /** Adds their checksums to the files, closes them, and gives each one's size. Files that the result does not use are deleted. */
    ObjectNode seal(Set<String> used, Progress progress) throws IOException {
        ObjectNode sizes = Json.object();
        for (Map.Entry<String, FileChannel> file : files.entrySet()) {
            try (FileChannel channel = file.getValue()) {
                if (used.contains(file.getKey())) {
                    Checksums.append(channel, progress);
                    channel.force(false);
                    sizes.put(file.getKey(), channel.size());
                }
            }
            if (!used.contains(file.getKey())) {
                Files.delete(folder.resolve(file.getKey()));
            }
        }
        if (journal != null) {
            journal.delete();
        }
        return sizes;
    }

    Path folder() {
        return folder;
    }

    private FileChannel open(String file) throws IOException {
        FileChannel channel = files.get(file);
        if (channel == null) {
            channel = FileChannel.open(
                    folder.resolve(file),
                    StandardOpenOption.CREATE,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS);
            files.put(file, channel);
        }
        return channel;
    }

    @Override
    public void close() throws IOException {
        for (FileChannel channel : files.values()) {
            channel.close();
        }
        if (journal == null) {
            SafeFile.delete(folder);
        } else {
            journal.close();
        }
    }
}
