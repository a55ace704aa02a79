package dev.pinion.operator.build;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.function.FunctionStatus;
import java.time.Instant;
import java.util.Optional;

/** How far Shipwright has come with a BuildRun. */
record BuildRunReader(BuildRun run) {
    Run read() {
        var digest = Run.digestIn(text("/output/digest"));
        var state = stateOf(text("/conditions/0/status"), reason(), digest.isPresent());
        var ended = Optional.of(run.status()
                        .path("completionTime")
                        .asText(run.getMetadata().getCreationTimestamp()))
                .filter(unused -> state != BuildState.BUILDING)
                .map(Instant::parse);
        return new Run(run, state, state.reason(), message(state), ended, digest.orElse(""), source());
    }

    private String message(BuildState state) {
        return switch (state) {
            case SUCCEEDED -> "Succeeded";
            case BUILDING -> "BuildRun " + run.name() + " is building the image.";
            default -> "BuildRun " + run.name() + ": " + failure();
        };
    }

    private String failure() {
        return reason().equals("Succeeded")
                ? "its strategy reports no digest"
                : String.join(" ", reason(), text("/conditions/0/message"), text("/failureDetails/message"))
                        .strip();
    }

    private Optional<FunctionStatus.Source> source() {
        var git = Optional.of(run.status().at("/source/git"))
                .filter(JsonNode::isObject)
                .map(found -> Json.MAPPER.convertValue(found, FunctionStatus.Git.class));
        var bundle = Optional.ofNullable(
                        run.status().at("/source/ociArtifact/digest").textValue())
                .map(FunctionStatus.Bundle::new);
        return Optional.of(new FunctionStatus.Source("default", git.orElse(null), bundle.orElse(null)))
                .filter(unused -> git.isPresent() || bundle.isPresent());
    }

    private String reason() {
        return text("/conditions/0/reason");
    }

    private String text(String pointer) {
        return run.status().at(pointer).asText();
    }

    private static BuildState stateOf(String conditionStatus, String reason, boolean hasDigest) {
        if (conditionStatus.equals("True")) {
            return hasDigest ? BuildState.SUCCEEDED : BuildState.FAILED;
        }
        if (!conditionStatus.equals("False")) {
            return BuildState.BUILDING;
        }
        return switch (reason) {
            case "BuildRunTimeout" -> BuildState.TIMEOUT;
            case "BuildRunCanceled" -> BuildState.CANCELED;
            default -> BuildState.FAILED;
        };
    }
}
