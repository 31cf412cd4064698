package org.gossan.core.io;

import java.util.Optional;
import java.util.stream.Stream;
import org.gossan.core.data.CodeColumn;
import org.gossan.core.data.Table;

/** Texts that a spreadsheet would run as formulas when it reads them from CSV or the clipboard. */
public final class Formulas {
    private Formulas() {}

    static boolean looksLikeOne(String text) {
        String start = text.stripLeading();
        return start.length() > 1 && "=+-@".indexOf(start.charAt(0)) >= 0 && !NumberText.isNumber(start);
    }

    /** The text, after an apostrophe if it would otherwise be run. */
    public static String disarmed(String text) {
        return looksLikeOne(text) ? "'" + text : text;
    }

    /** The first such name or code of a table. */
    static Optional<String> firstIn(Table table) {
        return table.allColumns().stream()
                .flatMap(column -> Stream.concat(
                        Stream.of(column.name()),
                        column instanceof CodeColumn coded ? coded.codes().stream() : Stream.empty()))
                .filter(Formulas::looksLikeOne)
                .findFirst();
    }
}
