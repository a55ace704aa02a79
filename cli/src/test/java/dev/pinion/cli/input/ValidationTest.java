package dev.pinion.cli.input;

import static dev.pinion.cli.input.Inputs.function;
import static dev.pinion.cli.input.Inputs.mistakes;
import static dev.pinion.cli.input.Inputs.networking;
import static dev.pinion.cli.input.Inputs.spec;
import static dev.pinion.cli.input.Inputs.withServing;
import static dev.pinion.cli.input.Inputs.withSpec;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValidationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {serving: {}}                    | spec: not valid as written; write either image, or source
            {imgae: a, serving: {}}          | spec.imgae: unknown field; did you mean image?
            {image: a, Serving: {}}          | spec.Serving: unknown field; did you mean serving?
            {image: a, serving: {}, port: 1} | spec.port: unknown field at this level; move it to spec.serving.triggers.http.port
            {image: a, serving: {}, zone: a} | spec.zone: unknown field; remove it, or write one of build, image,
            {image: a, serving: []}          | spec.serving: found a list; write a mapping
            {image: '', serving: {}}         | spec.image: "" is not allowed; write the image to run
            {image: a, serving: }            | spec: not valid as written; add serving to run the image
            """)
    void aMistakeInASpecIsReportedOnceWithItsRemedy(String spec, String expected) {
        assertThat(mistakes(withSpec(spec))).hasLineCount(1).startsWith("<stdin>:4: " + expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {image: a}                                      | image: unknown field at this level; move it to spec.image
            {triggers: {http: {port: '80'}}}                | triggers.http.port: "80" is a string, not a whole number; remove the quotes
            {triggers: {http: {port: 1.5}}}                 | triggers.http.port: found 1.5; write a whole number
            {triggers: {http: {port: 70000}}}               | triggers.http.port: 70000 is too large; write 65535 or less
            {triggers: {http: {route: {hostnames: [A.b]}}}} | triggers.http.route.hostnames[0]: "A.b" is not allowed; write a host name in lower case
            {triggers: {dapr: [~]}}                         | triggers.dapr[0]: found an empty item; write a mapping with name
            {timeout: "1\\n"}                               | timeout: "1\\n" is not allowed; write a duration
            {params: {A: .inf}}                             | params.A: .inf is a number that JSON cannot hold; quote it
            {params: {<<: a}}                               | params.<<: only mappings can be merged
            {scaleOptions: {minReplicas: 11}}               | scaleOptions: not valid as written; write a maxReplicas
            {scaleOptions: {maxReplicas: 99999999999}}      | scaleOptions.maxReplicas: 99999999999 is out of range
            {template: {overhead: {cpu: 0.5}}}              | template.overhead.cpu: 0.5 is a number, not a string; quote it: "0.5"
            """)
    void aMistakeInServingIsReportedOnceWithItsRemedy(String serving, String expected) {
        assertThat(mistakes(withServing(serving))).hasLineCount(1).startsWith("<stdin>:4: spec.serving." + expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Route   | {backendRefs: [{name: a}], visibility: private} | spec.visibility: "private" is not allowed; write cluster-local or public
            Route   | {rules: [{matches: [{path: {value: /a}}]}]}     | spec: not valid as written; give each rule backendRefs
            Gateway | {domain: Example.com}                           | spec.domain: "Example.com" is not allowed; write a domain in lower case
            Gateway | {domain: a, gatewaySpec: {listeners: []}}       | spec.gatewaySpec.listeners: has 0 items; write at least 1
            """)
    void gatewaysAndRoutesAreCheckedAgainstTheirOwnSchemas(String kind, String spec, String expected) {
        assertThat(mistakes(networking(kind, spec))).hasLineCount(1).startsWith("<stdin>:4: " + expected);
    }

    @Test
    void theItemsOfAKeyedListMustDiffer() {
        var listener = "\n    - {name: web, protocol: HTTP, port: 80}";

        assertThat(mistakes(
                        networking("Gateway", "\n  domain: a\n  gatewaySpec:\n    listeners:" + listener + listener)))
                .isEqualTo(
                        "<stdin>:9: spec.gatewaySpec.listeners[1]: has the same name as the item on line 8; give each its own");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {generateName: a-}                  | name: missing
            {name: 1st}                         | name: "1st" is not allowed; metadata.name becomes the name of a Service
            {name: My_Function}                 | name: "My_Function" is not allowed; metadata.name becomes the name of a Service
            {name: 7}                           | name: 7 is a number, not a string
            {name: a, namespace: a.b}           | namespace: "a.b" is not allowed; write lower-case letters
            {name: a, lables: {a: b}}           | lables: unknown field; did you mean labels?
            {name: a, labels: {a: b c}}         | labels.a: "b c" is not a label value
            {name: a, labels: {a: true}}        | labels.a: true is a boolean, not a string
            {name: a, labels: {Example.com/a: b}} | labels.Example.com/a: not a valid key
            {name: a, annotations: {a/b/c: d}}  | annotations.a/b/c: not a valid key
            """)
    void metadataIsCheckedAsTheApiServerDoes(String metadata, String expected) {
        assertThat(mistakes(function(metadata, "{image: a, serving: {}}")))
                .hasLineCount(1)
                .startsWith("<stdin>:3: metadata." + expected);
    }

    @Test
    void aKindWithNoRuleForNamesNeedsADnsName() {
        assertThat(mistakes(networking("Gateway", "{domain: a}").replace("web", "Web")))
                .startsWith("<stdin>:3: metadata.name: \"Web\" is not allowed; write lower-case letters");
    }

    @Test
    void annotationsHaveATotalSize() {
        assertThat(mistakes(function("a, annotations: {a: " + "x".repeat(256 * 1024) + "}")))
                .isEqualTo("<stdin>:3: metadata.annotations: hold 262145 bytes; write at most 256 KiB in all");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            5            | : cannot be read; write a list of {name, value}
            [{value: a}] | [0].name: missing; add it
            [a]          | [0]: cannot be read from "a"
            """)
    void buildParametersThatFitNeitherFormAreAMistake(String params, String expected) {
        var build = "{builder: b, srcRepo: {url: u},\n  shipwright: {params: " + params + "}}";

        assertThat(mistakes(withSpec("{image: a, build: " + build + "}")))
                .startsWith("<stdin>:5: spec.build.shipwright.params" + expected);
    }

    @Test
    void aSchemalessFieldTakesAnyValue() throws Exception {
        var serving = spec(withServing("{pubsub: {p: {type: t, version: v1, metadata: [{name: a, value: {b: [1]}}]}}}"))
                .serving();

        assertThat(serving.pubsub().get("p").metadata().get(0).value()).hasToString("{\"b\":[1]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            handler: a.b                                               |             | spec.source: not valid as written; write exactly one of
            handler: a.b, files: {a: b}, configMap: {name: a}          |             | spec.source: not valid as written; write exactly one of
            handler: a.b, files: {}                                    |             | spec.source.files:
            handler: main, files: {a: b}                               |             | spec.source.handler: "main" is not allowed; write module.function
            handler: a.b, files: {a: b}, timeout: '30'                 |             | spec.source.timeout: "30" is not allowed; write a duration
            handler: a.b, archive: {url: 'http://a/b', checksum: md5}  |             | spec.source.archive.checksum: "md5" is not allowed; write sha256:
            handler: a.b, files: {a: b}                                | image: a    | spec: not valid as written; write either image, or source
            handler: a.b, files: {a: b}                                | serving: {triggers: {cron: [{data: a}]}}                | spec.serving.triggers.cron[0].schedule: missing
            handler: a.b, files: {a: b}                                | serving: {triggers: {cron: [{schedule: a, attempts: 0}]}} | spec.serving.triggers.cron[0].attempts: 0 is too small
            """)
    void aMistakeAroundSourceCode(String source, String rest, String expected) {
        var spec = "{source: {runtime: python, " + source + "}" + (rest == null ? "" : ", " + rest) + "}";

        assertThat(mistakes(withSpec(spec))).hasLineCount(1).startsWith("<stdin>:4: " + expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ruby   | {}                                  | write spec.image or spec.language
            a.b    | {language: java}                    | <stdin>:3: metadata.name: "a.b" is not allowed
            mine   | {language: ruby}                    | <stdin>:4: spec.language:
            python | {poolSize: 101}                     | <stdin>:4: spec.poolSize: 101 is too large
            python | {feather: {}}                       | <stdin>:4: spec.feather.tokenRef: missing
            python | {resources: {limits: {memory: 1x}}} | <stdin>:4: spec.resources.limits.memory:
            """)
    void aMistakeInARuntime(String name, String spec, String expected) {
        var runtime = Inputs.function("{name: " + name + "}", spec).replace("Function", "Runtime");

        assertThat(mistakes(runtime)).hasLineCount(1).contains(expected);
    }

    @Test
    void allMistakesOfAnObjectComeInTheOrderOfTheirLines() {
        assertThat(mistakes("""
                apiVersion: core.openfunction.io/v1beta2
                kind: Function
                metadata:
                  name: hello.world
                spec:
                  version: 1.10
                  image: ""
                  serving:
                    timeout: soon
                """).lines())
                .map(line -> line.substring(0, line.indexOf(';')))
                .containsExactly(
                        "<stdin>:4: metadata.name: \"hello.world\" is not allowed",
                        "<stdin>:6: spec.version: 1.10 is a number, not a string",
                        "<stdin>:7: spec.image: \"\" is not allowed",
                        "<stdin>:9: spec.serving.timeout: \"soon\" is not allowed");
    }
}
