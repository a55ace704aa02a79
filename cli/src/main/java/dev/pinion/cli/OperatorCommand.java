package dev.pinion.cli;

import dev.pinion.crds.runtime.Language;
import dev.pinion.operator.PinionOperator;
import dev.pinion.operator.Settings;
import dev.pinion.operator.build.BuildSettings;
import dev.pinion.operator.events.BrokerPods;
import dev.pinion.operator.runtime.RuntimeSettings;
import dev.pinion.operator.source.AllowedHosts;
import dev.pinion.operator.webhook.ConversionWebhook;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "operator", description = "Run the operator, as its pod does.")
final class OperatorCommand implements Callable<Integer> {
    @Mixin
    private ServerOptions server = new ServerOptions();

    @Mixin
    private ScopeOption scope = new ScopeOption();

    @Option(
            names = "--gateway-namespaces",
            split = ",",
            paramLabel = "NAMESPACE",
            description = "Where Gateways count. Default: openfunction.")
    private Set<String> gatewayNamespaces = Settings.DEFAULT.gatewayNamespaces();

    @Option(
            names = "--restricted-pods",
            description = "Make function pods meet the restricted Pod Security level in every namespace.")
    private boolean restrictedPods;

    @Option(
            names = "--dapr-namespace",
            paramLabel = "NAMESPACE",
            description = "Where Dapr is installed. Default: dapr-system.")
    private String daprNamespace = Settings.DEFAULT.daprNamespace();

    @Option(names = "--broker-image", paramLabel = "IMAGE", description = "Default: that of the operator's own pod.")
    private @Nullable String brokerImage;

    @Option(
            names = "--broker-java-options",
            paramLabel = "OPTIONS",
            defaultValue = "${env:PINION_BROKER_JAVA_OPTIONS:-}",
            description = "For the JVM of brokers. Default: $PINION_BROKER_JAVA_OPTIONS.")
    private String brokerJavaOptions = "";

    @Option(names = BrokerCommand.ALLOW_LINK_LOCAL, description = "Let brokers deliver events to link-local addresses.")
    private boolean allowLinkLocalSinks;

    @Option(
            names = "--nats-image",
            paramLabel = "IMAGE",
            description = "For buses that name no server. Default: ${DEFAULT-VALUE}.")
    private String natsImage = Settings.DEFAULT.natsImage();

    @Option(
            names = "--build-image",
            paramLabel = "NAME=IMAGE",
            description = "Replaces the image buildah, kaniko, ko or go in builds. Repeatable.")
    private Map<String, String> buildImages = new HashMap<>();

    @Option(
            names = "--follow-hosts",
            split = ",",
            paramLabel = "HOST",
            description =
                    "The only hosts that are polled for changes, such as github.com or *.example.com. Default: any.")
    private List<String> followHosts = new ArrayList<>();

    @Option(
            names = "--runtime-image",
            paramLabel = "LANGUAGE=IMAGE",
            description = "Replaces the built-in runtime python, nodejs or java. Repeatable.")
    private Map<Language, String> runtimeImages = new HashMap<>();

    @Option(
            names = "--dependency-registry",
            paramLabel = "HOST/PREFIX",
            defaultValue = "${env:PINION_DEPENDENCY_REGISTRY}",
            description =
                    "Where the dependencies of source code are pushed as images. Default: $PINION_DEPENDENCY_REGISTRY; with none, pods install them.")
    private @Nullable String dependencyRegistry;

    @Option(
            names = "--insecure-dependency-registry",
            defaultValue = "${env:PINION_INSECURE_DEPENDENCY_REGISTRY:-false}",
            description = "Allow plain HTTP to it.")
    private boolean insecureDependencyRegistry;

    @Option(names = "--serve-v1beta1", description = "Convert v1beta1 Functions for the API server, on port 9443.")
    private boolean serveV1beta1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!BuildSettings.imageNames().containsAll(buildImages.keySet())) {
            System.err.println("--build-image: the names are " + BuildSettings.imageNames());
            return 1;
        }
        var admin = server.startAdmin();
        var client = server.client();
        ServerOptions.awaitApiServer(client);
        var conversion = Optional.ofNullable(serveV1beta1 ? new ConversionWebhook(client, admin.metrics()) : null);
        conversion.ifPresent(webhook -> {
            webhook.start();
            // The caches may then wait for the webhook, which the API server reaches only in a pod that is ready.
            admin.setReady(webhook.mayHaveStoredV1beta1());
        });
        var operator = new PinionOperator(client, scope.value(), settings(client), admin.metrics());
        operator.start();
        admin.setReady(true);
        return server.runUntilStopped(() -> {
            conversion.ifPresent(ConversionWebhook::stop);
            operator.resign();
        });
    }

    private Settings settings(KubernetesClient client) {
        var image = Optional.ofNullable(brokerImage)
                .or(() -> PinionOperator.ownImage(client))
                .orElse(Settings.DEFAULT.image().name());
        return new Settings(
                gatewayNamespaces,
                restrictedPods,
                daprNamespace,
                new BrokerPods.Image(
                        image,
                        brokerJavaOptions,
                        allowLinkLocalSinks ? List.of(BrokerCommand.ALLOW_LINK_LOCAL) : List.of()),
                natsImage,
                new BuildSettings(buildImages, new AllowedHosts(followHosts, true)),
                new RuntimeSettings(
                        runtimeImages,
                        Optional.ofNullable(dependencyRegistry).filter(prefix -> !prefix.isEmpty()),
                        insecureDependencyRegistry));
    }
}
