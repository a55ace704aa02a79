package dev.pinion.operator.webhook;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.operator.v1beta1.Conversion;
import java.util.Set;

/** Answers the API server's ConversionReview. */
final class Review {
    private static final Set<String> VERSIONS = Set.of(Conversion.V1BETA1, Conversion.V1BETA2);

    private Review() {}

    static JsonNode answer(JsonNode review) {
        var request = review.path("request");
        var wanted = request.path("desiredAPIVersion").asText();
        var answer = Json.MAPPER
                .createObjectNode()
                .put("apiVersion", "apiextensions.k8s.io/v1")
                .put("kind", "ConversionReview");
        var response =
                answer.putObject("response").put("uid", request.path("uid").asText());
        var objects = request.path("objects");
        if (!VERSIONS.contains(wanted) || !objects.valueStream().allMatch(Review::isKnown)) {
            response.putObject("result")
                    .put("status", "Failure")
                    .put("message", "Only Functions are converted, and only between v1beta1 and v1beta2.");
            return answer;
        }
        response.putObject("result").put("status", "Success");
        var converted = response.putArray("convertedObjects");
        objects.forEach(object -> converted.add(convert((ObjectNode) object, wanted)));
        return answer;
    }

    private static boolean isKnown(JsonNode object) {
        return VERSIONS.contains(object.path("apiVersion").asText())
                && object.path("kind").asText().equals("Function");
    }

    private static JsonNode convert(ObjectNode function, String wanted) {
        if (function.get("apiVersion").asText().equals(wanted)) {
            return function;
        }
        return wanted.equals(Conversion.V1BETA2) ? Conversion.toV1beta2(function) : Conversion.toV1beta1(function);
    }
}
