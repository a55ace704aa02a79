package dev.pinion.broker.jobs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.broker.event.Event;
import dev.pinion.broker.event.Refusal;
import java.net.URLDecoder;
import java.net.URLEncoder;

/** What tells one event from another, and the path at which its Job's status is. */
record EventKey(String source, String id) {
    static EventKey of(Event event) {
        return new EventKey(String.valueOf(event.attribute("source")), event.id());
    }

    /** The reverse of {@link #location}. Throws {@link Refusal} for any other path. */
    static EventKey at(String path, String namespace, String sink) {
        var prefix = prefix(namespace, sink);
        var parts = path.startsWith(prefix) ? path.substring(prefix.length()).split("/", -1) : new String[0];
        if (parts.length != 3 || !parts[1].equals("ids")) {
            throw Refusal.malformed("send events with POST; the status of a Job is at " + prefix + "SOURCE/ids/ID");
        }
        return new EventKey(decode(parts[0]), decode(parts[2]));
    }

    String location(String namespace, String sink) {
        return prefix(namespace, sink) + encode(source) + "/ids/" + encode(id);
    }

    private static String prefix(String namespace, String sink) {
        return "/namespaces/" + namespace + "/name/" + sink + "/sources/";
    }

    private static String encode(String text) {
        var encoded = URLEncoder.encode(text, UTF_8).replace("+", "%20");
        // A client would resolve these as steps in the path.
        return text.equals(".") || text.equals("..") ? encoded.replace(".", "%2E") : encoded;
    }

    private static String decode(String segment) {
        try {
            return URLDecoder.decode(segment.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException e) {
            throw Refusal.malformed("the source and the id must be percent-encoded");
        }
    }
}
