package dev.pinion.operator.events;

import dev.pinion.crds.events.Bus;
import dev.pinion.crds.events.BusStatus;
import dev.pinion.operator.Settings;
import dev.pinion.operator.cluster.Api;
import dev.pinion.operator.cluster.Children;
import dev.pinion.operator.cluster.Cluster;
import dev.pinion.operator.cluster.ResourceReconciler;
import dev.pinion.operator.cluster.Watch;
import dev.pinion.operator.status.Outcome;
import dev.pinion.operator.status.Report;
import java.security.SecureRandom;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** A bus yields its NATS servers, if it names none. Its streams are the broker's work. */
abstract class BusReconciler<B extends Bus> extends ResourceReconciler<B, BusStatus> {
    private final Settings settings;
    private final Random random = new SecureRandom();

    BusReconciler(Cluster cluster, Api api, Settings settings, Watch<B> buses) {
        super(cluster, api, buses);
        this.settings = settings;
    }

    @Override
    protected Report<BusStatus> converge(B bus) {
        var plan = new BusPlan(bus, cluster.world);
        var nats = plan.managed();
        if (nats.filter(ManagedNats::lacksToken).isPresent()) {
            var secret = nats.orElseThrow().secret(random);
            secret.getMetadata().getOwnerReferences().add(Children.referenceTo(bus));
            api.createIfAbsent(secret);
            return Report.only(Outcome.progressing(
                    "Starting", "Waiting for Secret " + secret.getMetadata().getName() + ", with the key token."));
        }
        var obstacle = children.converge(
                bus, nats.map(servers -> servers.objects(settings.natsImage())).orElse(List.of()));
        var failure = nats.flatMap(servers -> cluster.world
                .podFailure(plan.home(), servers.selector())
                .map(why -> why.withMessage("StatefulSet " + servers.name() + ": " + why.message())));
        return new EventReports(cluster.world, cluster.world::broker)
                .of(plan, Stream.concat(obstacle.stream(), failure.stream()));
    }
}
