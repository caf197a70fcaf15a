package dev.tilewright.formats.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import org.junit.jupiter.api.Test;

class DiskTest {
    @Test
    void aReaderThatRunsOutOfMemoryNamesItsFileAndTheCure() {
        assertThatThrownBy(() -> Disk.naming("huge.json", () -> new long[Integer.MAX_VALUE]))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("huge.json: reading it used up")
                .hasMessageContaining("-Xmx");
    }
}
