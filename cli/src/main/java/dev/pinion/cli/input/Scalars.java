package dev.pinion.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BigIntegerNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.ScalarEvent;

/**
 * Gives a scalar the type that kubectl's parser, go-yaml v2, gives it. That is YAML 1.1 without timestamps and base
 * 60, which none of SnakeYAML's schemas matches.
 */
final class Scalars {
    private static final Set<String> NULL = Set.of("", "~", "null", "Null", "NULL");
    private static final Set<String> TRUE =
            Set.of("y", "Y", "yes", "Yes", "YES", "true", "True", "TRUE", "on", "On", "ON");
    private static final Set<String> FALSE =
            Set.of("n", "N", "no", "No", "NO", "false", "False", "FALSE", "off", "Off", "OFF");
    private static final Pattern NOT_FINITE = Pattern.compile("[-+]?\\.(inf|Inf|INF)|\\.(nan|NaN|NAN)");
    private static final Pattern INTEGER =
            Pattern.compile("([-+]?)(0x[0-9a-f]{1,64}|0b[01]{1,64}|0o?[0-7]{1,64}|[1-9][0-9]{0,19})");
    private static final Pattern FLOAT = Pattern.compile("[-+]?(\\.[0-9]++|[0-9]++(\\.[0-9]*+)?)(e[-+]?[0-9]++)?");

    private Scalars() {}

    static Node of(int line, ScalarEvent event) {
        var text = event.getValue();
        if (event.getTag().isEmpty()) {
            return event.isPlain() ? plain(line, text) : string(line, text);
        }
        return switch (event.getTag().get().replace("tag:yaml.org,2002:", "!!")) {
            case "!!null", "!!bool", "!!int", "!!float" -> plain(line, text);
            case "!!binary" -> binary(line, text);
            default -> string(line, text);
        };
    }

    static Node string(int line, String text) {
        return new Node.Scalar(line, text, TextNode.valueOf(text));
    }

    static Node plain(int line, String text) {
        if (NULL.contains(text)) {
            return new Node.Scalar(line, text, NullNode.instance);
        }
        if (TRUE.contains(text) || FALSE.contains(text)) {
            return new Node.Scalar(line, text, BooleanNode.valueOf(TRUE.contains(text)));
        }
        if ("+-.0123456789".indexOf(text.charAt(0)) < 0) {
            return string(line, text);
        }
        if (NOT_FINITE.matcher(text).matches()) {
            return new Node.Invalid(line, text + " is a number that JSON cannot hold; quote it: \"" + text + "\"");
        }
        var digits = text.replace("_", "").toLowerCase(Locale.ROOT);
        return new Node.Scalar(
                line, text, integer(digits).or(() -> decimal(digits)).orElse(TextNode.valueOf(text)));
    }

    private static Optional<JsonNode> integer(String text) {
        var parts = INTEGER.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        var digits = parts.group(2);
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : digits.startsWith("0") ? 8 : 10;
        var value = new BigInteger(parts.group(1) + digits.replaceFirst("^0[xbo]", ""), radix);
        return value.bitLength() <= Long.SIZE ? Optional.of(whole(value)) : Optional.empty();
    }

    /** kubectl sends JSON, in which Go writes 8080.0 as 8080; so a whole float passes for an integer. */
    private static Optional<JsonNode> decimal(String text) {
        return Optional.of(text)
                .filter(FLOAT.asMatchPredicate())
                .map(Double::parseDouble)
                .filter(Double::isFinite)
                .map(value -> value == Math.rint(value) && Math.abs(value) < 1e21
                        ? whole(BigDecimal.valueOf(value).toBigInteger())
                        : DoubleNode.valueOf(value));
    }

    private static JsonNode whole(BigInteger value) {
        if (value.bitLength() < Integer.SIZE) {
            return IntNode.valueOf(value.intValue());
        }
        return value.bitLength() < Long.SIZE ? LongNode.valueOf(value.longValue()) : BigIntegerNode.valueOf(value);
    }

    private static Node binary(int line, String text) {
        try {
            return string(line, new String(Base64.getDecoder().decode(text.replace("\n", "")), UTF_8));
        } catch (IllegalArgumentException e) {
            return new Node.Invalid(line, "not base64; correct it, or remove !!binary");
        }
    }
}
