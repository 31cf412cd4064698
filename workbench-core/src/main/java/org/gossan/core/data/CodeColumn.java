package org.gossan.core.data;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Text, such as hole names or rock types, held as indices into a list of codes. An index of -1 is missing. */
public final class CodeColumn implements Column {
    /** Gives a new array of the indices of the rows from the first up to but not including the second. */
    @FunctionalInterface
    public interface Source {
        int[] read(int from, int to);
    }

    private final String name;
    private final List<String> codes;
    private final int size;
    private final Source source;
    private final Supplier<int[]> whole;

    private CodeColumn(String name, List<String> codes, int size, Source source, Supplier<int[]> whole) {
        this.name = name;
        this.codes = List.copyOf(codes);
        this.size = size;
        this.source = source;
        this.whole = whole;
    }

    public static CodeColumn of(String name, List<String> codes, int[] indices) {
        for (int index : indices) {
            if (index < -1 || index >= codes.size()) {
                throw new IllegalArgumentException("Column " + name + " has no code " + index);
            }
        }
        return new CodeColumn(
                name, codes, indices.length, (from, to) -> Arrays.copyOfRange(indices, from, to), () -> indices);
    }

    /** One text a row, the empty one being missing. The codes are in order of first appearance. */
    public static CodeColumn of(String name, String... texts) {
        Map<String, Integer> known = new LinkedHashMap<>();
        int[] indices = new int[texts.length];
        Arrays.setAll(
                indices, row -> texts[row].isEmpty() ? -1 : known.computeIfAbsent(texts[row], text -> known.size()));
        return of(name, List.copyOf(known.keySet()), indices);
    }

    /** A column read on demand. */
    public static CodeColumn from(String name, List<String> codes, int size, Source source) {
        return new CodeColumn(name, codes, size, source, new OnDemand<>(() -> source.read(0, size)));
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int size() {
        return size;
    }

    /** The codes that the indices refer to. Some may be in no row. */
    public List<String> codes() {
        return codes;
    }

    /** The codes that some row has, in alphabetical order, which does not depend on the order of the rows. */
    public List<String> codesInUse() {
        BitSet used = new BitSet();
        Arrays.stream(whole.get()).filter(index -> index >= 0).forEach(used::set);
        return used.stream().mapToObj(codes::get).sorted().toList();
    }

    /** One index. The first call loads the whole column; {@link #slice} reads a few rows alone. */
    public int index(int row) {
        return whole.get()[row];
    }

    /** Tests whether a row has a code. */
    public IntPredicate is(String code) {
        int wanted = codes.indexOf(code);
        return row -> wanted >= 0 && index(row) == wanted;
    }

    /** A new array of all indices. */
    public int[] toArray() {
        return source.read(0, size);
    }

    /** A new array of the rows from the first up to but not including the second. */
    public int[] toArray(int from, int to) {
        Objects.checkFromToIndex(from, to, size);
        return source.read(from, to);
    }

    /** A new array of each row's place in another list of codes, or -1 if it is missing or not in that list. */
    public int[] indicesIn(List<String> others) {
        Map<String, Integer> places = new HashMap<>();
        for (int i = 0; i < others.size(); i++) {
            places.put(others.get(i), i);
        }
        int[] place =
                codes.stream().mapToInt(code -> places.getOrDefault(code, -1)).toArray();
        int[] indices = toArray();
        for (int row = 0; row < indices.length; row++) {
            indices[row] = indices[row] < 0 ? -1 : place[indices[row]];
        }
        return indices;
    }

    @Override
    public boolean isMissing(int row) {
        return index(row) < 0;
    }

    @Override
    public String text(int row) {
        int index = index(row);
        return index < 0 ? "" : codes.get(index);
    }

    @Override
    public CodeColumn renamed(String newName) {
        return new CodeColumn(newName, codes, size, source, whole);
    }

    @Override
    public CodeColumn select(int[] rows) {
        return from(name, codes, rows.length, (from, to) -> {
            int[] all = whole.get();
            return Arrays.stream(rows, from, to)
                    .map(row -> row < 0 ? -1 : all[row])
                    .toArray();
        });
    }

    @Override
    public CodeColumn slice(int from, int to) {
        return of(name, codes, toArray(from, to));
    }
}
