package dev.pinion.operator.dapr;

import dev.pinion.crds.Labels;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.plan.Deployments;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.version.RestrictedPods;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ObjectMeta;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.PodTemplateSpecBuilder;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.ServiceBuilder;
import io.fabric8.kubernetes.api.model.ServicePort;
import io.fabric8.kubernetes.api.model.ServicePortBuilder;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The one daprd that all of a function's pods share.
 *
 * @param lead the newest version that uses it, whose annotations and placement it takes
 */
public record Daprd(DaprOptions options, VersionSpec lead, String appId, DaprInstall install) {
    /** On its pods: the Route through which they deliver, which must outlast them. */
    static final String CHANNEL_LABEL = "pinion.dev/channel";

    /** A change restarts it, so that it asks the new version for its subscriptions. */
    private static final String SUBSCRIBER_ANNOTATION = "pinion.dev/subscriber";

    private static final long TOKEN_SECONDS = 7200;

    /** Of its Deployment, its Secret and its Resiliency. */
    public static String name(String function) {
        return Names.unique(function, "-daprd", 63);
    }

    /** Whether it runs, and delivers to some version. */
    public static boolean hasSubscribed(Deployment daprd) {
        return Deployments.isRolledOut(daprd)
                && daprd.getSpec().getTemplate().getMetadata().getLabels().containsKey(CHANNEL_LABEL);
    }

    Deployment deployment(Optional<Channel> channel) {
        var labels = new TreeMap<>(options.serving().labels());
        labels.keySet().removeIf(key -> key.startsWith("pinion.dev/"));
        labels.putAll(metadata(name(lead.function())).getLabels());
        var annotations = DaprClient.sharedAnnotations(lead);
        annotations.put(DaprOptions.APP_ID, appId);
        channel.ifPresent(open -> {
            labels.put(CHANNEL_LABEL, open.name());
            annotations.put(
                    SUBSCRIBER_ANNOTATION,
                    Versions.name(lead.function(), open.main().number()));
        });
        var template = new PodTemplateSpecBuilder()
                .withNewMetadata()
                .withLabels(labels)
                .withAnnotations(annotations)
                .endMetadata()
                .withSpec(RestrictedPods.harden(
                        pod(new DaprdContainer(options.function(), annotations, install).build(channel))))
                .build();
        return Deployments.of(metadata(name(lead.function())), selector(), template);
    }

    /** Not headless, as Dapr's own is: a client that has looked the name up must not notice a new pod. */
    Service service(String name) {
        return new ServiceBuilder()
                .withMetadata(metadata(name))
                .withNewSpec()
                .withType("ClusterIP")
                .withSelector(selector())
                .withPorts(port("dapr-http", DaprdContainer.HTTP_PORT), port("dapr-grpc", DaprdContainer.GRPC_PORT))
                .endSpec()
                .build();
    }

    /** It runs as the function would run a sidecar, so that a cloud identity or a node pool holds for its Components too. */
    private PodSpec pod(Container container) {
        var function = lead.pod().spec();
        return new PodSpecBuilder()
                .withServiceAccountName(function.getServiceAccountName())
                .withNodeSelector(function.getNodeSelector())
                .withTolerations(function.getTolerations())
                .withPriorityClassName(function.getPriorityClassName())
                .withImagePullSecrets(function.getImagePullSecrets())
                .withEnableServiceLinks(false)
                .withContainers(container)
                .addNewVolume()
                .withName(DaprdContainer.IDENTITY_VOLUME)
                .withNewProjected()
                .addNewSource()
                .withNewServiceAccountToken()
                .withAudience("spiffe://" + install.trustDomain() + "/ns/" + install.namespace() + "/dapr-sentry")
                .withExpirationSeconds(TOKEN_SECONDS)
                .withPath("token")
                .endServiceAccountToken()
                .endSource()
                .endProjected()
                .endVolume()
                .build();
    }

    private ObjectMeta metadata(String name) {
        return Metadata.of(options.function().namespace(), name, selector());
    }

    private Map<String, String> selector() {
        return Map.of(Labels.DAPRD, lead.function());
    }

    private static ServicePort port(String name, int number) {
        return new ServicePortBuilder()
                .withName(name)
                .withProtocol("TCP")
                .withPort(number)
                .build();
    }
}
