package dev.pinion.cli.status;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code pinion status} says of one function. */
record Diagnosis(Part function, @Nullable Trouble trouble) {
    record Trouble(String kind, String name, String reason, String message, String remedy) {}

    static Diagnosis of(Part function) {
        var trouble = function.firstCause()
                .map(cause -> new Trouble(
                        cause.kind(),
                        cause.name(),
                        cause.reason(),
                        cause.message(),
                        Remedies.of(cause.reason()).orElse("Do as the message says; the reason is an add-on's own.")));
        return new Diagnosis(function, trouble.orElse(null));
    }

    String drawing() {
        var lines = new ArrayList<String>();
        draw(function, "", "", lines);
        if (trouble != null) {
            lines.add("");
            lines.addAll("Cause: %s %s, %s: %s"
                    .formatted(trouble.kind(), trouble.name(), trouble.reason(), trouble.message())
                    .lines()
                    .toList());
            lines.add("To do: " + trouble.remedy());
        }
        // A message may quote a container's output, which must not steer the terminal.
        return lines.stream().map(line -> line.replaceAll("\\p{Cc}", " ")).collect(joining("\n"));
    }

    private static void draw(Part part, String branch, String indent, List<String> lines) {
        lines.add(branch
                + Stream.of(part.kind() + " " + part.name(), part.reason(), part.detail())
                        .filter(cell -> !cell.isEmpty())
                        .collect(joining("  ")));
        for (int i = 0; i < part.parts().size(); i++) {
            boolean last = i == part.parts().size() - 1;
            draw(part.parts().get(i), indent + (last ? "└─ " : "├─ "), indent + (last ? "   " : "│  "), lines);
        }
    }
}
