package dev.pinion.cli.input;

import static dev.pinion.cli.input.Inputs.function;
import static dev.pinion.cli.input.Inputs.mistakes;
import static dev.pinion.cli.input.Inputs.names;
import static dev.pinion.cli.input.Inputs.read;
import static dev.pinion.cli.input.Inputs.spec;
import static dev.pinion.cli.input.Inputs.withServing;
import static dev.pinion.cli.input.Inputs.withSpec;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxTest {
    private static String json(String name) {
        return """
                {
                \t"apiVersion": "core.openfunction.io\\/v1beta2",
                \t"kind": "Function",
                \t"metadata": {"name": "%s"},
                \t"spec": {"image": "hello", "serving": {}}
                }
                """.formatted(name);
    }

    @Test
    void emptyDocumentsAreSkipped() throws Exception {
        var text = "---\n# nothing\n---\n" + function("a") + "---\n---\n" + function("b") + "...\n";

        assertThat(names(read(text))).containsExactly("a", "b");
        assertThat(read("")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "---\n"})
    void jsonObjectsMayFollowOneAnother(String between) throws Exception {
        var manifests = read(json("a") + between + json("b"));

        assertThat(names(manifests)).containsExactly("a", "b");
        assertThat(manifests.get(0).locate("spec.image")).isEqualTo("<stdin>:5");
    }

    @Test
    void flowStyleYamlIsNotMistakenForJson() throws Exception {
        assertThat(names(read("{" + function("a").replace("\n", ",\n") + "}"))).containsExactly("a");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void encodingsAndCrlfChangeNeitherValuesNorLines(String charset, boolean mark) throws Exception {
        var text = (mark ? "\uFEFF" : "") + function("a, annotations: {note: größer 🚀}");

        var manifest = read(text.replace("\n", "\r\n").getBytes(Charset.forName(charset)))
                .get(0);

        assertThat(manifest.resource().getMetadata().getAnnotations()).isEqualTo(Map.of("note", "größer 🚀"));
        assertThat(manifest.locate("spec")).isEqualTo("<stdin>:4");
    }

    @Test
    void joinedFilesMayEachHaveAByteOrderMark() throws Exception {
        assertThat(names(read("\uFEFF" + function("a") + "---\n\uFEFF" + function("b"))))
                .containsExactly("a", "b");
    }

    @Test
    void bytesThatAreNotTextAreRefused() {
        assertThat(mistakes("a: b\nc: größer".getBytes(ISO_8859_1)))
                .isEqualTo("<stdin>:2: not valid UTF-8; save the file as UTF-8");
        assertThat(mistakes(new byte[] {'P', 'K', 3, 4, 0, 0})).startsWith("<stdin>:1: binary data, not text");
    }

    @Test
    void mergeKeysApplyInTheOrderThatKubectlGivesThem() throws Exception {
        var serving = spec(withServing("""
                {labels: &first {a: first, b: first, c: first},
                  annotations: &second {b: second, d: second},
                  params: {a: above, <<: [*first, *second], c: below}}""")).serving();

        assertThat(serving.params()).isEqualTo(Map.of("a", "first", "b", "first", "c", "below", "d", "second"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"2024-01-02", "2024-01-02T03:04:05Z", "1:30", "1.2.3", "0x", "1e", "yEs", "=", "1e999", "_1"})
    void whatKubectlReadsAsAStringStaysOne(String text) throws Exception {
        assertThat(spec(withServing("{params: {A: " + text + " }}")).serving().params())
                .containsEntry("A", text);
    }

    @ParameterizedTest
    @CsvSource({"1.0,number", "1e3,number", "0x1F,number", "089,number", ".5,number", "yes,boolean", "N,boolean"})
    void whatKubectlReadsAsAnotherTypeMustBeQuoted(String text, String type) {
        assertThat(mistakes(withSpec("{image: a, serving: {}, version: " + text + "}")))
                .isEqualTo("<stdin>:4: spec.version: %s is a %s, not a string; quote it: \"%s\"", text, type, text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8080", "+8_080", "0x1F90", "017620", "0o17620", "8080.0", "8.08e3", "!!int '8080'"})
    void integersAreSpeltAsKubectlAllows(String port) throws Exception {
        var serving =
                spec(withServing("{triggers: {http: {port: " + port + "}}}")).serving();

        assertThat(serving.triggers().http().port()).isEqualTo(8080);
    }

    @Test
    void keysAndTagsResolveAsInKubectl() throws Exception {
        var serving = spec(withServing("{params: {on: a, 0x10: !!str 1.0, b: !!binary aGk=}}"))
                .serving();

        assertThat(serving.params()).isEqualTo(Map.of("true", "a", "16", "1.0", "b", "hi"));
    }

    @Test
    void aNullFieldIsAbsent() throws Exception {
        var spec = spec(withSpec("{image: a, version: ~, build: null, serving: {params: {A: , B: b}}}"));

        assertThat(spec.version()).isEqualTo("latest");
        assertThat(spec.serving().params()).isEqualTo(Map.of("B", "b"));
    }

    @Test
    void aRepeatedKeyNamesBothLines() {
        assertThat(mistakes(function("a") + "spec: {}"))
                .startsWith("<stdin>:5: spec: also written on line 4; keep one");
        assertThat(mistakes(json("a").replace("\"serving\"", "\n\"image\": \"b\", \"serving\"")))
                .startsWith("<stdin>:6: spec.image: also written on line 5; keep one");
    }

    @Test
    void aForgottenSeparatorDoesNotHideAFunction() {
        assertThat(mistakes(function("a") + "apiVersion: v1\nkind: Service\n"))
                .isEqualTo("<stdin>:5: apiVersion: also written on line 1; keep one, or put --- between two objects");
    }

    @Test
    void leftoversOfCopyingFromAWebPageAreNamed() {
        assertThat(mistakes("```yaml\n" + function("a"))).startsWith("<stdin>:1: a Markdown fence");
        assertThat(mistakes(function("a").replaceFirst(" ", "\u00A0"))).contains("replace the no-break spaces");
        assertThat(mistakes("// hello\n" + function("a"))).endsWith("remove the // comment");
    }

    @Test
    void anUnexpandedTemplateIsRecognised() {
        assertThat(mistakes(withSpec("{serving: {}, image: {{ .Values.image }} }")))
                .startsWith("<stdin>:4: spec.image: has a key that is not a string; quote a value that begins with {{");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a: b¶c: "d¶e: f¶       | 2 | add the closing quote
            a: b¶c:d¶e: f¶         | 2 | write key: value
            a:¶  b: c¶   d: e¶     | 3 | check the indentation
            a: [b¶c: d¶            | 2 | the bracket that opens on line 1
            a: b¶c: {{.Name}}.x¶   | 2 | quote a value that begins with {{
            a: "C:\\dir"           | 1 | use single quotes
            a: "\\UFFFFFFFF"       | 1 | an escape names no character
            a: b¶c: d\033e         | 2 | U+001B
            a: &a b¶---¶c: *a      | 3 | has no complete anchor
            {"a": 1¶"b": 2}        | 2 | check the commas
            {"a": {¶"b": 2}        | 2 | close every quote and bracket
            """)
    void aSyntaxErrorGivesItsLineAndARemedy(String text, int line, String remedy) {
        assertThat(mistakes(text.replace('¶', '\n')).lines().toList())
                .last()
                .asString()
                .startsWith("<stdin>:" + line + ": ")
                .contains(remedy);
    }
}
