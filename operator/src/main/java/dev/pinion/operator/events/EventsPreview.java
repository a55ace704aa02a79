package dev.pinion.operator.events;

import dev.pinion.crds.Install;
import dev.pinion.crds.Resource;
import dev.pinion.crds.events.Bus;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.EventSource;
import dev.pinion.crds.events.Trigger;
import dev.pinion.crds.function.Function;
import dev.pinion.operator.Preview;
import dev.pinion.operator.Settings;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** What event resources yield, for {@code pinion render}. A broker's configuration holds passwords and a random token, so it is left out. */
public record EventsPreview(List<HasMetadata> objects, List<Preview.Remark> remarks) {
    /** Those that something outside the input may put right are not remarked on. */
    private static final Set<String> MISTAKES = Set.of(
            "SinkInvalid",
            "SinkMissing",
            "NameTaken",
            "NameInvalid",
            "NoSources",
            "NoSubscribers",
            "ReaderTaken",
            "CallbackInvalid");

    public static EventsPreview of(List<? extends Resource<?, ?>> resources, Settings settings) {
        var world = new AssumedWorld(resources);
        var preview = new EventsPreview(new ArrayList<>(), new ArrayList<>());
        for (var resource : resources) {
            if (resource instanceof Bus bus) {
                preview.addServers(bus, world, settings);
            } else if (resource instanceof Trigger trigger) {
                var plan = TriggerPlan.of(trigger, world);
                preview.remark(trigger, plan.hindrances());
            } else if (resource instanceof EventSource source) {
                var plan = SourcePlan.of(source, world);
                preview.objects.addAll(plan.watchers(world, settings.image()).values());
                preview.remark(source, plan.hindrances());
            } else if (resource instanceof Function function) {
                CallsPlan.of(function, world).ifPresent(plan -> preview.remark(function, plan.hindrances()));
            }
        }
        resources.stream()
                .map(resource -> resource instanceof ClusterEventBus ? Install.NAMESPACE : resource.namespace())
                .distinct()
                .forEach(namespace -> preview.addBroker(namespace, world, settings));
        return preview;
    }

    private void addBroker(String namespace, World world, Settings settings) {
        var plan = new BrokerPlan(world, namespace);
        if (!plan.isNeeded()) {
            return;
        }
        objects.addAll(BrokerPods.objects(namespace, settings.image()));
        objects.addAll(plan.components());
        plan.busForCalls().ifPresent(bus -> {
            objects.add(bus);
            addServers(bus, world, settings);
        });
        BrokerScaler.of(namespace, plan.demands(plan.config(() -> ""))).ifPresent(objects::add);
    }

    private void addServers(Bus bus, World world, Settings settings) {
        new BusPlan(bus, world).managed().ifPresent(nats -> objects.addAll(nats.objects(settings.natsImage())));
    }

    private void remark(Resource<?, ?> resource, List<Outcome> hindrances) {
        hindrances.stream().filter(why -> MISTAKES.contains(why.reason())).forEach(why -> {
            var parts = (why.message().startsWith("spec.") ? why.message() : "spec: " + why.message()).split(": ", 2);
            remarks.add(new Preview.Remark(resource, parts[0], parts[1], true));
        });
    }
}
