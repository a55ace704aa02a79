package dev.pinion.e2e.support;

import static dev.pinion.e2e.support.Eventually.eventually;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;

/** Posts CloudEvents from a pod of a namespace. */
public final class Caster {
    private final Kubectl tenant;

    public Caster(Kubectl tenant) {
        this.tenant = tenant;
        tenant.startBusybox("caster", "exec sleep 3600");
    }

    /** Tries until it is taken, since cluster DNS and the routers learn of an address a moment after we do. */
    public void send(String url, String data, String... attributes) {
        eventually(() -> assertThat(sendAtOnce(1, url, data, attributes)).contains("HTTP/1.1 202"));
    }

    /** Returns the heads of the answers. Each attribute is {@code name: value}. */
    public String sendAtOnce(int copies, String url, String data, String... attributes) {
        var headers = Stream.concat(Stream.of("specversion: 1.0"), Stream.of(attributes))
                .map(attribute -> "--header 'ce-" + attribute + "'")
                .collect(joining(" "));
        return script(
                "for i in $(seq %d); do echo \"$(wget -SO- --header 'Content-Type: application/json' %s --post-data '%s' '%s' 2>&1)\" & done; wait"
                        .formatted(copies, headers, data, url));
    }

    public String get(String url, String... headers) {
        return script("wget -SO- "
                + Stream.of(headers).map(header -> "--header '" + header + "' ").collect(joining()) + "'" + url
                + "' 2>&1 || true");
    }

    private String script(String script) {
        return tenant.run("exec", "caster", "--", "sh", "-c", script);
    }
}
