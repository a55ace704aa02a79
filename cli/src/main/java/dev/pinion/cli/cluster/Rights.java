package dev.pinion.cli.cluster;

import io.fabric8.kubernetes.client.KubernetesClientException;
import java.util.Optional;
import java.util.function.Supplier;

/** For commands that show what the user may see, and go on without the rest. */
public final class Rights {
    private Rights() {}

    /** Empty if the API server forbids it. */
    public static <T> Optional<T> ifAllowed(Supplier<T> read) {
        try {
            return Optional.of(read.get());
        } catch (KubernetesClientException e) {
            if (e.getCode() != 403) {
                throw e;
            }
            return Optional.empty();
        }
    }
}
