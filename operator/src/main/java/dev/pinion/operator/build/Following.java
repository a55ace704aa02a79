package dev.pinion.operator.build;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.crds.GoDuration;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.crds.function.Build;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.operator.source.Access;
import dev.pinion.operator.source.AllowedHosts;
import dev.pinion.operator.source.GitRemote;
import dev.pinion.operator.source.ImageName;
import dev.pinion.operator.source.Registry;
import dev.pinion.operator.source.SourceStep;
import dev.pinion.operator.source.Unavailable;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a Function's revision-controller annotations ask to be polled. Equal values are one poll.
 *
 * @param address a git URL, or an image
 * @param since what makes earlier answers stale: the build and its state
 */
public record Following(Type type, String address, String revision, Access access, Duration interval, String since) {
    public static final String CONDITION = "Following";
    private static final String SWITCH = "openfunction.io/revision-controller";
    private static final String PARAMETERS = SWITCH + "-params";
    private static final Duration INTERVAL = Duration.ofSeconds(30);
    private static final Duration SHORTEST_INTERVAL = Duration.ofSeconds(5);

    public enum Type {
        SOURCE,
        SOURCE_IMAGE,
        IMAGE
    }

    /** A poll's answer: a commit or a digest, or else why there is none. */
    public record Sighting(String value, String failure) {}

    /** Throws {@link Unavailable} if the annotations cannot be followed. */
    public static Optional<Following> of(Function function, Secrets secrets) {
        var annotations = function.getMetadata().getAnnotations();
        if (!"enable".equals(annotations.get(SWITCH))) {
            return Optional.empty();
        }
        var given = parameters(annotations.getOrDefault(PARAMETERS, ""));
        var recipe = Recipe.of(function);
        var interval = interval(given.path("polling-interval").asText());
        var type = type(given.path("type").asText("source"));
        var source = recipe.map(found -> found.build().srcRepo());
        var address = switch (type) {
            case SOURCE -> repository(source);
            case SOURCE_IMAGE -> bundle(source);
            case IMAGE -> function.getSpec().imageName();
        };
        var revision = source.filter(unused -> type == Type.SOURCE)
                .map(Build.Source::revision)
                .orElse("");
        if (GitRemote.isCommit(revision)) {
            throw new Unavailable("srcRepo.revision is a commit, which never changes");
        }
        var secret = type == Type.IMAGE
                ? Recipe.named(function.getSpec().imageCredentials())
                : recipe.flatMap(Recipe::sourceSecret);
        var since = function.status()
                .filter(unused -> recipe.isPresent())
                .map(FunctionStatus::build)
                .map(phase -> phase.resourceRef() + " " + phase.state())
                .orElse("");
        return Optional.of(
                new Following(type, address, revision, access(secret, recipe, given, secrets), interval, since));
    }

    /** Asks the server. It blocks. */
    public Sighting look(AllowedHosts hosts) {
        try {
            if (type != Type.SOURCE) {
                return new Sighting(new Registry(ImageName.of(address), access, hosts).digest(), "");
            }
            var remote = new GitRemote(address, access, hosts);
            return new Sighting(
                    remote.find(revision)
                            .orElseThrow(() -> remote.lacks(revision))
                            .commit(),
                    "");
        } catch (Unavailable e) {
            return new Sighting("", String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            return new Sighting("", "the server's answer cannot be read");
        }
    }

    private static Type type(String text) {
        return switch (text) {
            case "source" -> Type.SOURCE;
            case "source-image" -> Type.SOURCE_IMAGE;
            case "image" -> Type.IMAGE;
            default -> throw new Unavailable("write type: source, source-image or image in " + PARAMETERS);
        };
    }

    private static String repository(Optional<Build.Source> source) {
        return source.filter(found -> found.bundleContainer() == null)
                .map(found -> String.valueOf(found.url()))
                .orElseThrow(() -> new Unavailable("type: source needs build.srcRepo.url"));
    }

    private static String bundle(Optional<Build.Source> source) {
        return source.map(Build.Source::bundleContainer)
                .orElseThrow(() -> new Unavailable("type: source-image needs build.srcRepo.bundleContainer"))
                .image();
    }

    private static Access access(Optional<String> secret, Optional<Recipe> recipe, JsonNode given, Secrets secrets) {
        var credentials = secret.map(secrets::credentials).orElse(Map.of());
        if (secret.isPresent() && credentials.isEmpty()) {
            throw new Unavailable(
                    "the Secret " + secret.get() + " does not exist, or has none of the keys " + Access.KEYS);
        }
        var authority = recipe.map(found -> found.build().caCertRef())
                .or(() -> Optional.ofNullable(given.path("ca-secret").textValue())
                        .map(name -> new SecretKey(name, SourceStep.AUTHORITY_FILE)));
        return new Access(
                credentials,
                authority
                        .map(key -> secrets.value(key.name(), key.key())
                                .orElseThrow(
                                        () -> new Unavailable("the Secret " + key.name() + " has no key " + key.key())))
                        .orElse(""),
                given.path("insecure-registry").asBoolean()
                        || recipe.filter(Recipe::allowsPlainHttp).isPresent(),
                recipe.isPresent()
                        ? SourceStep.SETTINGS
                        : "for plain HTTP write insecure-registry: true in " + PARAMETERS
                                + ", and for a private authority ca-secret");
    }

    private static Duration interval(String text) {
        try {
            return text.isEmpty() ? INTERVAL : Collections.max(List.of(GoDuration.parse(text), SHORTEST_INTERVAL));
        } catch (IllegalArgumentException e) {
            throw new Unavailable("polling-interval: " + e.getMessage());
        }
    }

    private static JsonNode parameters(String yaml) {
        try {
            var parameters = new YAMLMapper().readTree(yaml);
            if (parameters.isObject() || parameters.isMissingNode()) {
                return parameters;
            }
        } catch (JsonProcessingException e) {
            // As for any other value that is no mapping.
        }
        throw new Unavailable(PARAMETERS + " is no YAML mapping");
    }
}
