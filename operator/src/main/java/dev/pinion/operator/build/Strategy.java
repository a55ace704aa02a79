package dev.pinion.operator.build;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import dev.pinion.crds.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One entry of strategies.yaml.
 *
 * @param like the strategy that it is, but for its constants
 * @param user and group of the steps. Default: 1000:1000
 * @param env how {@code build.env} reaches the tool besides {env}: as "files" for buildpacks, or as "variables"
 * @param unconfined whether the steps run with no seccomp and no AppArmor profile
 * @param folders that the steps share, besides the workspace
 * @param files the lines of each, by its path in the workspace
 */
record Strategy(
        @Nullable String like,
        @Nullable String user,
        @Nullable String env,
        boolean unconfined,
        List<String> capabilities,
        List<String> folders,
        Map<String, Parameter> parameters,
        Map<String, String> constants,
        Map<String, List<String>> files,
        List<Step> steps) {

    static final Catalog BUILT_IN = load();

    /** {@code value} is the default. One with a pattern cannot come from a Secret or a ConfigMap. */
    record Parameter(
            @Nullable String value,
            boolean list,
            List<String> spellings,
            @Nullable String pattern,
            @Nullable String absentIf) {}

    /** Its image is the first that is not empty: a value, or the name of one of the catalog's. */
    record Step(String name, List<String> image, Map<String, String> env, List<String> command) {}

    record Catalog(Map<String, String> images, Map<String, Strategy> strategies) {
        Optional<Strategy> find(String name) {
            return Optional.ofNullable(strategies.get(name))
                    .map(own -> own.like() == null
                            ? own
                            : requireNonNull(strategies.get(own.like())).with(own.constants()));
        }
    }

    private Strategy with(Map<String, String> others) {
        return new Strategy(null, user, env, unconfined, capabilities, folders, parameters, others, files, steps);
    }

    private static Catalog load() {
        try (var in = Strategy.class.getResourceAsStream("strategies.yaml")) {
            return Json.MAPPER.convertValue(new YAMLMapper().readTree(in), Catalog.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
