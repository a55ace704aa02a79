package dev.pinion.cli.input;

import static dev.pinion.cli.input.Inputs.function;
import static dev.pinion.cli.input.Inputs.mistakes;
import static dev.pinion.cli.input.Inputs.names;
import static dev.pinion.cli.input.Inputs.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class SourcesTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        var file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    @Test
    void aFolderIsReadRecursivelyInOrderWithoutHiddenFoldersOrOtherExtensions() throws Exception {
        write("c.yaml", function("c"));
        write("b/deep/b.yml", function("b"));
        write("a.json", function("a"));
        write(".git/d.yaml", function("d"));
        write("e.yaml.bak", function("e"));

        assertThat(names(read(folder))).containsExactly("a", "b", "c");
    }

    @Test
    void namedFilesKeepTheirOrderWhateverTheirExtension() throws Exception {
        assertThat(names(read(write("z.txt", function("z")), write("a", function("a")))))
                .containsExactly("z", "a");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkBackToAParentIsNotFollowed() throws Exception {
        write("sub/a.yaml", function("a"));
        Files.createSymbolicLink(folder.resolve("sub/loop"), folder);

        assertThat(names(read(folder))).containsExactly("a");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aPipeIsReadWhenNamedAndLeftAloneInAFolder() throws Exception {
        var pipe = folder.resolve("pipe.yaml");
        var file = write("a.yaml", function("a"));
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        assertThat(names(read(folder))).containsExactly("a");

        var writer = new ProcessBuilder("cp", file.toString(), pipe.toString()).start();
        try {
            assertThat(names(read(pipe))).containsExactly("a");
        } finally {
            writer.destroy();
        }
    }

    @Test
    void yamlThatIsNoManifestIsPassedOverInAFolder() throws Exception {
        write("a.yaml", function("a"));
        write("kustomization.yaml", "resources: [a.yaml]");
        write("patch.json", "[\n\t{\"op\": \"remove\", \"path\": \"/spec\"}\n]");
        write("scalar.yaml", "hello");
        write("values.yaml", "kind: {of: thing}\nreplicas: 1\nreplicas: 2");

        assertThat(names(read(folder))).containsExactly("a");
    }

    @Test
    void yamlThatIsNoManifestIsAMistakeWhenNamed() throws Exception {
        var file = write("values.yaml", "replicas: 1");

        assertThat(mistakes(file))
                .isEqualTo(file + ":1: not a Kubernetes object; write apiVersion and kind, with --- between objects");
    }

    @Test
    void theMistakesOfAllSourcesAreReportedInOrder() throws Exception {
        var broken = write("broken.yaml", "a:\n\tb: c");
        var missing = folder.resolve("missing.yaml");
        var empty = Files.createDirectory(folder.resolve("empty"));

        assertThat(mistakes(broken, missing, empty).lines())
                .containsExactly(
                        broken + ":2: a tab where YAML needs spaces; replace it with spaces",
                        missing + ": no such file or folder; check the path, or write - for standard input",
                        empty + ": has no .yaml, .yml or .json file; name a folder of manifests");
    }

    @Test
    void anEmptyNameIsNotTheCurrentFolder() {
        assertThat(mistakes(Path.of(""))).isEqualTo("\"\": the name is empty; write a file, a folder or -");
    }

    @Test
    void aStreamThatFailsGivesItsReason() throws IOException {
        var closed = InputStream.nullInputStream();
        closed.close();

        assertThatThrownBy(() -> Manifests.read(List.of("-"), closed, "default"))
                .hasMessageStartingWith("<stdin>: cannot be read (Stream closed)");
    }

    @Test
    void theSameObjectTwiceNamesBothPlaces() throws Exception {
        var first = write("a.yaml", function("hello"));
        var second = write("b.yaml", "\n" + function("hello, namespace: default"));
        write("c.yaml", function("hello, namespace: other"));

        assertThat(mistakes(folder))
                .isEqualTo(
                        "%s:4: metadata.name: Function default/hello is also at %s:3; rename or remove one of the two"
                                .formatted(second, first));
    }
}
