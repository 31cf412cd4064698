package org.gossan.core.io;

import java.util.List;
import java.util.Locale;

/** What a table holds. */
public enum TableKind {
    COLLAR,
    SURVEY,
    INTERVALS,
    POINTS,
    BLOCKS;

    /** The roles that such a table's columns can have. */
    public List<Role> roles() {
        return switch (this) {
            case COLLAR -> List.of(Role.HOLE, Role.X, Role.Y, Role.Z, Role.AZIMUTH, Role.DIP, Role.LENGTH);
            case SURVEY -> List.of(Role.HOLE, Role.DEPTH, Role.AZIMUTH, Role.DIP);
            case INTERVALS -> List.of(Role.HOLE, Role.FROM, Role.TO);
            case POINTS -> List.of(Role.HOLE, Role.X, Role.Y, Role.Z);
            case BLOCKS -> List.of(Role.X, Role.Y, Role.Z, Role.X_SIZE, Role.Y_SIZE, Role.Z_SIZE);
        };
    }

    /** The roles that it cannot do without. */
    List<Role> needs() {
        return switch (this) {
            case COLLAR -> List.of(Role.HOLE, Role.X, Role.Y, Role.Z);
            case SURVEY, INTERVALS -> roles();
            case POINTS, BLOCKS -> List.of(Role.X, Role.Y);
        };
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
