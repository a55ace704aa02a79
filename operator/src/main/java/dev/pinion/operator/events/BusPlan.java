package dev.pinion.operator.events;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.GoDuration;
import dev.pinion.crds.Install;
import dev.pinion.crds.broker.Brokers;
import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.DeliveryPolicy;
import dev.pinion.crds.broker.Limits;
import dev.pinion.crds.broker.Pem;
import dev.pinion.crds.broker.Server;
import dev.pinion.crds.events.Bus;
import dev.pinion.crds.events.BusInUse;
import dev.pinion.crds.events.BusSpec;
import dev.pinion.crds.events.ClusterEventBus;
import dev.pinion.crds.events.Delivery;
import dev.pinion.crds.events.NatsStreaming;
import dev.pinion.crds.events.SecretKey;
import dev.pinion.operator.status.Hindrance;
import io.fabric8.kubernetes.api.model.Quantity;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where a bus is served and stored. */
public record BusPlan(Bus bus, World world) {
    private static final int MAX_HOPS = 16;
    private static final long LEAST_BYTES = 8 << 20;

    /** Throws {@link Hindrance} if there is none, or none that can be read. */
    static BusPlan serving(World world, String namespace, String name) {
        var bus = world.busFor(namespace, name)
                .orElseThrow(() -> Hindrance.stalled(
                        "BusNotFound",
                        "there is no EventBus " + name + " in this namespace, and no ClusterEventBus of that name."));
        if (bus.unreadable().isPresent()) {
            throw Hindrance.stalled(
                    "BusUnreadable",
                    "in " + bus.getKind() + " " + name + ", correct "
                            + bus.unreadable().get());
        }
        return new BusPlan(bus, world);
    }

    boolean isOfCluster() {
        return bus instanceof ClusterEventBus;
    }

    boolean isShared() {
        return isOfCluster() && Boolean.TRUE.equals(spec().shared());
    }

    /** The namespace whose broker serves it, and that has its Secrets. */
    public String home() {
        return isOfCluster() ? Install.NAMESPACE : bus.namespace();
    }

    /** Of one namespace's part. */
    String id(String namespace) {
        return bus.getKind() + "/" + namespace + "/" + bus.name();
    }

    String url() {
        return world.brokerUrl(home())
                + (isOfCluster() ? Brokers.clusterPath(bus.name()) : Brokers.busPath(bus.name()));
    }

    BusInUse inUseBy(String namespace) {
        return new BusInUse(bus.getKind(), world.brokerUrl(namespace) + Brokers.busPath(bus.name()));
    }

    public Optional<ManagedNats> managed() {
        return spec().jetStream() == null && spec().natsStreaming() == null
                ? Optional.of(new ManagedNats(this))
                : Optional.empty();
    }

    /** Throws {@link Hindrance} if a Secret is missing. */
    Server server() {
        var own = spec().jetStream();
        if (own == null) {
            return managed()
                    .map(ManagedNats::server)
                    .orElseGet(() ->
                            Server.at(requireNonNull(spec().natsStreaming()).natsURL()));
        }
        var tls = own.tls();
        return new Server(
                own.url(),
                requireNonNullElse(own.replicas(), 1),
                secret(own.usernameRef()),
                secret(own.passwordRef()),
                secret(own.tokenRef()),
                secret(own.credentialsRef()),
                tls == null
                        ? null
                        : new Pem(secret(tls.caCertRef()), secret(tls.clientCertRef()), secret(tls.clientKeyRef())));
    }

    /** What its broker was last told, for a namespace. */
    Optional<BusConfig> written(String namespace) {
        return Optional.ofNullable(world.configs().get(home())).flatMap(config -> config.bus(id(namespace)));
    }

    /** A bus whose Secret is missing goes on with the server that it had. Throws {@link Hindrance} if it never had one. */
    Server serverInUse() {
        try {
            return server();
        } catch (Hindrance e) {
            return written(home()).map(BusConfig::server).orElseThrow(() -> e);
        }
    }

