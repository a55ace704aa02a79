package dev.pinion.operator.cluster;

import dev.pinion.crds.Labels;
import dev.pinion.crds.Scope;
import dev.pinion.operator.build.BuildRun;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;

public final class ShipwrightApi extends OptionalApi {
    public final Watch<BuildRun> runs;

    ShipwrightApi(KubernetesClient client, Scope scope) {
        super(client, "Shipwright", List.of(BuildRun.class));
        runs = watch(scope.labelled(client.resources(BuildRun.class), Labels.MANAGED));
    }
}
