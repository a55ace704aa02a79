package dev.pinion.operator;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.Resource;
import dev.pinion.crds.function.AsyncCalls;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.runtime.FunctionRuntime;
import dev.pinion.crds.version.FunctionVersion;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.crds.version.VersionStatus;
import dev.pinion.operator.build.Recipe;
import dev.pinion.operator.events.EventsPreview;
import dev.pinion.operator.function.FunctionPlan;
import dev.pinion.operator.gateway.GatewayPlan;
import dev.pinion.operator.gateway.Gateways;
import dev.pinion.operator.gateway.KubernetesGateway;
import dev.pinion.operator.knative.KnativePreview;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.route.RoutePlan;
import dev.pinion.operator.route.Surroundings;
import dev.pinion.operator.runtime.CodeVolumes;
import dev.pinion.operator.runtime.Interpreter;
import dev.pinion.operator.runtime.Program;
import dev.pinion.operator.runtime.RuntimePlan;
import dev.pinion.operator.runtime.RuntimeSettings;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.traffic.Destination;
import dev.pinion.operator.version.Policies;
import dev.pinion.operator.version.VersionPlan;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.ConfigMapBuilder;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The plans of a set of resources, in a cluster that is assumed to have every add-on and to have built and started everything. */
public final class Preview implements Surroundings {
    /** Something that status would report. A mistake leaves the resource without objects. */
    public record Remark(Resource<?, ?> resource, String field, String text, boolean mistake) {}

    private static final String ROUTE_FIELD = "spec.serving.triggers.http.route";

    private final List<Gateway> gateways;
    private final Map<String, FunctionVersion> versions = new HashMap<>();
    private final Map<String, String> asyncKeys = new HashMap<>();
    private final Map<Route, Resource<?, ?>> routeAuthors = new LinkedHashMap<>();
    private final Map<String, HasMetadata> objects = new LinkedHashMap<>();
    private final List<Remark> remarks = new ArrayList<>();

    public Preview(List<? extends Resource<?, ?>> input) {
        var knative = KnativePreview.of(input);
        knative.authors().keySet().forEach(this::emit);
        var resources = Stream.concat(input.stream(), knative.authors().keySet().stream())
                .<Resource<?, ?>>flatMap(
                        object -> object instanceof Resource<?, ?> resource ? Stream.of(resource) : Stream.empty())
                .toList();
        var given = Gateways.usable(ofKind(resources, Gateway.class), Settings.DEFAULT);
        ofKind(resources, Gateway.class).stream()
                .filter(gateway -> !given.contains(gateway))
                .forEach(gateway -> remarks.add(new Remark(
                        gateway,
                        "metadata.namespace",
                        Gateways.notAdmitted(Settings.DEFAULT).message(),
                        false)));
        gateways = given.stream().anyMatch(gateway -> gateway.key().equals(GatewayRef.DEFAULT.key()))
                ? given
                : Stream.concat(given.stream(), Stream.of(GatewayPlan.defaultGateway()))
                        .toList();
        given.forEach(this::add);
        var runtimes = ofKind(resources, FunctionRuntime.class);
        runtimes.forEach(this::add);
        ofKind(resources, Function.class).forEach(function -> add(function, runtimes));
        ofKind(resources, Route.class).forEach(route -> routeAuthors.put(route, route));
        routeAuthors.forEach(this::add);
        var events = EventsPreview.of(resources, Settings.DEFAULT);
        events.objects().forEach(this::emit);
        remarks.addAll(events.remarks());
        remarks.replaceAll(remark -> Optional.<Resource<?, ?>>ofNullable(
                        knative.authors().get(remark.resource()))
                .map(author -> new Remark(
                        author,
                        "spec",
                        "as " + remark.resource().getKind() + " "
                                + remark.resource().name() + ", " + remark.field() + ": " + remark.text(),
                        remark.mistake()))
                .orElse(remark));
        remarks.addAll(knative.remarks());
    }

    public List<HasMetadata> objects() {
        return List.copyOf(objects.values());
    }

    public List<Remark> remarks() {
        return remarks.stream().distinct().toList(); // A tag's Route repeats those of its function's.
    }

    private void add(Gateway gateway) {
        var delegate = gateway.delegate().flatMap(this::delegate);
        delegate.map(KubernetesGateway::resource).ifPresent(this::emit);
        // Only a cluster can tell which Service belongs to a Kubernetes Gateway.
        GatewayPlan.entryService(
                        gateway,
                        gateways,
                        Optional.of(GatewayPlan.routerHost(gateway)).filter(unused -> delegate.isEmpty()))
                .forEach(this::emit);
    }

    /** Its Route is left out, since that needs its token. */
    private void add(FunctionRuntime runtime) {
        var plan =
                new RuntimePlan(runtime, Interpreter.of(runtime.name(), Optional.of(runtime), RuntimeSettings.DEFAULT));
        plan.feather().ifPresent(unused -> emit(plan.isolation()));
        plan.firstPods().forEach(this::emit);
    }

