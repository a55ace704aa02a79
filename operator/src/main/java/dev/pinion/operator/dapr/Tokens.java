package dev.pinion.operator.dapr;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.DaprTokens;
import dev.pinion.crds.Labels;
import dev.pinion.crds.function.Function;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.RandomText;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.EnvVarBuilder;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.SecretBuilder;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** The Secret with the two tokens between a function and its shared daprd. It is made once; delete it to get new ones. */
public final class Tokens {
    private static final String API = "DAPR_API_TOKEN";
    private static final String APP = "APP_API_TOKEN";

    private Tokens() {}

    public static Secret secret(Function function, Random random) {
        return new SecretBuilder()
                .withMetadata(Metadata.of(
                        function.namespace(), Daprd.name(function.name()), Map.of(Labels.DAPRD, function.name())))
                .addToStringData(API, RandomText.of(random))
                .addToStringData(APP, RandomText.of(random))
                .build();
    }

    /** Replaces all that is secret by the hash of the token that daprd sends. */
    public static void trim(Secret secret) {
        var token = new String(Base64.getDecoder().decode(secret.getData().getOrDefault(APP, "")), UTF_8);
        secret.setData(Map.of());
        secret.getMetadata().setAnnotations(Map.of(APP, DaprTokens.hash(token)));
    }

    public static Optional<String> hashIn(Secret trimmed) {
        return Optional.ofNullable(trimmed.getMetadata().getAnnotations().get(APP));
    }

    static List<EnvVar> variables(String function) {
        return Stream.of(API, APP)
                .map(name -> new EnvVarBuilder()
                        .withName(name)
                        .withNewValueFrom()
                        .withNewSecretKeyRef(name, Daprd.name(function), null)
                        .endValueFrom()
                        .build())
                .toList();
    }
}
