package dev.pinion.operator.plan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.operator.version.Versions;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;

class NamesPropertyTest {
    @Property(seed = "1")
    void aWorkloadsNameFitsAServiceAndIsNoOtherVersions(
            @ForAll("names") String name,
            @ForAll("names") String ending,
            @ForAll @IntRange(min = 1, max = 1_000_000) int number) {
        var workload = Versions.workloadName(name, number);

        assertThat(workload)
                .matches("[a-z]([-a-z0-9]{0,61}[a-z0-9])?")
                .isNotIn(
                        Versions.workloadName(name + ending, number),
                        Versions.workloadName(name, number + 1),
                        Versions.workloadName(name + "-v" + number, number));
    }

    @Property(seed = "1")
    void anyTextGivesALabelValueAndOneThatIsValidStays(@ForAll String text) {
        var value = Names.labelValue(text);

        assertThat(value).matches("(([A-Za-z0-9][-A-Za-z0-9_.]{0,61})?[A-Za-z0-9])?");
        assertThat(Names.labelValue(value)).isEqualTo(value);
    }

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.strings()
                .withChars("av1-")
                .ofMinLength(1)
                .ofMaxLength(63)
                .filter(name -> name.matches("[a-z](.*[^-])?"));
    }
}
