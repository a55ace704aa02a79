package dev.pinion.cli.function;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.cli.cluster.Format;
import dev.pinion.cli.cluster.Tunnel;
import dev.pinion.crds.Install;
import dev.pinion.crds.function.Function;
import dev.pinion.router.Ports;
import io.fabric8.kubernetes.api.model.Pod;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "invoke",
        description = "Call a function through the router, and print the answer.",
        footer = "%nNeeds the rights to get the Function and, in the namespace openfunction, to list pods and to get"
                + " and create pods/portforward.")
public final class InvokeCommand extends FunctionCommand {
    /** The answer for {@code --output json}. A body that is not UTF-8 comes as Base64. */
    record Answer(
            int status,
            Map<String, List<String>> headers,
            @Nullable String body,
            @Nullable String bodyBase64) {

        static Answer of(int status, Map<String, List<String>> headers, byte[] body) {
            try {
                var text = UTF_8.newDecoder().decode(ByteBuffer.wrap(body));
                return new Answer(status, headers, text.toString(), null);
            } catch (CharacterCodingException e) {
                return new Answer(status, headers, null, Base64.getEncoder().encodeToString(body));
            }
        }
    }

    @Mixin
    private Call call = new Call();

    @Override
    void run(KubernetesClient client, Function function) throws InterruptedException {
        var request = call.request(function);
        int status;
        try (var tunnel = new Tunnel(client, readyRouter(client), Ports.DEFAULT.internal())) {
            status = exchange(request, tunnel);
        } catch (IOException e) {
            throw new Failure("Cannot forward a port to the router: " + Failure.reason(e), "Try again.");
        }
        if (status >= 400) {
            throw new Failure(
                    "The answer was HTTP " + status,
                    whyNotReady(function).orElse("Check the request, or see " + sibling("logs") + "."));
        }
    }

    private int exchange(HttpRequest request, Tunnel tunnel) throws InterruptedException {
        var local = request.uri().toString().replaceFirst("//[^/]+", "//" + tunnel.address());
        var http = Tunnel.httpClient();
        try {
            var response = http.send(
                    HttpRequest.newBuilder(request, (header, value) -> true)
                            .uri(URI.create(local))
                            .build(),
                    HttpResponse.BodyHandlers.ofInputStream());
            try (var body = response.body()) {
                if (format == Format.TEXT) {
                    stream(body);
                } else {
                    var answer =
                            Answer.of(response.statusCode(), response.headers().map(), body.readAllBytes());
                    out().println(format.write(answer, answer::toString));
                }
            }
            return response.statusCode();
        } catch (IOException e) {
            throw new Failure(
                    "The answer broke off: " + tunnel.error().orElse("the connection was closed"),
                    "The function may have run; see " + sibling("logs") + ".");
        }
    }

    /** Passes on each part as it comes, until the body ends or nobody reads it. */
    private static void stream(InputStream body) throws IOException {
        var buffer = new byte[32 * 1024];
        for (int length = body.read(buffer); length >= 0; length = body.read(buffer)) {
            System.out.write(buffer, 0, length);
            if (System.out.checkError()) { // It also flushes.
                throw new Failure("Cannot write the whole answer", "Check where the output goes.");
            }
        }
    }

    private static Pod readyRouter(KubernetesClient client) {
        var routers = client.pods().inNamespace(Install.NAMESPACE).withLabel("app.kubernetes.io/name", "pinion-router");
        return Tunnel.target(routers.list().getItems())
                .orElseThrow(() ->
                        new Failure("No router pod is ready", "See kubectl -n " + Install.NAMESPACE + " get pods."));
    }
}
