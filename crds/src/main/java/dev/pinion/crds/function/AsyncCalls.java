package dev.pinion.crds.function;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.Formats;
import dev.pinion.crds.events.Delivery;
import io.fabric8.generator.annotation.Pattern;
import io.fabric8.generator.annotation.Size;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Its presence lets a function be called asynchronously. */
public record AsyncCalls(
        @Size(max = 253)
        @Pattern(Formats.DNS_NAME)
        @JsonPropertyDescription(
                "The bus that stores the calls. Default: the bus called default, or else one that the operator makes.")
        @Nullable
        String eventBus,

        @Size(max = 16)
        @JsonPropertyDescription(
                "What X-Callback-Url may name: each is a scheme, a host, and perhaps a port and a path prefix. Default: nothing.")
        List<@Size(max = 512) @Pattern("^https?://[^/?#@* ]+(/[^?# ]*)?$") String> allowedCallbacks,

        @JsonPropertyDescription("How calls are retried. The timeout follows requestTimeout by default.") @Nullable
        Delivery delivery) {

    public static Optional<AsyncCalls> of(Function function) {
        return httpOf(function).map(Triggers.Http::async);
    }

    public static Optional<Triggers.Http> httpOf(Function function) {
        return Optional.of(function)
                .filter(readable -> readable.unreadable().isEmpty())
                .map(Function::getSpec)
                .map(FunctionSpec::serving)
                .map(serving -> serving.triggers().http());
    }

    /**
     * What the router and the broker show each other with a function's calls. It is the Function's UID, which the router
     * may read and no other tenant may. One that is only being rendered has none.
     */
    public static String keyOf(Function function) {
        return Optional.ofNullable(function.getMetadata().getUid()).orElse("assumed");
    }

    public static Optional<String> keyIfTaken(Function function) {
        return of(function).map(unused -> keyOf(function));
    }
}
