package dev.pinion.operator.build;

import static java.util.stream.Collectors.joining;

import dev.pinion.crds.Json;
import dev.pinion.operator.Settings;
import dev.pinion.operator.source.Access;
import dev.pinion.operator.source.GitRemote;
import dev.pinion.operator.source.ImageName;
import dev.pinion.operator.source.SourceStep;
import dev.pinion.operator.source.Unavailable;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.ContainerBuilder;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.KeyToPath;
import io.fabric8.kubernetes.api.model.KeyToPathBuilder;
import io.fabric8.kubernetes.api.model.LocalObjectReference;
import io.fabric8.kubernetes.api.model.PodSpecBuilder;
import io.fabric8.kubernetes.api.model.Volume;
import io.fabric8.kubernetes.api.model.VolumeBuilder;
import io.fabric8.kubernetes.api.model.VolumeMount;
import io.fabric8.kubernetes.api.model.VolumeMountBuilder;
import io.fabric8.kubernetes.api.model.batch.v1.Job;
import io.fabric8.kubernetes.api.model.batch.v1.JobBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Job of a built-in strategy: a step that fetches the source, then the strategy's. Only the first sees the source's credentials. */
final class BuildJob {
    static final String SOURCE_STEP = "source";
    private static final String DOCKER_CONFIG = "/run/pinion/docker";
    private static final User ORDINARY_USER = new User(1000, 1000);

    private final Recipe recipe;
    private final Strategy strategy;
    private final Settings settings;
    private final Values values;
    private final Map<String, String> env = new TreeMap<>();
    private final String context;

    private record User(long id, long group) {
        /** From {@code id:group}. */
        static User of(String text) {
            var parts = text.split(":", -1);
            return new User(Long.parseLong(parts[0]), Long.parseLong(parts[1]));
        }

        boolean isRoot() {
            return id == 0;
        }
    }

    BuildJob(Recipe recipe, Strategy strategy, Settings settings) {
        this.recipe = recipe;
        this.strategy = strategy;
        this.settings = settings;
        values = new Values(recipe.strategyName(), strategy, recipe.parameters());
        context = SourceStep.WORKSPACE + "/" + SourceStep.SOURCE
                + (recipe.context().isEmpty() ? "" : "/" + recipe.context());
        if (values.isReferred("ENV_VARS") && !"files".equals(strategy.env())) {
            throw new Unavailable(
                    "with this strategy, a value from a Secret or a ConfigMap goes into build-args, not ENV_VARS");
        }
        values.plain("{ENV_VARS}").forEach(text -> env.putAll(SourceStep.variables(text)));
        env.putAll(recipe.build().env());
        env.keySet().stream()
                .filter(name -> !name.matches("[A-Za-z_][-.\\w]*"))
                .findFirst()
                .ifPresent(name -> {
                    throw new Unavailable("\"" + name + "\" in build.env is no variable's name");
                });
        setBuiltInValues();
    }

    Job job(String name) {
        var steps = Stream.concat(
                        Stream.of(sourceStep()), strategy.steps().stream().map(this::step))
                .toList();
        var pod = new PodSpecBuilder()
                .withRestartPolicy("Never")
                .withAutomountServiceAccountToken(false)
                .withEnableServiceLinks(false)
                .withTerminationGracePeriodSeconds(1L) // A build that is cancelled must not go on to push.
                .withNewSecurityContext()
                .withNewSeccompProfile(null, "RuntimeDefault")
                .endSecurityContext()
                .withImagePullSecrets(Recipe.named(recipe.build().builderCredentials()).stream()
                        .map(LocalObjectReference::new)
                        .toList())
                .withInitContainers(steps.subList(0, steps.size() - 1))
                .withContainers(steps.get(steps.size() - 1))
                .withVolumes(volumes())
                .build();
        return new JobBuilder()
                .withMetadata(recipe.metadata(name))
                .withNewSpec()
                .withBackoffLimit(0)
                .withActiveDeadlineSeconds(Math.max(1, recipe.timeout().toSeconds()))
                .withNewTemplate()
                .withNewMetadata()
                .withLabels(recipe.metadata(name).getLabels())
                .endMetadata()
                .withSpec(pod)
                .endTemplate()
                .endSpec()
                .build();
    }

