package dev.pinion.operator.version;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.operator.Fixtures;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VersionPlanTest {
    private static FunctionVersion version(String key, String serving) {
        return Fixtures.rendered(
                        FunctionVersion.class,
                        Fixtures.named(key, "image: a, serving: {" + serving + "}", Function.class))
                .get(0);
    }

    @Test
    void longNamesThatDifferAtTheEndStayApartAndWithinTheLimit() {
        var names = Stream.of("1", "2")
                .map(end -> Versions.workloadName("a".repeat(62) + end, 123_456))
                .toList();

        assertThat(names)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("a+-v123456-[0-9a-f]{8}") && name.length() == 63);
    }

    @Test
    void usersLabelsCannotPoseAsAnotherFunction() {
        var labels = VersionPlan.template(version("ns/fn", "labels: {pinion.dev/function: other, team: a}"), false)
                .getMetadata()
                .getLabels();

        assertThat(labels).containsEntry(Labels.FUNCTION, "fn").containsEntry("team", "a");
    }

    @Test
    void theRestrictedLevelIsFilledInForEveryContainerAndChangesNoUser() {
        var version = version("ns/fn", "template: {initContainers: [{name: init, securityContext: {runAsUser: 7}}]}");

        var pod = VersionPlan.template(version, true).getSpec();

        assertThat(Json.canonical(pod.getSecurityContext())).isEqualTo("""
                {"runAsNonRoot":true,"seccompProfile":{"type":"RuntimeDefault"}}""");
        assertThat(Json.canonical(pod.getInitContainers().get(0).getSecurityContext()))
                .isEqualTo("""
                {"allowPrivilegeEscalation":false,"capabilities":{"drop":["ALL"]},"runAsUser":7}""");
        assertThat(pod.getContainers().get(0).getSecurityContext().getAllowPrivilegeEscalation())
                .isFalse();
        assertThat(VersionPlan.template(version, false).getSpec().getSecurityContext())
                .isNull();
    }
}
