package dev.pinion.operator.source;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.Pattern;

/** An image's name, read as container tools read it. {@code tag} is empty if only a digest is given. */
public record ImageName(String registry, String path, String tag, String digest) {
    private static final Pattern FORM = Pattern.compile(
            "(?:((?:localhost|[a-zA-Z0-9][-\\w]*(?:\\.[-\\w]+)++)(?::[0-9]{1,5})?|[a-zA-Z0-9][-\\w]*:[0-9]{1,5})/)?([a-z0-9][-._a-z0-9/]*)(?::(\\w[-.\\w]*))?(?:@(sha256:[0-9a-f]{64}))?");
    private static final String HUB = "docker.io";

    /** Throws {@link Unavailable} if it is none. */
    public static ImageName of(String text) {
        var parts = FORM.matcher(text);
        if (text.length() > 1000 || !parts.matches() || text.contains("..")) {
            throw new Unavailable(
                    "\"" + text + "\" is no image's name; write one such as registry.example.com/team/hello:v1");
        }
        var registry = requireNonNullElse(parts.group(1), HUB);
        var path = registry.equals(HUB) && !parts.group(2).contains("/") ? "library/" + parts.group(2) : parts.group(2);
        var digest = requireNonNullElse(parts.group(4), "");
        return new ImageName(
                registry, path, requireNonNullElse(parts.group(3), digest.isEmpty() ? "latest" : ""), digest);
    }

    public String repository() {
        return registry + "/" + path;
    }

    String apiHost() {
        return registry.equals(HUB) ? "registry-1.docker.io" : registry;
    }

    /** Whether a key of a Docker configuration's {@code auths} means its registry. */
    boolean isAt(String key) {
        return key.replaceFirst("^https?://", "")
                .replaceFirst("/.*", "")
                .replaceFirst("^(index|registry-1)\\.docker\\.io$", HUB)
                .equals(registry);
    }
}
