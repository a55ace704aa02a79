package dev.pinion.cli.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Fails when a CRD begins to use something that the reader would ignore or explain badly. */
class SchemasTest {
    private static Stream<Schema> everySchema() {
        return Stream.concat(Kind.OURS.stream(), Kind.knatives().stream())
                .map(Kind::schema)
                .flatMap(SchemasTest::within);
    }

    private static Stream<Schema> within(Schema schema) {
        var properties = schema.propertyNames().stream().flatMap(name -> schema.property(name).stream());
        var values = schema.type().equals("array") ? Stream.of(schema.items()) : schema.mapValues().stream();
        return Stream.concat(
                Stream.of(schema), Stream.concat(properties, values).flatMap(SchemasTest::within));
    }

    @Test
    void theCrdsUseOnlyKeywordsThatAreChecked() {
        var keywords = everySchema()
                .flatMap(schema -> schema.json().propertyStream().map(Map.Entry::getKey))
                .distinct();

        assertThat(keywords).isSubsetOf("""
                type description properties additionalProperties items required enum pattern anyOf
                minimum maximum minLength maxLength minItems maxItems minProperties maxProperties
                x-kubernetes-int-or-string x-kubernetes-preserve-unknown-fields x-kubernetes-validations
                x-kubernetes-list-type x-kubernetes-list-map-keys""".split("\\s+"));
        assertThat(everySchema()
                        .map(schema ->
                                schema.json().path("x-kubernetes-list-type").asText("atomic")))
                .isSubsetOf("atomic", "map");
    }

    @Test
    void everyPatternCanBeSaidInWords() {
        assertThat(everySchema().flatMap(schema -> schema.pattern().stream()).distinct())
                .isNotEmpty()
                .allSatisfy(pattern -> assertThat(Patterns.inWords(pattern)).isPresent());
    }

    @Test
    void everyRuleCompilesAndHasAMessage() {
        assertThat(everySchema().flatMap(schema -> schema.rules().stream()).distinct())
                .isNotEmpty()
                .allSatisfy(rule -> {
                    assertThat(Rules.compile(rule.expression())).isNotNull();
                    assertThat(rule.message()).isNotBlank();
                });
    }

    @Test
    void aRuleReadsAReservedWordByItsEscapedName() {
        var metadata = new Node.Mapping(1, Map.of("namespace", Scalars.string(1, "shop")));
        var rule = new Schema.Rule("self.__namespace__ == 'shop'", "", false);

        assertThat(Rules.holds(
                        rule, metadata, Kind.ROUTE.schema().property("metadata").orElseThrow()))
                .contains(true);
    }
}
