package dev.pinion.operator.webhook;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The webhook's certificates, oldest first. A successor is trusted for months before it is served, and its predecessor
 * for a day after. So replicas need not agree on the moment of the change, and no request meets an unknown certificate.
 */
record Keyring(List<Identity> identities) {
    private static final Duration LIFETIME = Duration.ofDays(365);
    private static final Duration SUCCESSOR_BEFORE = Duration.ofDays(90);
    private static final Duration RETIRE_BEFORE = Duration.ofDays(1);
    private static final Duration CLOCK_SKEW = Duration.ofDays(1);

    /** From a Secret's data. What cannot be read is left out, and so replaced. */
    static Keyring of(Map<String, String> data) {
        return new Keyring(data.values().stream()
                .flatMap(value -> Identity.read(new String(Base64.getDecoder().decode(value), US_ASCII)).stream())
                .sorted(Comparator.comparing(Identity::expiry))
                .toList());
    }

    /** Equal to this one on all but two occasions a year. */
    Keyring renewed(String host, Instant now) {
        var valid = new ArrayList<>(lastingBeyond(now));
        if (lastingBeyond(now.plus(SUCCESSOR_BEFORE)).isEmpty()) {
            valid.add(Identity.issue(host, now.minus(CLOCK_SKEW), now.plus(LIFETIME)));
        }
        return new Keyring(List.copyOf(valid));
    }

    /** Of a keyring that was just renewed. */
    Identity toServe(Instant now) {
        return lastingBeyond(now.plus(RETIRE_BEFORE)).get(0);
    }

    String caBundle() {
        return base64(identities.stream().map(Identity::certificate).collect(joining()));
    }

    Map<String, String> data() {
        return identities.stream()
                .collect(toMap(
                        identity -> identity.expiry().getEpochSecond() + ".pem",
                        identity -> base64(identity.text()),
                        (first, twin) -> first));
    }

    private List<Identity> lastingBeyond(Instant moment) {
        return identities.stream()
                .filter(identity -> identity.expiry().isAfter(moment))
                .toList();
    }

    private static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(US_ASCII));
    }
}
