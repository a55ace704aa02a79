package dev.pinion.cli.input;

import java.util.HashMap;
import java.util.Map;

/** Refuses an object that is given twice. */
final class Identities {
    private final Map<String, Origin> seen = new HashMap<>();

    void claim(Kind kind, String namespace, Node object, Origin origin, Mistakes.Report report) {
        Metadata.name(object).ifPresent(name -> {
            var identity = kind.kind() + " " + namespace + "/" + name;
            // With the group, since Knative's Trigger may have the name of one of ours.
            var first = seen.putIfAbsent(kind.group() + " " + identity, origin);
            if (first != null) {
                report.add(
                        origin.nearest(Metadata.NAME).line(),
                        Metadata.NAME,
                        identity + " is also at " + first.locate(Metadata.NAME) + "; rename or remove one of the two");
            }
        });
    }
}
