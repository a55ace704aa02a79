package dev.pinion.operator;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.crds.ResourceStatus;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.crds.version.VersionStatus;
import dev.pinion.operator.dapr.DaprInstall;
import dev.pinion.operator.dapr.DaprState;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import dev.pinion.operator.version.Versions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Resources from YAML in flow style. */
public final class Fixtures {
    public static final DaprState NO_DAPR =
            DaprState.of(DaprInstall.of("dapr-system", List.of(), Optional.empty(), Optional.empty()));

    public static final String UID = "uid";

    private Fixtures() {}

    public static <T> T read(String yaml, Class<T> type) {
        return Json.MAPPER.convertValue(Json.serialization().unmarshal("--- {" + yaml + "}", Map.class), type);
    }

    public static Function function(String spec) {
        return named("ns/fn", spec, Function.class);
    }

    public static Gateway gateway(String spec) {
        return named(GatewayRef.DEFAULT.key(), spec, Gateway.class);
    }

    public static <T extends Resource<?, ?>> T named(String key, String spec, Class<T> kind) {
        var parts = key.split("/", -1);
        var resource = read(
                "metadata: {namespace: %s, name: %s, uid: %s, generation: 1, creationTimestamp: '2026-01-01T00:00:00Z'}, spec: {%s}"
                        .formatted(parts[0], parts[1], UID, spec),
                kind);
        assertThat(resource.unreadable()).isEmpty();
        return resource;
    }

    /** Stores a report as the operator would. */
    public static <R extends Resource<?, T>, T extends ResourceStatus> R publish(
            R resource, Report<T> report, Class<T> type) {
        resource.setStatus(Json.MAPPER.convertValue(report.toStatus(resource, Instant.EPOCH), type));
        return resource;
    }

    public static FunctionVersion version(VersionSpec spec, Outcome outcome, boolean started) {
        var version = Versions.resource("ns", spec);
        version.getMetadata().setGeneration(1L);
        version.getMetadata().setCreationTimestamp(Instant.EPOCH.toString());
        return publish(
                version,
                Report.of(outcome, new VersionStatus(0, List.of(), started, List.of(), null)),
                VersionStatus.class);
    }

    public static <T> List<T> rendered(Class<T> kind, Resource<?, ?>... resources) {
        return new Preview(List.of(resources))
                .objects().stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
