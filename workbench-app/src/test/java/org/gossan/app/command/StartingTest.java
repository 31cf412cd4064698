package org.gossan.app.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StartingTest {
    /** The launchers hide a failure of it, and would only start more slowly. */
    @Test
    void theRehearsalSucceeds(@TempDir Path folder) throws IOException {
        assertThat(Rehearsal.play(folder)).isZero();
        assertThat(Files.readAllLines(folder.resolve("krige.csv"))).hasSize(1 + 40 * 40 * 20);
    }
}