    private void setBuiltInValues() {
        var image = ImageName.of(recipe.function().getSpec().imageName());
        if (!image.digest().isEmpty()) {
            throw new Unavailable("spec.image is where it pushes to, so write it with no digest");
        }
        var dockerfile = Optional.ofNullable(recipe.build().dockerfile())
                .filter(path -> !path.isEmpty())
                .orElse("Dockerfile");
        Map.of(
                        "image",
                        image.repository() + ":" + image.tag(),
                        "repository",
                        image.repository(),
                        "tag",
                        image.tag(),
                        "context",
                        context,
                        "dockerfile",
                        context + "/" + dockerfile,
                        "builder",
                        recipe.builder(),
                        "insecure",
                        recipe.allowsPlainHttp() ? "true" : "",
                        "insecureHost",
                        recipe.allowsPlainHttp() ? image.registry() : "")
                .forEach((name, value) -> values.set(name, List.of(value)));
        values.set(
                "env",
                env.entrySet().stream()
                        .map(variable -> variable.getKey() + "=" + variable.getValue())
                        .toList());
        strategy.constants().forEach((name, value) -> values.set(name, List.of(value)));
        if (recipe.allowsPlainHttp()) {
            values.add("registries-insecure", image.registry());
        }
    }

    private Container sourceStep() {
        var source = recipe.build().srcRepo();
        if (source.bundleContainer() == null) {
            GitRemote.parse(String.valueOf(source.url()));
        }
        var files = new TreeMap<String, String>();
        strategy.files()
                .forEach((path, lines) ->
                        files.put(path, lines.stream().flatMap(values::plain).collect(joining("\n", "", "\n"))));
        if ("files".equals(strategy.env())) {
            env.forEach((name, value) -> files.put(SourceStep.ENV_FILES + name, value));
        }
        var work = new SourceStep(source, recipe.context(), recipe.allowsPlainHttp(), files);
        var more = values.isReferred("ENV_VARS")
                ? values.forKubernetes("{ENV_VARS}").toList()
                : List.<String>of();
        var container = container(SOURCE_STEP, settings.image().name(), user().isRoot() ? ORDINARY_USER : user())
                .withArgs("build-source")
                .withEnv(values.referencesIn(more))
                .addAllToEnv(more.stream()
                        .map(text -> new EnvVar(SourceStep.MORE_ENV, text, null))
                        .toList())
                .addToEnv(new EnvVar(SourceStep.VARIABLE, Values.escape(Json.canonical(work)), null))
                .addToEnv(new EnvVar("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -Duser.home=/tmp", null));
        recipe.sourceSecret().ifPresent(unused -> container.addToVolumeMounts(mount("source", SourceStep.CREDENTIALS)));
        return container.build();
    }

