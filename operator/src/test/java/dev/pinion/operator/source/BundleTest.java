package dev.pinion.operator.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BundleTest {
    @TempDir
    Path scratch;

    @Test
    void laterLayersReplaceAndRemove() throws IOException {
        extract("a/kept", "a/gone", "b/old");
        extract("a/.wh.gone", "b/new", "b/.wh..wh..opq");
        try (var files = Files.walk(scratch)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> scratch.relativize(file).toString()))
                    .containsExactlyInAnyOrder("source/a/kept", "source/b/new");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside", "link>.. link/outside", ".wh..."})
    void nothingOutsideTheFolderIsTouched(String entries) {
        assertThatThrownBy(() -> extract(entries.split(" ", -1))).hasMessageContaining("leads out of it");
        assertThat(scratch.toFile().list()).containsExactly("source");
    }

    /** A > makes a link. */
    private void extract(String... entries) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var tar = new TarArchiveOutputStream(bytes)) {
            for (var text : entries) {
                var parts = text.split(">", -1);
                var entry = new TarArchiveEntry(
                        parts[0], parts.length > 1 ? TarArchiveEntry.LF_SYMLINK : TarArchiveEntry.LF_NORMAL);
                entry.setLinkName(parts.length > 1 ? parts[1] : "");
                tar.putArchiveEntry(entry);
                tar.closeArchiveEntry();
            }
        }
        Bundle.extract(new ByteArrayInputStream(bytes.toByteArray()), scratch.resolve("source"));
    }
}
