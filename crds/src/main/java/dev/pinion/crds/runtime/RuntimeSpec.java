package dev.pinion.crds.runtime;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.function.FunctionSpec;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.route.RouteSpec;
import dev.pinion.crds.route.Visibility;
import io.fabric8.generator.annotation.Max;
import io.fabric8.generator.annotation.Min;
import io.fabric8.generator.annotation.Required;
import io.fabric8.generator.annotation.Size;
import io.fabric8.kubernetes.api.model.Quantity;
import org.jspecify.annotations.Nullable;

public record RuntimeSpec(
        @JsonPropertyDescription("The built-in runtime that this one is like. Default: the Runtime's name.") @Nullable
        Language language,

        @Size(min = 1, max = 4096)
        @JsonPropertyDescription("An image that keeps to the runtime contract. Default: the language's.")
        @Nullable
        String image,

        @JsonPropertyDescription("The Secret that pulls the image.")
        FunctionSpec.@Nullable SecretName imageCredentials,

        @JsonPropertyDescription("Of the pool's pods, and of functions that name none of their own.") @Nullable
        Resources resources,

        @Min(0) @Max(100) @JsonPropertyDescription("How many warm pods wait for a cold call. Default: 0.") @Nullable
        Integer poolSize,

        @JsonPropertyDescription("Turns on the Feather protocol, which runs the code that it is sent.") @Nullable
        Feather feather) {

    public record Resources(
            @JsonPropertyDescription("What a pod is sure to get.") @Nullable
            Amounts requests,

            @JsonPropertyDescription("The most that a pod may use. Default: 256Mi of memory, and 512Mi for Java.")
            @Nullable
            Amounts limits) {}

    public record Amounts(
            @JsonPropertyDescription("Such as 500m.") @Nullable
            Quantity cpu,

            @JsonPropertyDescription("Such as 256Mi.") @Nullable
            Quantity memory) {}

    public record Feather(
            @Required @JsonPropertyDescription("The bearer token that callers must send, of at least 16 characters.")
            SecretKey tokenRef,

            @Min(1) @Max(100) @JsonPropertyDescription("How many pods wait for a run. Default: 1.") @Nullable
            Integer poolSize,

            @Min(1) @Max(300) @JsonPropertyDescription("How many seconds a program may run. Default: 30.") @Nullable
            Integer timeoutSeconds,

            @Min(1)
            @Max(FeatherDoor.BYTE_LIMIT)
            @JsonPropertyDescription("The most bytes of a request's body. Default: 1 MiB.")
            @Nullable
            Integer inputLimit,

            @Min(1)
            @Max(FeatherDoor.BYTE_LIMIT)
            @JsonPropertyDescription("The most bytes that a program may print. Default: 1 MiB.")
            @Nullable
            Integer outputLimit,

            @JsonPropertyDescription(RouteSpec.GATEWAY_REF) @Nullable
            GatewayRef gatewayRef,

            @JsonPropertyDescription(RouteSpec.VISIBILITY) @Nullable
            Visibility visibility) {}
}
