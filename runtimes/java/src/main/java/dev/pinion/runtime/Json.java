package dev.pinion.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import java.lang.reflect.Type;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Strict JSON, in which whole numbers stay whole. */
public final class Json {
    private static final JsonSerializer<Object> AS_TEXT = (value, type, context) -> new JsonPrimitive(value.toString());
    private static final JsonSerializer<Optional<?>> AS_CONTENT =
            (value, type, context) -> context.serialize(value.orElse(null));

    private static final Gson GSON = new GsonBuilder()
            .setStrictness(Strictness.STRICT)
            .setObjectToNumberStrategy(ToNumberPolicy.LONG_OR_DOUBLE)
            .serializeNulls()
            .disableHtmlEscaping()
            // Reflection cannot see into the JDK's own classes.
            .registerTypeHierarchyAdapter(TemporalAccessor.class, AS_TEXT)
            .registerTypeHierarchyAdapter(TemporalAmount.class, AS_TEXT)
            .registerTypeAdapter(Optional.class, AS_CONTENT)
            .create();

    private Json() {}

    public static <T> @Nullable T read(String text, Class<T> type) {
        return GSON.fromJson(text, type);
    }

    static @Nullable Object readAs(String text, Type type) {
        return GSON.fromJson(text, type);
    }

    static byte[] write(@Nullable Object value) {
        return GSON.toJson(value).getBytes(UTF_8);
    }

    static boolean isJson(String contentType) {
        var type = mediaType(contentType);
        return type.equals("application/json") || type.equals("text/json") || type.endsWith("+json");
    }

    static String mediaType(String contentType) {
        int end = contentType.indexOf(';');
        return (end < 0 ? contentType : contentType.substring(0, end)).strip().toLowerCase(Locale.ROOT);
    }
}
