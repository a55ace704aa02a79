package dev.pinion.cli.doctor;

import dev.pinion.cli.doctor.Finding.Verdict;
import io.fabric8.kubernetes.api.model.APIGroup;
import java.util.List;

/** Something optional, known by an API group that it brings. */
record AddOn(String title, String group, String use) {
    static final List<AddOn> ALL = List.of(
            new AddOn("Gateway API", "gateway.networking.k8s.io", "a gateway other than the router"),
            new AddOn("Dapr", "dapr.io", "Dapr's triggers, outputs and state stores"),
            new AddOn("KEDA", "keda.sh", "scaling on queues"),
            new AddOn("Shipwright", "shipwright.io", "build strategies of your own"),
            new AddOn("Knative Serving", "serving.knative.dev", "Knative's Services; config/knative adds them"),
            new AddOn("Knative Eventing", "eventing.knative.dev", "Knative's event kinds; config/knative adds them"),
            new AddOn("Prometheus Operator", "monitoring.coreos.com", "ServiceMonitors and alert rules"));

    Finding lookIn(List<APIGroup> served) {
        return served.stream()
                .filter(found -> found.getName().equals(group))
                .map(found -> new Finding(
                        title, Verdict.FOUND, found.getPreferredVersion().getGroupVersion()))
                .findFirst()
                .orElse(new Finding(title, Verdict.ABSENT, "Needed only for " + use));
    }
}
