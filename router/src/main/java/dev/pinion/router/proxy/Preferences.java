package dev.pinion.router.proxy;

import io.vertx.core.MultiMap;
import java.util.ArrayList;
import java.util.List;

/** The header Prefer of RFC 7240. */
final class Preferences {
    static final String ASYNC = "respond-async";
    private static final String HEADER = "Prefer";

    private Preferences() {}

    static boolean wantAsync(MultiMap headers) {
        return headers.contains(HEADER) && all(headers).stream().anyMatch(Preferences::isAsync);
    }

    /** The others are for the function. */
    static void dropAsync(MultiMap headers) {
        if (wantAsync(headers)) {
            var rest = all(headers).stream().filter(one -> !isAsync(one)).toList();
            headers.remove(HEADER);
            if (!rest.isEmpty()) {
                headers.set(HEADER, String.join(", ", rest));
            }
        }
    }

    private static boolean isAsync(String preference) {
        return preference.split("[;=]", 2)[0].strip().equalsIgnoreCase(ASYNC);
    }

    /** A comma in quotes divides nothing. */
    private static List<String> all(MultiMap headers) {
        var found = new ArrayList<String>();
        for (var line : headers.getAll(HEADER)) {
            int start = 0;
            boolean quoted = false;
            boolean escaped = false;
            for (int i = 0; i < line.length(); i++) {
                char letter = line.charAt(i);
                if (letter == ',' && !quoted) {
                    found.add(line.substring(start, i).strip());
                    start = i + 1;
                }
                quoted ^= letter == '"' && !escaped;
                escaped = quoted && letter == '\\' && !escaped;
            }
            found.add(line.substring(start).strip());
        }
        found.removeIf(String::isEmpty);
        return found;
    }
}