    private void add(Function function, List<FunctionRuntime> runtimes) {
        var source = Optional.ofNullable(function.getSpec().source());
        var runtime = runtimes.stream()
                .filter(given -> source.filter(code -> given.key().equals(function.namespace() + "/" + code.runtime()))
                        .isPresent())
                .findFirst();
        var standIn = new ConfigMapBuilder()
                .addToData("file", "Each key of the ConfigMap.")
                .build();
        try {
            add(
                    function,
                    FunctionPlan.assumed(
                            function,
                            Program.of(function, new Program.Around(runtime, Optional.of(standIn), Settings.DEFAULT))));
        } catch (Hindrance e) {
            remarks.add(new Remark(
                    function,
                    "spec.source",
                    e.outcome().message(),
                    e.outcome().reason().equals("SourceInvalid")));
        }
    }

    private void add(Function function, FunctionPlan plan) {
        AsyncCalls.keyIfTaken(function).ifPresent(key -> asyncKeys.put(function.key(), key));
        plan.unapplied().forEach(field -> remarks.add(new Remark(function, field.field(), field.why(), false)));
        var mistakes = new ArrayList<Outcome>();
        Recipe.of(function)
                .flatMap(recipe ->
                        Hindrance.noting(mistakes, "", () -> recipe.run(function.name() + "-build", Settings.DEFAULT)))
                .ifPresent(this::emit);
        mistakes.forEach(why -> remarks.add(new Remark(function, "spec.build", why.message(), false)));
        plan.newest().ifPresent(spec -> {
            var version = Versions.resource(function.namespace(), spec);
            versions.put(function.key(), started(Versions.resource(function.namespace(), spec)));
            emit(version);
            CodeVolumes.configMap(version).ifPresent(this::emit);
            var serving = requireNonNull(function.getSpec().serving());
            var policy = Policies.of(version, serving, Policies.Stage.STARTED, ServingPolicy.ScaledBy.KEDA);
            new VersionPlan(version, serving, policy, VersionPlan.template(version, false), true)
                    .objects()
                    .forEach(this::emit);
        });
        plan.schedules().ifPresent(this::emit);
        plan.dapr().objects().stream()
                .filter(object -> !(object instanceof Route))
                .forEach(this::emit);
        Stream.concat(plan.routes().stream(), plan.dapr().channel().stream()).forEach(route -> {
            // Decides between two claims to a host.
            route.getMetadata().setCreationTimestamp(function.getMetadata().getCreationTimestamp());
            routeAuthors.put(route, function);
        });
    }

    private void add(Route route, Resource<?, ?> author) {
        var field = author instanceof Function ? ROUTE_FIELD : "spec";
        var mistake = RoutePlan.mistakeIn(route);
        if (mistake.isPresent()) {
            remarks.add(new Remark(author, field + ".rules", mistake.get().message(), true));
            return;
        }
        var plan = new RoutePlan(route, this);
        plan.refusal().ifPresent(refusal -> remarks.add(new Remark(author, field, refusal.message(), false)));
        if (author instanceof Function) {
            var printed = new Route();
            printed.setMetadata(
                    route.getMetadata().edit().withCreationTimestamp(null).build());
            printed.setSpec(route.getSpec());
            emit(printed);
        } else if (versions.containsKey(route.key())) {
            remarks.add(new Remark(
                    route,
                    "metadata.name",
                    "Function " + route.name() + " needs this name for its own Route; choose another",
                    true));
        }
        plan.objects().forEach(this::emit);
        plan.grant().ifPresent(this::emit);
    }

    private void emit(HasMetadata object) {
        objects.put(object.getApiVersion() + " " + Metadata.describe(object), object);
    }

    @Override
    public List<Gateway> gateways() {
        return gateways;
    }

    @Override
    public Collection<Route> contenders() {
        return routeAuthors.keySet();
    }

    @Override
    public boolean hasGatewayApi() {
        return true;
    }

    @Override
    public Optional<KubernetesGateway> delegate(GatewayRef target) {
        return gateways.stream()
                .filter(gateway -> gateway.delegate().equals(Optional.of(target)))
                .findFirst()
                .map(gateway -> GatewayPlan.delegate(gateway, target, Optional.empty()));
    }

    @Override
    public Map<String, String> labelsOfNamespace(String namespace) {
        return Map.of("kubernetes.io/metadata.name", namespace);
    }

    @Override
    public Optional<String> asyncKey(String namespace, String function) {
        return Optional.ofNullable(asyncKeys.get(namespace + "/" + function));
    }

    @Override
    public Destination destination(String namespace, String function) {
        return new Destination(
                Optional.empty(),
                Versions.of(Stream.ofNullable(versions.get(namespace + "/" + function))
                        .toList()));
    }

    private static FunctionVersion started(FunctionVersion version) {
        version.setStatus(new VersionStatus(0, List.of(), true, List.of(), null));
        return version;
    }

    private static <T> List<T> ofKind(List<?> resources, Class<T> kind) {
        return resources.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
