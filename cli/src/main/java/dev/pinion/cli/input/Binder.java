package dev.pinion.cli.input;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import dev.pinion.crds.Json;
import dev.pinion.crds.Resource;
import dev.pinion.operator.v1beta1.Conversion;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Binds a valid object to its record, and reports what the schema let through but the record cannot hold. */
final class Binder {
    private Binder() {}

    static Optional<Resource<?, ?>> bind(Kind kind, Node.Mapping object, Origin origin, Mistakes.Report report) {
        var written = object.json();
        var json = kind.isOld() ? Conversion.toV1beta2(written) : written;
        // The class fixes these two, and Fabric8 logs every attempt to set them.
        json.remove(List.of("apiVersion", "kind"));
        try {
            Resource<?, ?> resource = Json.MAPPER.treeToValue(json, kind.type());
            var unreadable = resource.unreadable();
            if (unreadable.isEmpty()) {
                return Optional.of(resource);
            }
            var pathAndReason = unreadable.get().split(": ", 2);
            refuse(origin.asWritten(pathAndReason[0]), pathAndReason[pathAndReason.length - 1], origin, report);
        } catch (JsonProcessingException e) {
            refuse(path(e), e.getOriginalMessage(), origin, report);
        }
        return Optional.empty();
    }

    /** Jackson's reasons name Java types, so only those that our records give are shown as they are. */
    private static void refuse(String path, String reason, Origin origin, Mistakes.Report report) {
        var node = origin.nearest(path);
        String problem;
        if (reason.startsWith("write ")) {
            problem = "cannot be read; " + reason;
        } else if (reason.startsWith("Missing required")) {
            problem = "missing; add it";
        } else if (reason.contains("out of range")) {
            problem = Wording.show(node) + " is out of range; write a number of fewer digits";
        } else {
            problem = "cannot be read from " + Wording.show(node) + "; write the form that kubectl explain describes";
        }
        report.add(node.line(), path, problem);
    }

    private static String path(JsonProcessingException e) {
        return e instanceof JsonMappingException mapping
                ? mapping.getPath().stream()
                        .map(JsonMappingException.Reference::getFieldName)
                        .takeWhile(name -> name != null)
                        .collect(Collectors.joining("."))
                : "";
    }
}
