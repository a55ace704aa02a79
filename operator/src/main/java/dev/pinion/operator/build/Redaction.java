package dev.pinion.operator.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.operator.source.Access;
import dev.pinion.operator.source.Unavailable;
import java.util.Base64;
import java.util.Comparator;
import java.util.stream.Stream;

/** Keeps what a build was given in secret out of the status, which more people can read, should a tool print it. */
record Redaction(Recipe recipe, Secrets secrets) {
    private static final int LOG_LIMIT = 1200;

    /** The first line stays whole; of the rest, which is a log, the end does. */
    String of(String message) {
        var clean = message.replaceAll("://[^/\\s]*@", "://");
        for (var secret : known().filter(text -> text.length() >= 4)
                .sorted(Comparator.comparing(String::length).reversed())
                .toList()) {
            clean = clean.replace(secret, "***");
        }
        var parts = clean.replaceAll("\u001b\\[[0-9;]*[A-Za-z]|[\\p{Cc}&&[^\\n]]", "")
                .split("\n", 2);
        return parts.length == 1 || parts[1].length() <= LOG_LIMIT
                ? String.join("\n", parts).strip()
                : parts[0] + "\n..." + parts[1].substring(parts[1].length() - LOG_LIMIT);
    }

    private Stream<String> known() {
        var parameters = recipe.parameters().stream()
                .flatMap(parameter -> Stream.concat(
                        Stream.ofNullable(parameter.secretValue()),
                        parameter.values().stream().flatMap(item -> Stream.ofNullable(item.secretValue()))))
                .flatMap(key -> secrets.value(key.name(), key.key()).stream())
                // ENV_VARS holds several, and a key has lines.
                .flatMap(text -> Stream.concat(Stream.of(text), Stream.of(text.split("\\R|(^|[#,])\\w+=", -1))));
        var logins = Stream.concat(recipe.pushSecret().stream(), recipe.sourceSecret().stream())
                .flatMap(this::passwords);
        return Stream.concat(parameters, logins).map(String::strip);
    }

    private Stream<String> passwords(String secret) {
        var access = new Access(secrets.credentials(secret), "", false, "");
        var plain = Stream.ofNullable(access.secret().get("password"));
        try {
            return Stream.concat(
                    plain,
                    access.logins().values().stream()
                            .flatMap(login -> Stream.of(
                                    login.replaceFirst("^[^:]*:", ""),
                                    Base64.getEncoder().encodeToString(login.getBytes(UTF_8)))));
        } catch (Unavailable e) {
            return plain;
        }
    }
}
