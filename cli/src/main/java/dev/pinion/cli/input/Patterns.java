package dev.pinion.cli.input;

import com.google.re2j.Pattern;
import dev.pinion.crds.Formats;
import dev.pinion.crds.events.Eventing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** Matches a schema's patterns with RE2, as the API server does, and says in words what each asks for. */
final class Patterns {
    private static final Map<String, String> IN_WORDS = Map.of(
            Formats.DNS_LABEL,
            "lower-case letters, digits and '-', beginning and ending with a letter or digit",
            Formats.DNS_NAME,
            "lower-case letters, digits, '-' and '.', each part beginning and ending with a letter or digit",
            Formats.HOSTNAME,
            "a host name in lower case with no scheme, port or path, such as api.example.com or *.example.com",
            Formats.HEADER_NAME,
            "a header name with no spaces or colon, such as X-Request-Id",
            "^[^\\x00-\\x08\\x0a-\\x1f\\x7f]*$",
            "one line with no control characters",
            Formats.QUANTITY,
            "a quantity, such as 500m, 2 or 128Mi",
            Eventing.TOPIC,
            "letters, digits, '-' and '_', in parts that are joined by dots",
            "^https?://[^/?#@* ]+(/[^?# ]*)?$",
            "an http or https URL with no user, query or wildcard, such as https://example.com/hooks",
            "^https?$",
            "http or https");
    private static final Pattern CHOICES = Pattern.compile("\\^\\(([\\w|]+)\\)\\$");
    private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

    private Patterns() {}

    static Optional<String> problem(String text, String pattern) {
        if (matches(text, pattern)) {
            return Optional.empty();
        }
        return Optional.of(Wording.quote(text) + " is not allowed; write "
                + inWords(pattern).orElse("a value that matches " + pattern));
    }

    static boolean matches(String text, String pattern) {
        return COMPILED.computeIfAbsent(pattern, Pattern::compile).matcher(text).find();
    }

    static Optional<String> inWords(String pattern) {
        var choices = CHOICES.matcher(pattern);
        return choices.matches()
                ? Optional.of(Wording.either(List.of(choices.group(1).split("\\|", -1))))
                : Optional.ofNullable(IN_WORDS.get(pattern));
    }
}
