package dev.pinion.crds.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pinion.crds.events.Eventing;
import java.net.URLDecoder;
import java.util.HexFormat;
import java.util.Locale;

/** The names of what is stored in JetStream. Stored events are found by them, so they must never change. */
public final class Streams {
    /** No topic may begin with it. */
    public static final String SUBJECT_PREFIX = "pinion.";

    private Streams() {}

    public enum Part {
        QUEUES,
        HISTORY,
        DEAD;

        public String stream(String namespace, String bus) {
            return "pinion_" + namespace + "_" + escape(bus) + "_" + name().toLowerCase(Locale.ROOT);
        }

        /** A subject is this and one more token. */
        public String subjects(String namespace, String bus) {
            return SUBJECT_PREFIX + namespace + "." + escape(bus) + "." + name().toLowerCase(Locale.ROOT) + ".";
        }
    }

    /** Dapr takes a topic's name for its subject, so that all who use one server share its topics. */
    public static String ofTopic(String topic) {
        return "pinion-topic_" + escape(topic);
    }

    /** Any text as one token of a subject, or as the name of a consumer. */
    public static String escape(String text) {
        var token = new StringBuilder();
        for (byte unit : text.getBytes(UTF_8)) {
            if (unit == '/') {
                token.append('=');
            } else if (unit > 0 && (Character.isLetterOrDigit(unit) || unit == '-' || unit == '_')) {
                token.append((char) unit);
            } else {
                token.append('~').append(HexFormat.of().toHexDigits(unit));
            }
        }
        return text.isEmpty() ? "~" : token.toString();
    }

    public static String unescape(String token) {
        return token.equals("~")
                ? ""
                : URLDecoder.decode(token.replace('=', '/').replace('~', '%'), UTF_8);
    }

    public static boolean isTopic(String text) {
        return text.length() <= 200 && text.matches(Eventing.TOPIC) && !text.startsWith(SUBJECT_PREFIX);
    }
}
