package dev.pinion.cli.function;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.pinion.crds.Condition;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.VersionSpec;
import io.fabric8.kubernetes.api.model.Container;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code pinion versions} shows of a version. */
record VersionRow(
        int number,
        String version,
        String image,
        @Nullable Source source,
        int percent,
        List<String> tags,
        String state,
        String created,
        String description) {

    /** For a version that runs code. Its image is then the runtime's, which is the same for all. */
    record Source(String runtime, String handler) {}

    private static final List<String> HEADINGS =
            List.of("NUMBER", "VERSION", "IMAGE", "TRAFFIC", "TAGS", "STATE", "AGE", "DESCRIPTION");

    static VersionRow of(FunctionVersion version, History history) {
        var spec = version.getSpec();
        return new VersionRow(
                spec.number(),
                spec.version(),
                spec.pod().spec().getContainers().stream()
                        .filter(container -> VersionSpec.CONTAINER.equals(container.getName()))
                        .findFirst()
                        .map(Container::getImage)
                        .orElse(""),
                spec.code() == null
                        ? null
                        : new Source(
                                spec.code().source().runtime(),
                                spec.code().source().handler()),
                history.percentOf(version),
                history.tagsOf(version),
                version.isMarkedForDeletion()
                        ? "Deleting"
                        : version.status()
                                .flatMap(status -> status.condition(Condition.READY))
                                .map(Condition::reason)
                                .orElse("Pending"),
                version.getMetadata().getCreationTimestamp(),
                requireNonNullElse(spec.description(), ""));
    }

    static String table(List<VersionRow> rows, Instant now) {
        var lines = Stream.concat(Stream.of(HEADINGS), rows.stream().map(row -> row.cells(now)))
                .toList();
        var layout = IntStream.range(0, HEADINGS.size())
                .map(column -> lines.stream()
                        .mapToInt(cells -> cells.get(column).length())
                        .max()
                        .orElseThrow())
                .mapToObj(width -> "%-" + width + "s")
                .collect(joining("   "));
        return lines.stream()
                .map(cells -> layout.formatted(cells.toArray()).stripTrailing())
                .collect(joining("\n"));
    }

    static String age(Duration age) {
        if (age.toMinutes() < 2) {
            return Math.max(0, age.toSeconds()) + "s";
        }
        if (age.toHours() < 3) {
            return age.toMinutes() + "m";
        }
        return age.toDays() < 2 ? age.toHours() + "h" : age.toDays() + "d";
    }

    private List<String> cells(Instant now) {
        return Stream.of(
                        Integer.toString(number),
                        version,
                        source == null ? image : "(" + source.runtime() + " " + source.handler() + ")",
                        percent == 0 ? "-" : percent + "%",
                        tags.isEmpty() ? "-" : String.join(",", tags),
                        state,
                        age(Duration.between(Instant.parse(created), now)),
                        description)
                // Free text must not break the table or steer the terminal.
                .map(cell -> cell.replaceAll("\\p{Cc}+", " "))
                .toList();
    }
}