    private Container step(Strategy.Step step) {
        var variables = new TreeMap<String, String>();
        if (recipe.pushSecret().isPresent()) {
            variables.putAll(
                    Map.of("DOCKER_CONFIG", DOCKER_CONFIG, "REGISTRY_AUTH_FILE", DOCKER_CONFIG + "/config.json"));
        }
        if (recipe.build().caCertRef() != null) {
            variables.put("SSL_CERT_DIR", SourceStep.AUTHORITIES + ":/etc/ssl/certs:/kaniko/ssl/certs");
        }
        step.env()
                .forEach((name, template) ->
                        values.forKubernetes(template).findFirst().ifPresent(value -> variables.put(name, value)));
        if ("variables".equals(strategy.env())) {
            env.forEach((name, value) -> variables.put(name, Values.escape(value)));
        }
        var command = step.command().stream().flatMap(values::forKubernetes).toList();
        var container = container(step.name(), image(step), user())
                .withCommand(command)
                .withWorkingDir(context)
                .withEnv(values.referencesIn(Stream.concat(command.stream(), variables.values().stream())
                        .toList()))
                .editSecurityContext()
                .editCapabilities()
                .withAdd(strategy.capabilities())
                .endCapabilities()
                .endSecurityContext();
        if (strategy.unconfined()) {
            container
                    .editSecurityContext()
                    .withNewSeccompProfile(null, "Unconfined")
                    .withNewAppArmorProfile(null, "Unconfined")
                    .endSecurityContext();
        }
        variables.forEach((name, value) -> container.addToEnv(new EnvVar(name, value, null)));
        recipe.pushSecret().ifPresent(unused -> container.addToVolumeMounts(mount("push", DOCKER_CONFIG)));
        IntStream.range(0, strategy.folders().size())
                .forEach(i -> container.addToVolumeMounts(
                        mount("folder-" + i, strategy.folders().get(i))));
        return container.build();
    }

    private String image(Strategy.Step step) {
        return step.image().stream()
                .map(choice -> settings.builds()
                        .images()
                        .getOrDefault(choice, Strategy.BUILT_IN.images().getOrDefault(choice, choice)))
                .flatMap(values::plain)
                .findFirst()
                .orElseThrow(() -> new Unavailable(
                        "the strategy " + recipe.strategyName() + " needs build.builder, a builder image"));
    }

    private ContainerBuilder container(String name, String image, User user) {
        var container = new ContainerBuilder()
                .withName(name)
                .withImage(image)
                .withTerminationMessagePolicy("FallbackToLogsOnError") // Lets the status quote a failure.
                .withNewSecurityContext()
                .withRunAsUser(user.id())
                .withRunAsGroup(user.group())
                .withRunAsNonRoot(!user.isRoot())
                .withAllowPrivilegeEscalation(false)
                .withNewCapabilities()
                .withDrop("ALL")
                .endCapabilities()
                .endSecurityContext()
                .withVolumeMounts(mount("workspace", SourceStep.WORKSPACE));
        return recipe.build().caCertRef() == null
                ? container
                : container.addToVolumeMounts(mount("authorities", SourceStep.AUTHORITIES));
    }

    private User user() {
        var template = strategy.user();
        return template == null
                ? ORDINARY_USER
                : User.of(values.plain(template).findFirst().orElseThrow());
    }

    private List<Volume> volumes() {
        var scratch = Stream.concat(
                Stream.of("workspace"),
                IntStream.range(0, strategy.folders().size()).mapToObj(i -> "folder-" + i));
        var volumes = new ArrayList<>(scratch.map(name -> new VolumeBuilder()
                        .withName(name)
                        .withNewEmptyDir()
                        .endEmptyDir()
                        .build())
                .toList());
        recipe.sourceSecret().ifPresent(secret -> volumes.add(secret("source", secret)));
        recipe.pushSecret()
                .ifPresent(secret -> volumes.add(secret("push", secret, item(Access.DOCKER_CONFIG, "config.json"))));
        Optional.ofNullable(recipe.build().caCertRef())
                .ifPresent(key ->
                        volumes.add(secret("authorities", key.name(), item(key.key(), SourceStep.AUTHORITY_FILE))));
        return volumes;
    }

    private static Volume secret(String name, String secret, KeyToPath... items) {
        return new VolumeBuilder()
                .withName(name)
                .withNewSecret()
                .withSecretName(secret)
                .withItems(items)
                .endSecret()
                .build();
    }

    private static KeyToPath item(String key, String path) {
        return new KeyToPathBuilder().withKey(key).withPath(path).build();
    }

    private static VolumeMount mount(String name, String path) {
        return new VolumeMountBuilder().withName(name).withMountPath(path).build();
    }
}
