package dev.pinion.operator.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFolderTest {
    @TempDir
    Path scratch;

    @Test
    void laterLayersReplaceAndRemove() throws IOException {
        extract("a/kept", "a/gone", "b/old");
        extract("a/.wh.gone", "b/new", "b/.wh..wh..opq");

        assertThat(files()).containsExactlyInAnyOrder("source/a/kept", "source/b/new");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a/.wh..wh..opq a/ a/b/ a/b/new",
                "a/ a/b/ a/b/new a/.wh..wh..opq",
                "a/b/new a/.wh..wh..opq",
                "a/b/new .wh.a"
            })
    void aWhiteoutHidesAllOfTheLowerLayersAndNothingOfItsOwn(String entries) throws IOException {
        extract("a/old", "a/b/old", "a/b/c/old", "beside");
        extract(entries.split(" ", -1));

        assertThat(files()).containsExactlyInAnyOrder("source/a/b/new", "source/beside");
    }

    @Test
    void aWhiteoutFollowsNoLink() throws IOException {
        Files.createFile(Files.createDirectory(scratch.resolve("outside")).resolve("kept"));

        extract("link>../outside", ".wh..wh..opq", ".wh.link");

        assertThat(files()).containsExactly("outside/kept");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../outside", "link>.. link/outside", ".wh..."})
    void nothingOutsideTheFolderIsTouched(String entries) {
        assertThatThrownBy(() -> extract(entries.split(" ", -1))).hasMessageContaining("leads out of it");
        assertThat(scratch.toFile().list()).containsExactly("source");
    }

    private List<String> files() throws IOException {
        try (var all = Files.walk(scratch)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> scratch.relativize(file).toString())
                    .toList();
        }
    }

    /** A > makes a link, and a slash at the end a folder. */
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
        SourceFolder.at(scratch.resolve("source")).untar(new ByteArrayInputStream(bytes.toByteArray()));
    }
}
