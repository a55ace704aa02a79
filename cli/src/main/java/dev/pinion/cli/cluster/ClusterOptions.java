package dev.pinion.cli.cluster;

import dev.pinion.crds.Formats;
import dev.pinion.crds.Json;
import io.fabric8.kubernetes.api.model.NamedCluster;
import io.fabric8.kubernetes.api.model.NamedContext;
import io.fabric8.kubernetes.client.Config;
import io.fabric8.kubernetes.client.KubernetesClient;
import io.fabric8.kubernetes.client.KubernetesClientBuilder;
import io.fabric8.kubernetes.client.internal.KubeConfigUtils;
import java.io.File;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** kubectl's options that choose a cluster and a namespace. */
final class ClusterOptions {
    @Option(
            names = {"-n", "--namespace"},
            paramLabel = "NAMESPACE",
            description = "Default: that of the context.")
    private @Nullable String namespace;

    @Option(names = "--context", paramLabel = "CONTEXT", description = "Default: the kubeconfig's current one.")
    private @Nullable String context;

    @Option(names = "--kubeconfig", paramLabel = "FILE", description = "Default: $KUBECONFIG, or ~/.kube/config.")
    private @Nullable String kubeconfig;

    /** Empty if that of the context is meant. */
    Optional<String> namespace() {
        if (namespace != null && (namespace.length() > 63 || !namespace.matches(Formats.DNS_LABEL))) {
            throw new Failure("\"" + namespace + "\" is no namespace", "Write lower-case letters, digits and '-'.");
        }
        return Optional.ofNullable(namespace);
    }

    /** A client whose default namespace is the chosen one. */
    KubernetesClient connect() {
        var given = namespace();
        if (kubeconfig != null) {
            // The client reads the file again when a token expires, and finds it by this property.
            System.setProperty(Config.KUBERNETES_KUBECONFIG_FILE, kubeconfig);
        }
        var chosen = chooseContext(readKubeconfigs());
        try {
            var config = Config.autoConfigure(chosen.getName());
            config.setNamespace(Stream.of(given.orElse(""), chosen.getContext().getNamespace())
                    .filter(name -> name != null && !name.isEmpty())
                    .findFirst()
                    .orElse("default"));
            config.setUserAgent("pinion-cli");
            config.setRequestRetryBackoffLimit(1); // A person is waiting.
            // Like kubectl, never ask a proxy for this machine.
            config.setNoProxy(Stream.concat(
                            Stream.ofNullable(config.getNoProxy()).flatMap(Stream::of),
                            Stream.of("localhost", "127.0.0.1"))
                    .toArray(String[]::new));
            return new KubernetesClientBuilder()
                    .withConfig(config)
                    .withKubernetesSerialization(Json.serialization())
                    .build();
        } catch (RuntimeException e) {
            throw new Failure(
                    "Cannot use the context \"" + chosen.getName() + "\": " + Failure.reason(e),
                    "Mend the kubeconfig, or get a new one.");
        }
    }

    private static List<io.fabric8.kubernetes.api.model.Config> readKubeconfigs() {
        var names = Config.getKubeconfigFilenames();
        var files = names.stream().map(File::new).filter(File::isFile).toList();
        if (files.isEmpty()) {
            throw new Failure(
                    "There is no kubeconfig at " + String.join(" or ", names),
                    "Name one with --kubeconfig or KUBECONFIG.");
        }
        return files.stream()
                .filter(file -> file.length() > 0)
                .map(ClusterOptions::read)
                .toList();
    }

    private static io.fabric8.kubernetes.api.model.Config read(File file) {
        try {
            return Objects.requireNonNull(KubeConfigUtils.parseConfig(file));
        } catch (RuntimeException e) {
            // The parser's message would quote the file, which holds credentials.
            throw new Failure("Cannot read " + file + " as a kubeconfig", "See what kubectl config view says of it.");
        }
    }

    /** The client would pass over these mistakes, and call some other cluster. */
    private NamedContext chooseContext(List<io.fabric8.kubernetes.api.model.Config> files) {
        var name = Optional.ofNullable(context)
                .or(() -> files.stream()
                        .map(file -> file.getCurrentContext())
                        .filter(current -> current != null && !current.isEmpty())
                        .findFirst())
                .orElseThrow(() -> new Failure("The kubeconfig has no current context", "Name one with --context."));
        var chosen = files.stream()
                .flatMap(file -> Stream.ofNullable(file.getContexts()).flatMap(List::stream))
                .filter(candidate -> name.equals(candidate.getName()) && candidate.getContext() != null)
                .findFirst()
                .orElseThrow(() -> new Failure(
                        "The kubeconfig has no context \"" + name + "\"",
                        "List them with kubectl config get-contexts."));
        if (files.stream()
                .flatMap(file -> Stream.ofNullable(file.getClusters()).flatMap(List::stream))
                .filter(cluster ->
                        Objects.equals(cluster.getName(), chosen.getContext().getCluster()))
                .map(NamedCluster::getCluster)
                .noneMatch(cluster -> cluster != null && cluster.getServer() != null)) {
            throw new Failure("The context \"" + name + "\" names no server", "Mend the kubeconfig, or get a new one.");
        }
        return chosen;
    }
}
