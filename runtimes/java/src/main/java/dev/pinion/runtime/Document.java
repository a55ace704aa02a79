package dev.pinion.runtime;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object whose members are checked as they are read. A member that is null is absent. */
final class Document {
    private final JsonObject members;

    private Document(JsonObject members) {
        this.members = members;
    }

    static Document parse(String text) throws LoadException {
        try {
            if (Json.read(text, JsonElement.class) instanceof JsonObject object) {
                return new Document(object);
            }
        } catch (JsonParseException e) {
            throw LoadException.code("The document is not valid JSON");
        }
        throw LoadException.code("The document is not a JSON object");
    }

    boolean has(String name) {
        return member(name) != null;
    }

    String text(String name, String fallback) throws LoadException {
        var member = member(name);
        return member == null ? fallback : asText(name, member);
    }

    double number(String name, double fallback) throws LoadException {
        var member = member(name);
        if (member == null) {
            return fallback;
        }
        if (member instanceof JsonPrimitive value && value.isNumber() && value.getAsDouble() >= 0) {
            return value.getAsDouble();
        }
        throw LoadException.code(name + " must be a number, and not negative");
    }

    /** Zero counts as absent. */
    Duration seconds(String name, double fallback) throws LoadException {
        double seconds = number(name, 0);
        return Duration.ofNanos((long) ((seconds > 0 ? seconds : fallback) * 1e9));
    }

    String json(String name, String fallback) {
        var member = member(name);
        return member == null ? fallback : member.toString();
    }

    List<String> list(String name) throws LoadException {
        var list = new ArrayList<String>();
        var member = member(name);
        if (member != null) {
            if (!member.isJsonArray()) {
                throw LoadException.code(name + " must be an array");
            }
            for (var element : member.getAsJsonArray()) {
                list.add(asText(name, element));
            }
        }
        return list;
    }

    Map<String, String> map(String name) throws LoadException {
        var map = new LinkedHashMap<String, String>();
        var member = member(name);
        if (member != null) {
            if (!member.isJsonObject()) {
                throw LoadException.code(name + " must be an object");
            }
            for (var entry : member.getAsJsonObject().entrySet()) {
                map.put(entry.getKey(), asText(name + "." + entry.getKey(), entry.getValue()));
            }
        }
        return map;
    }

    Map<String, String> env() throws LoadException {
        var env = map("env");
        for (var variable : env.entrySet()) {
            var name = variable.getKey();
            if (name.isEmpty() || name.contains("=") || (name + variable.getValue()).contains("\0")) {
                throw LoadException.code("env." + name + " cannot be an environment variable");
            }
        }
        return env;
    }

    private @Nullable JsonElement member(String name) {
        var member = members.get(name);
        return member == null || member.isJsonNull() ? null : member;
    }

    private static String asText(String name, JsonElement element) throws LoadException {
        if (element instanceof JsonPrimitive value && value.isString()) {
            return value.getAsString();
        }
        throw LoadException.code(name + " must be text");
    }
}
