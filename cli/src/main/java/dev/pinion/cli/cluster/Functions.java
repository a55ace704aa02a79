package dev.pinion.cli.cluster;

import dev.pinion.crds.Formats;
import dev.pinion.crds.function.Function;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;

/** Those of the client's namespace. */
public final class Functions {
    private Functions() {}

    public static List<Function> all(KubernetesClient client) {
        if (!client.supports(Function.class)) {
            throw Failure.notInstalled(client);
        }
        return client.resources(Function.class).list().getItems();
    }

    public static Function named(KubernetesClient client, String name) {
        if (!name.matches(Formats.DNS_LABEL)) {
            throw new Failure("\"" + name + "\" is no Function's name", "Write lower-case letters, digits and '-'.");
        }
        var function = client.resources(Function.class).withName(name).get();
        if (function == null) {
            throw client.supports(Function.class)
                    ? new Failure(
                            "There is no Function \"" + name + "\" in the namespace \"" + client.getNamespace() + "\"",
                            "List them with kubectl get functions -A.")
                    : Failure.notInstalled(client);
        }
        return function;
    }
}
