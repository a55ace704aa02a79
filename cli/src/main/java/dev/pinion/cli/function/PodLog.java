package dev.pinion.cli.function;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.cli.cluster.ApiPaths;
import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.version.VersionSpec;
import io.fabric8.kubernetes.api.model.ContainerStatus;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** The log of one container. Each read goes on after the last line of the one before. */
final class PodLog {
    private final KubernetesClient client;
    private final String container;
    private final BiConsumer<Instant, String> lines;
    private final ByteArrayOutputStream partial = new ByteArrayOutputStream();
    private volatile Instant newest = Instant.EPOCH;

    PodLog(KubernetesClient client, String container, BiConsumer<Instant, String> lines) {
        this.container = container;
        this.client = client;
        this.lines = lines;
    }

    static Optional<ContainerStatus> container(Pod pod) {
        return Optional.ofNullable(pod.getStatus()).stream()
                .flatMap(status -> status.getContainerStatuses().stream())
                .filter(status -> VersionSpec.CONTAINER.equals(status.getName()))
                .findFirst();
    }

    static Stream<ContainerStatus> steps(Pod pod) {
        return Stream.ofNullable(pod.getStatus())
                .flatMap(status -> Stream.concat(
                        status.getInitContainerStatuses().stream(), status.getContainerStatuses().stream()));
    }

    /** Whether the function's container has ever run. */
    static boolean exists(Pod pod) {
        return container(pod).map(ContainerStatus::getContainerID).isPresent();
    }

    /**
     * Returns why the log could not be read to its end, if that may pass: pods come and go while we read.
     *
     * @param tail how many of the lines so far, or -1 for all; it counts only until a line has been read
     */
    Optional<String> read(Pod pod, int tail, boolean follow) {
        var after = newest;
        var start = after.isAfter(Instant.EPOCH) ? "&sinceTime=" + after : tail >= 0 ? "&tailLines=" + tail : "";
        var uri =
                ApiPaths.ofPod(client, pod, "log?container=" + container + "&timestamps=true&follow=" + follow + start);
        var http = client.getHttpClient();
        partial.reset();
        try {
            var response = http.consumeBytes(
                            http.newHttpRequestBuilder().uri(uri.toString()).build(), (chunks, body) -> {
                                take(chunks, after);
                                body.consume();
                            })
                    .join();
            if (!response.isSuccessful()) {
                response.body().cancel();
                if (response.code() == 401 || response.code() == 403) {
                    throw Failure.ofAnswer(
                            response.code(),
                            "cannot get pods/log in the namespace \""
                                    + pod.getMetadata().getNamespace() + "\"");
                }
                return Optional.of("HTTP " + response.code());
            }
            response.body().consume();
            response.body().done().join();
            endLine(after);
            return Optional.empty();
        } catch (CompletionException e) {
            return Optional.of(Failure.reason(e));
        }
    }

    void take(List<ByteBuffer> chunks, Instant after) {
        for (var chunk : chunks) {
            while (chunk.hasRemaining()) {
                byte next = chunk.get();
                if (next == '\n') {
                    endLine(after);
                } else {
                    partial.write(next);
                }
            }
        }
    }

    private void endLine(Instant after) {
        var parts = partial.toString(UTF_8).split(" ", 2);
        partial.reset();
        Instant time;
        try {
            time = Instant.parse(parts[0]);
        } catch (DateTimeParseException e) {
            return; // The kubelet's own remark, on a container that it has removed.
        }
        // The API server rounds sinceTime down to a second.
        if (time.isAfter(after) && parts.length == 2) {
            newest = time.isAfter(newest) ? time : newest;
            lines.accept(time, parts[1]);
        }
    }
}
