package dev.pinion.cli.status;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What to do about each reason. The troubleshooting page is built into the jar, so the two cannot differ. */
final class Remedies {
    private static final Pattern REASON = Pattern.compile("`(\\w+)`");
    private static final Map<String, String> BY_REASON = read();

    private Remedies() {}

    static Optional<String> of(String reason) {
        return Optional.ofNullable(BY_REASON.get(reason));
    }

    private static Map<String, String> read() {
        try (var page = requireNonNull(Remedies.class.getResourceAsStream("/docs/troubleshooting.md"))) {
            var remedies = new HashMap<String, String>();
            new String(page.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("| `"))
                    .map(row -> row.split("\\|", -1))
                    .forEach(cells -> REASON.matcher(cells[1])
                            .results()
                            .forEach(reason -> remedies.put(reason.group(1), plain(cells[2]))));
            return remedies;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String plain(String markdown) {
        return markdown.strip().replaceAll("\\[([^]]*)]\\([^)]*\\)", "$1").replace("`", "") + ".";
    }
}
