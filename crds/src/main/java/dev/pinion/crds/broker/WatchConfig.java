package dev.pinion.crds.broker;

import dev.pinion.crds.events.KubernetesWatch;

/**
 * All that the pod of a Kubernetes source does. It sends to its broker as to a webhook, so it knows no sink and no bus.
 *
 * @param source the CloudEvents attribute
 */
public record WatchConfig(KubernetesWatch watch, String source, String url, String token) {
    /** Has it as JSON. */
    public static final String VARIABLE = "PINION_WATCH";
}
