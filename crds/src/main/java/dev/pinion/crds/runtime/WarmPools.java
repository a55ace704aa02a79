package dev.pinion.crds.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fabric8.kubernetes.api.model.HasMetadata;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** What the operator, which makes warm pods, and the router, which uses them up, agree on. */
public final class WarmPools {
    /** Its value names the pool. Pods of one pool can stand in for each other. */
    public static final String LABEL = "pinion.dev/pool";
    /** On a pod that a router has loaded, with the function's name. The pod ends by itself once it is idle. */
    public static final String LENT_TO = "pinion.dev/lent-to";
    /** On a pod that was taken for a Feather run, with the time at which it is deleted if it has not ended. */
    public static final String RUN_UNTIL = "pinion.dev/run-until";

    /** In the system namespace, where routers can read it. Every pool's token follows from it. */
    public static final String KEY_SECRET = "pinion-pool-key";

    public static final String KEY = "key";

    public static final int FUNCTION_PORT = 8080;
    public static final int ADMIN_PORT = 9090;

    private static final String ALGORITHM = "HmacSHA256";

    private WarmPools() {}

    public static boolean isTaken(HasMetadata pod) {
        var annotations = pod.getMetadata().getAnnotations();
        return annotations.containsKey(LENT_TO) || annotations.containsKey(RUN_UNTIL);
    }

    /** A pod sees the token that loads it, so that must open no other pool. */
    public static String token(String key, String namespace, String pool) {
        try {
            var mac = Mac.getInstance(ALGORITHM);
            mac.init(new SecretKeySpec(key.getBytes(UTF_8), ALGORITHM));
            return HexFormat.of().formatHex(mac.doFinal((namespace + "/" + pool).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
