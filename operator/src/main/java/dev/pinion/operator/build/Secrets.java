package dev.pinion.operator.build;

import dev.pinion.operator.source.Access;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Those of one namespace. */
@FunctionalInterface
public interface Secrets {
    Optional<String> value(String secret, String key);

    /** The keys that hold a login of any kind. */
    default Map<String, String> credentials(String secret) {
        return Access.KEYS.stream()
                .flatMap(key -> value(secret, key).map(text -> Map.entry(key, text)).stream())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}
