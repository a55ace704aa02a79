package dev.pinion.operator.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * How to reach a git server or a registry.
 *
 * @param secret the keys of a Secret that {@link #KEYS} lists
 * @param authorities in PEM form, trusted besides the public ones; or empty
 * @param plainHttp whether a registry that speaks no TLS may be used
 * @param settings where a user sets those two
 */
public record Access(Map<String, String> secret, String authorities, boolean plainHttp, String settings) {
    public static final String DOCKER_CONFIG = ".dockerconfigjson";
    static final String SSH_KEY = "ssh-privatekey";
    static final String KNOWN_HOSTS = "known_hosts";
    public static final List<String> KEYS = List.of("username", "password", SSH_KEY, KNOWN_HOSTS, DOCKER_CONFIG);

    /** A Secret made from a file ends with a line break. */
    Optional<String> value(String key) {
        return Optional.ofNullable(secret.get(key)).map(String::strip).filter(text -> !text.isEmpty());
    }

    /** Each as {@code user:password}, by the key of {@code auths}. */
    public Map<String, String> logins() {
        try {
            return Json.MAPPER
                    .readTree(value(DOCKER_CONFIG).orElse("{}"))
                    .path("auths")
                    .propertyStream()
                    .collect(Collectors.toMap(Map.Entry::getKey, entry -> login(entry.getValue())));
        } catch (JsonProcessingException | IllegalArgumentException e) {
            throw new Unavailable("the Secret's " + DOCKER_CONFIG + " is no Docker configuration");
        }
    }

    Optional<String> loginFor(ImageName image) {
        return logins().entrySet().stream()
                .filter(login -> image.isAt(login.getKey()))
                .map(Map.Entry::getValue)
                .findFirst();
    }

    @Override
    public String toString() {
        return "access with " + secret.keySet();
    }

    private static String login(JsonNode entry) {
        return entry.path("auth").asText().isEmpty()
                ? entry.path("username").asText() + ":" + entry.path("password").asText()
                : new String(Base64.getMimeDecoder().decode(entry.get("auth").asText()), UTF_8);
    }
}
