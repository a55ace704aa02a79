package dev.pinion.operator.v1beta1;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.regex.Pattern;

/** Where a v1beta1 Function has what a message names by its v1beta2 path. */
public final class OldPaths {
    private static final String KEDA = "spec.serving.scaleOptions.keda";

    /** @param ifWritten where the old path applies only if the Function has it */
    private record Move(String current, String old, boolean ifWritten) {}

    private static final List<Move> MOVES = List.of(
            new Move("spec.serving.triggers.http.port", "spec.port", false),
            new Move("spec.serving.triggers.http.route", "spec.route", false),
            new Move("spec.serving.triggers.http", "spec.serving.runtime", false),
            new Move("spec.serving.triggers.dapr", "spec.serving.inputs", false),
            new Move(KEDA + ".triggers", "spec.serving.triggers", false),
            new Move("spec.build.shipwright.params", "spec.build.params", true),
            new Move("spec.serving.workloadType", KEDA + ".scaledObject.workloadType", true),
            new Move("spec.serving.workloadType", KEDA + ".scaledJob", true),
            new Move("spec.serving.scaleOptions.minReplicas", KEDA + ".scaledObject.minReplicaCount", true),
            new Move("spec.serving.scaleOptions.maxReplicas", KEDA + ".scaledObject.maxReplicaCount", true),
            new Move("spec.serving.scaleOptions.maxReplicas", KEDA + ".scaledJob.maxReplicaCount", true));

    private static final Pattern STATE = Pattern.compile("^(spec\\.serving\\.states(\\[.*?]|\\..*?))\\.spec\\b");
    private static final Pattern ITEM = Pattern.compile("^(spec\\.serving\\.(?:in|out)puts\\[\\d*])(?:\\.dapr)?(.*)");

    private OldPaths() {}

    public static String of(String path, JsonNode old) {
        var moved = MOVES.stream()
                .filter(move -> path.startsWith(move.current()))
                .filter(move -> !move.ifWritten()
                        || !old.at("/" + move.old().replace('.', '/')).isMissingNode())
                .map(move -> move.old() + path.substring(move.current().length()))
                .findFirst()
                .orElse(path);
        var item = ITEM.matcher(moved);
        return item.matches()
                ? item.group(1) + memberOfItem(item.group(2))
                : STATE.matcher(moved).replaceFirst("$1");
    }

    private static String memberOfItem(String member) {
        return switch (member) {
            case ".name", ".type" -> ".component";
            case ".inputName", ".outputName" -> ".name";
            default -> member.replaceFirst("^\\.metadata", ".params");
        };
    }
}