    /** Throws {@link Hindrance} for one that is out of range. */
    Limits limits() {
        var retention = Optional.ofNullable(spec().retention());
        long bytes = retention
                .map(BusSpec.Retention::maxBytes)
                .map(text -> new Quantity(text)
                        .getNumericalAmount()
                        .min(BigDecimal.valueOf(1L << 60))
                        .longValue())
                .orElse(Limits.DEFAULT.maxBytes());
        if (bytes < LEAST_BYTES) {
            throw Hindrance.stalled("RetentionInvalid", "spec.retention.maxBytes: write 8Mi or more.");
        }
        var ackWait = streaming()
                .map(NatsStreaming::ackWaitTime)
                .or(() -> Optional.ofNullable(spec().jetStream()).map(BusSpec.JetStream::ackWait));
        return new Limits(
                bytes,
                millis(retention.map(BusSpec.Retention::maxAge), Limits.DEFAULT.maxAgeMillis()),
                Math.max(1000, millis(ackWait, Limits.DEFAULT.ackWaitMillis())));
    }

    int maxHops() {
        return requireNonNullElse(spec().maxHops(), MAX_HOPS);
    }

    /** Everyone may read a ClusterEventBus's status, so it tells nothing of its tenants' events. */
    @Nullable
    Integer eventTypeLimit(String namespace) {
        return namespace.equals(home()) ? spec().eventTypeLimit() : null;
    }

    DeliveryPolicy policy(@Nullable Delivery delivery) {
        return DeliveryPolicy.of(
                delivery,
                streaming()
                        .map(NatsStreaming::maxInFlight)
                        .filter(most -> most > 0)
                        .map(most -> (int) Math.min(most, 1000))
                        .orElse(DeliveryPolicy.DEFAULT.maxInFlight()));
    }

    /** In the order in which Dapr's component for NATS Streaming weighed them. Throws {@link Hindrance} for a time that cannot be read. */
    Optional<BusConfig.Start> start() {
        return streaming().filter(it -> !Boolean.TRUE.equals(it.deliverNew())).flatMap(it -> {
            if (it.startAtSequence() != null && it.startAtSequence() > 0) {
                return Optional.of(new BusConfig.Start(it.startAtSequence(), null, null, null));
            }
            if (Boolean.TRUE.equals(it.startWithLastReceived())) {
                return Optional.of(new BusConfig.Start(null, null, null, true));
            }
            if (Boolean.TRUE.equals(it.deliverAll())) {
                return Optional.of(new BusConfig.Start(1L, null, null, null));
            }
            return Optional.ofNullable(it.startAtTimeDelta())
                    .map(delta -> new BusConfig.Start(null, null, millis(Optional.of(delta), 0), null))
                    .or(() -> Optional.ofNullable(it.startAtTime())
                            .filter(time -> !time.isEmpty())
                            .map(time -> new BusConfig.Start(null, instant(time), null, null)));
        });
    }

    Optional<NatsStreaming> streaming() {
        return Optional.ofNullable(spec().natsStreaming());
    }

    BusSpec spec() {
        return bus.getSpec();
    }

    /** A Secret made from a file ends with a line break. */
    private @Nullable String secret(@Nullable SecretKey reference) {
        return reference == null ? null : world.requireSecret(home(), reference).strip();
    }

    private static long millis(Optional<String> duration, long otherwise) {
        return duration.filter(text -> !text.isEmpty())
                .map(text -> parsed(text).toMillis())
                .orElse(otherwise);
    }

    /** One that was stored under OpenFunction's schema was never checked. */
    private static Duration parsed(String duration) {
        try {
            return GoDuration.parse(duration);
        } catch (IllegalArgumentException e) {
            throw Hindrance.stalled("DurationInvalid", e.getMessage() + ".");
        }
    }

    private static String instant(String time) {
        try {
            return OffsetDateTime.parse(time).toInstant().toString();
        } catch (DateTimeParseException e) {
            throw Hindrance.stalled(
                    "StartInvalid", "spec.natsStreaming.startAtTime: write a time such as 2026-01-31T12:00:00Z.");
        }
    }
}
