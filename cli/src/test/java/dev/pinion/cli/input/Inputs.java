package dev.pinion.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pinion.crds.function.FunctionSpec;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Short ways to write input and to read it. */
final class Inputs {
    private Inputs() {}

    /** A valid Function of four lines. */
    static String function(String name) {
        return function("{name: " + name + "}", "{image: hello, serving: {}}");
    }

    /** The metadata is on line 3 and the spec on line 4. */
    static String function(String metadata, String spec) {
        return "apiVersion: core.openfunction.io/v1beta2\nkind: Function\nmetadata: %s\nspec: %s\n"
                .formatted(metadata, spec);
    }

    static String withSpec(String spec) {
        return function("{name: hello}", spec);
    }

    static String withServing(String serving) {
        return withSpec("{image: hello, serving: " + serving + "}");
    }

    static String networking(String kind, String spec) {
        return "apiVersion: networking.openfunction.io/v1alpha1\nkind: %s\nmetadata: {name: web}\nspec: %s\n"
                .formatted(kind, spec);
    }

    static List<Manifest> read(String text) throws InputException {
        return read(text.getBytes(UTF_8));
    }

    static List<Manifest> read(byte[] bytes) throws InputException {
        return Manifests.read(List.of("-"), new ByteArrayInputStream(bytes), "default");
    }

    static List<Manifest> read(Path... paths) throws InputException {
        return Manifests.read(Stream.of(paths).map(Path::toString).toList(), InputStream.nullInputStream(), "default");
    }

    static FunctionSpec spec(String text) throws InputException {
        return (FunctionSpec) read(text).get(0).resource().getSpec();
    }

    static List<String> names(List<Manifest> manifests) {
        return manifests.stream().map(manifest -> manifest.resource().name()).toList();
    }

    static String mistakes(String text) {
        return mistakes(text.getBytes(UTF_8));
    }

    static String mistakes(byte[] bytes) {
        return assertThrows(InputException.class, () -> read(bytes)).getMessage();
    }

    static String mistakes(Path... paths) {
        return assertThrows(InputException.class, () -> read(paths)).getMessage();
    }
}
