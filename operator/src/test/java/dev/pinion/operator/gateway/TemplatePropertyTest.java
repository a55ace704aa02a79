package dev.pinion.operator.gateway;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Formats;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TemplatePropertyTest {
    @Property(seed = "1", tries = 3000)
    void aHostThatIsKeptApartIsReservedForItsNamespaceAlone(
            @ForAll("hosts") Template template,
            @ForAll("names") String namespace,
            @ForAll("names") String other,
            @ForAll("names") String name,
            @ForAll("names") String otherName) {
        Assume.that(!namespace.equals(other));
        var host = template.render(namespace, name);

        assertThat(template.keepsHostsApart()).isTrue();
        assertThat(template.render(other, otherName)).isNotEqualTo(host);
        assertThat(template.reservesHostAgainst(namespace, host)).isFalse();
        assertThat(template.reservesHostAgainst(other, host)).isTrue();
        assertThat(template.reservesHostAgainst(other, host.replaceFirst("[^.]*", "*")))
                .isTrue();
    }

    @Property(seed = "1")
    void aPathIsUnderItsOwnNamespacesPrefixAlone(
            @ForAll("paths") Template template,
            @ForAll("names") String namespace,
            @ForAll("names") String other,
            @ForAll("names") String name) {
        var prefix = template.namespacePrefix().orElseThrow();

        assertThat(prefix.isPrefixOf(template.render(namespace, name), other)).isEqualTo(namespace.equals(other));
    }

    @Provide
    Arbitrary<Template> hosts() {
        return around(".", List.of("{{.Name}}", "fn-{{.Name}}", "a")).map(text -> new Template(text + ".example.com"));
    }

    @Provide
    Arbitrary<Template> paths() {
        return around("/", List.of("{{.Name}}", "v1.0", "a")).map(text -> new Template("/" + text));
    }

    /** From few letters, so that they often begin or end alike. */
    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings()
                .withChars("ab-")
                .ofMinLength(1)
                .ofMaxLength(4)
                .filter(name -> name.matches(Formats.DNS_LABEL));
    }

    private static Arbitrary<String> around(String separator, List<String> parts) {
        var some = Arbitraries.of(parts).list().ofMaxSize(2);
        return Combinators.combine(some, some)
                .as((before, after) -> Stream.of(before, List.of("{{.Namespace}}"), after)
                        .flatMap(List::stream)
                        .collect(joining(separator)));
    }
}
