package dev.pinion.cli;

import dev.pinion.operator.PinionOperator;
import dev.pinion.operator.Settings;
import dev.pinion.operator.webhook.ConversionWebhook;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "operator", description = "Run the operator, as its pod does.")
final class OperatorCommand implements Callable<Integer> {
    @Mixin
    private ServerOptions server = new ServerOptions();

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

    @Option(names = "--serve-v1beta1", description = "Convert v1beta1 Functions for the API server, on port 9443.")
    private boolean serveV1beta1;

    @Override
    public Integer call() throws IOException, InterruptedException {
        var admin = server.startAdmin();
        var client = server.client();
        var conversion = Optional.ofNullable(serveV1beta1 ? new ConversionWebhook(client, admin.metrics()) : null);
        conversion.ifPresent(webhook -> {
            webhook.start();
            // The caches may then wait for the webhook, which the API server reaches only in a pod that is ready.
            admin.setReady(webhook.mayHaveStoredV1beta1());
        });
        var operator = new PinionOperator(
                client, new Settings(gatewayNamespaces, restrictedPods, daprNamespace), admin.metrics());
        operator.start();
        admin.setReady(true);
        return server.runUntilStopped(() -> {
            conversion.ifPresent(ConversionWebhook::stop);
            operator.resign();
        });
    }
}
