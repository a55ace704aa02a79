package dev.pinion.broker.filter;

import dev.pinion.broker.event.Event;
import io.cloudevents.CloudEvent;
import io.cloudevents.CloudEventData;
import io.cloudevents.SpecVersion;
import io.cloudevents.sql.Expression;
import io.cloudevents.sql.Parser;
import io.cloudevents.sql.Result;
import java.net.URI;
import java.time.OffsetDateTime;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An expression in CloudEvents SQL. */
final class Cesql {
    /** The parser recurses. */
    private static final int MAX_LENGTH = 2000;

    /** The library makes a backtracking expression of a pattern, whose time grows with the power of this. */
    private static final int MAX_WILDCARDS = 2;

    private static final Pattern LIKE = Pattern.compile("(?is)LIKE\\s*(['\"])((?:\\\\.|\\1\\1|(?!\\1).)*+)\\1");

    private final Expression expression;

    Cesql(String text) {
        if (text.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("write at most " + MAX_LENGTH + " characters");
        }
        if (LIKE.matcher(text).results().anyMatch(like -> wildcards(like.group(2)) > MAX_WILDCARDS)) {
            throw new IllegalArgumentException(
                    "a LIKE pattern may have " + MAX_WILDCARDS + " % besides one at its end");
        }
        try {
            // Folding constants would turn an error of evaluation into one of syntax.
            expression = Parser.builder().disableConstantFolding().build().parse(text);
        } catch (RuntimeException | StackOverflowError e) {
            throw new IllegalArgumentException("this is not CloudEvents SQL: " + e.getMessage(), e);
        }
    }

    /** Those that are escaped, or at the end, cause no backtracking and do not count. */
    private static long wildcards(String pattern) {
        return pattern.replaceAll("\\\\.", "x")
                .replaceFirst("%+$", "")
                .chars()
                .filter(letter -> letter == '%')
                .count();
    }

    /** Empty for an error. */
    Optional<Object> evaluate(Event event) {
        try {
            return Optional.of(expression.evaluate(new View(event)))
                    .filter(result -> !result.isFailed())
                    .map(Result::value);
        } catch (RuntimeException e) {
            return Optional.empty(); // Such as a division by zero, which the library does not always catch.
        }
    }

    boolean holds(Event event) {
        return evaluate(event).filter(Boolean.TRUE::equals).isPresent();
    }

    /** The SDK's own event would write a time anew, and refuse a source that Java does not take for a URI. */
    private record View(Event event) implements CloudEvent {
        @Override
        public @Nullable Object getAttribute(String name) {
            return event.attributes().get(name);
        }

        @Override
        public Set<String> getAttributeNames() {
            return Set.of();
        }

        @Override
        public @Nullable Object getExtension(String name) {
            return getAttribute(name);
        }

        @Override
        public Set<String> getExtensionNames() {
            return event.attributes().keySet();
        }

        @Override
        public SpecVersion getSpecVersion() {
            return SpecVersion.V1;
        }

        @Override
        public String getId() {
            return event.id();
        }

        @Override
        public @Nullable String getType() {
            return event.attribute("type");
        }

        @Override
        public URI getSource() {
            return URI.create(String.valueOf(event.attribute("source")));
        }

        @Override
        public @Nullable String getDataContentType() {
            return event.attribute(Event.CONTENT_TYPE);
        }

        @Override
        public @Nullable URI getDataSchema() {
            return Optional.ofNullable(event.attribute("dataschema"))
                    .map(URI::create)
                    .orElse(null);
        }

        @Override
        public @Nullable String getSubject() {
            return event.attribute("subject");
        }

        @Override
        public @Nullable OffsetDateTime getTime() {
            return Optional.ofNullable(event.attribute("time"))
                    .map(OffsetDateTime::parse)
                    .orElse(null);
        }

        @Override
        public CloudEventData getData() {
            return event::data;
        }
    }
}
