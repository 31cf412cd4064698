package org.gossan.core.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Column;
import org.gossan.core.data.NumberColumn;
import org.gossan.core.io.FileFailure;
import org.gossan.core.workflow.settings.Json;

/**
 * A run of little-endian values in one of a result's files, or in a piece's, which is named as piece/file. No file is held
 * open, so results can be deleted on Windows.
 *
 * @param finished whether the file has its checksums yet
 */
record StoredArray(String file, long offset, Encoding encoding, boolean finished) {
    /** How one value is stored. */
    enum Encoding {
        DOUBLE(8),
        FLOAT(4),
        INT(4),
        BYTE(1);

        private final int bytes;

        Encoding(int bytes) {
            this.bytes = bytes;
        }

        int bytes() {
            return bytes;
        }

        ByteBuffer buffer(int count) {
            return ByteBuffer.allocate(count * bytes).order(ByteOrder.LITTLE_ENDIAN);
        }

        ByteBuffer encode(double[] values) {
            if (this == DOUBLE) {
                ByteBuffer buffer = buffer(values.length);
                buffer.asDoubleBuffer().put(values);
                return buffer;
            }
            float[] floats = new float[values.length];
            for (int i = 0; i < floats.length; i++) {
                floats[i] = (float) values[i];
            }
            return encode(floats, floats.length);
        }

        /** Realisations are floats, or codes that fit in a byte. */
        ByteBuffer encode(float[] values, int count) {
            if (this == FLOAT) {
                ByteBuffer buffer = buffer(count);
                buffer.asFloatBuffer().put(values, 0, count);
                return buffer;
            }
            byte[] codes = new byte[count];
            for (int i = 0; i < count; i++) {
                codes[i] = (byte) values[i];
            }
            return ByteBuffer.wrap(codes);
        }

        ByteBuffer encode(int[] indices) {
            if (this == INT) {
                ByteBuffer buffer = buffer(indices.length);
                buffer.asIntBuffer().put(indices);
                return buffer;
            }
            byte[] codes = new byte[indices.length];
            for (int i = 0; i < codes.length; i++) {
                codes[i] = (byte) indices[i];
            }
            return ByteBuffer.wrap(codes);
        }

        void get(ByteBuffer buffer, double[] values, int start, int count) {
            switch (this) {
                case DOUBLE -> buffer.asDoubleBuffer().get(values, start, count);
                case FLOAT -> {
                    float[] floats = new float[count];
                    buffer.asFloatBuffer().get(floats);
                    for (int i = 0; i < count; i++) {
                        values[start + i] = floats[i];
                    }
                }
                case INT, BYTE -> throw new IllegalArgumentException("Codes are not numbers");
            }
        }

        void get(ByteBuffer buffer, int[] values, int start, int count) {
            if (this == BYTE) {
                byte[] codes = new byte[count];
                buffer.get(0, codes);
                for (int i = 0; i < count; i++) {
                    values[start + i] = codes[i];
                }
                return;
            }
            for (int i = 0; i < count; i++) {
                values[start + i] =
                        this == INT ? buffer.getInt(Integer.BYTES * i) : (int) buffer.getDouble(Double.BYTES * i);
            }
        }
    }

    static final int SLAB = 1 << 16;

    static StoredArray fromJson(JsonNode json) {
        String file = json.required("file").asText();
        if (!file.matches("([a-f0-9-]+/)?[a-z0-9-]+\\.bin")) {
            throw new IllegalArgumentException("A result names a file outside its folder");
        }
        return new StoredArray(
                file,
                json.required("offset").asLong(),
                Encoding.valueOf(json.required("encoding").asText()),
                true);
    }

    ObjectNode toJson() {
        return Json.object().put("file", file).put("offset", offset).put("encoding", encoding.name());
    }

    double[] numbers(Path folder, int from, int to) {
        double[] values = new double[to - from];
        read(
                folder,
                from,
                to,
                (buffer, start) -> encoding.get(buffer, values, start, buffer.limit() / encoding.bytes()));
        return values;
    }

    int[] indices(Path folder, int from, int to) {
        int[] values = new int[to - from];
        read(
                folder,
                from,
                to,
                (buffer, start) -> encoding.get(buffer, values, start, buffer.limit() / encoding.bytes()));
        return values;
    }

    /** The stored values as a column: of codes if they are whole, of numbers otherwise. */
    Column column(Path folder, String name, List<String> codes, int rows) {
        return encoding == Encoding.INT || encoding == Encoding.BYTE
                ? CodeColumn.from(name, codes, rows, (from, to) -> indices(folder, from, to))
                : NumberColumn.from(name, rows, encoding == Encoding.FLOAT, (from, to) -> numbers(folder, from, to));
    }

    /** Where a row starts in the file. */
    long position(int row) {
        return offset + (long) row * encoding.bytes();
    }

    private void read(Path folder, int from, int to, ObjIntConsumer<ByteBuffer> taker) {
        Path path = file.contains("/") ? folder.resolveSibling(file) : folder.resolve(file);
        try (FileChannel channel = FileChannel.open(path)) {
            for (int start = from; start < to; start += SLAB) {
                int count = Math.min(SLAB, to - start) * encoding.bytes();
                ByteBuffer buffer = finished
                        ? Checksums.checked(channel, position(start), count)
                        : Checksums.read(channel, position(start), count);
                if (buffer == null) {
                    throw ResultStore.discard(path.resolveSibling(""));
                }
                taker.accept(buffer.order(ByteOrder.LITTLE_ENDIAN), start - from);
            }
        } catch (IOException e) {
            throw FileFailure.reading(path, e);
        }
    }
}
