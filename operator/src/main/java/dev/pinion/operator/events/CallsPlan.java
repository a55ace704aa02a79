package dev.pinion.operator.events;

import dev.pinion.crds.GoDuration;
import dev.pinion.crds.Install;
import dev.pinion.crds.broker.CallsConfig;
import dev.pinion.crds.broker.DeliveryPolicy;
import dev.pinion.crds.broker.Selection;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.calls.CallbackUrl;
import dev.pinion.crds.calls.Calls;
import dev.pinion.crds.events.Delivery;
import dev.pinion.crds.function.AsyncCalls;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.Triggers;
import dev.pinion.crds.version.ServingPolicy;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.status.Hindrance;
import dev.pinion.operator.status.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a Function's async calls ask of a bus: one subscriber for the calls and one for their results, so that a callback
 * that fails is retried without calling the function again.
 *
 * @param subscribers none while there is no bus
 */
public record CallsPlan(
        Function function,
        String busName,
        Optional<BusPlan> bus,
        List<SubscriberConfig> subscribers,
        List<Outcome> hindrances) {
    static final String FIELD = "spec.serving.triggers.http.async";
    static final String ID_KIND = "Calls/";

    /** Calls are put straight into their queue, and no event may join them: none has this origin. */
    private static final Selection NO_EVENT = new Selection(Map.of("none", "nowhere"), 0, null, Map.of(), List.of());

    private static final DeliveryPolicy CALLBACKS = DeliveryPolicy.of(
            new Delivery(null, null, null, "30s", null, null, null, null), DeliveryPolicy.DEFAULT.maxInFlight());

    /** The router should time out first, since it can say why. */
    private static final long ROUTERS_LEAD_MILLIS = 5000;

    /** Empty for a function that takes no async calls. */
    public static Optional<CallsPlan> of(Function function, World world) {
        return AsyncCalls.of(function).map(async -> of(function, async, world));
    }

    static String idPrefix(Function function) {
        return ID_KIND + function.key() + "/";
    }

    private static CallsPlan of(Function function, AsyncCalls async, World world) {
        var namespace = function.namespace();
        var noted = new ArrayList<Outcome>();
        var name = CallsBus.nameFor(async, namespace, world);
        var bus = Hindrance.noting(noted, FIELD + ".eventBus", () -> {
            if (CallsBus.isComing(name, namespace, world)) {
                throw new Hindrance(Outcome.progressing("Starting", "waiting for EventBus " + name + "."));
            }
            return BusPlan.serving(world, namespace, name);
        });
        var allowed = async.allowedCallbacks().stream()
                .flatMap(url -> Hindrance.noting(noted, FIELD + ".allowedCallbacks", () -> checked(url)).stream())
                .toList();
        var calls = new CallsConfig(function.name(), AsyncCalls.keyOf(function), allowed);
        var subscribers = bus.map(found -> List.of(
                subscriber(function, Calls.subscriber(function.name()), policy(function, async, found), calls, world),
                subscriber(function, Calls.callbackSubscriber(function.name()), CALLBACKS, calls, world)));
        return new CallsPlan(function, name, bus, subscribers.orElse(List.of()), noted);
    }

    private static String checked(String url) {
        try {
            CallbackUrl.parse(url);
            return url;
        } catch (IllegalArgumentException e) {
            throw Hindrance.stalled("CallbackInvalid", url + " allows nothing: " + e.getMessage() + ".");
        }
    }

    private static DeliveryPolicy policy(Function function, AsyncCalls async, BusPlan bus) {
        var policy = bus.policy(async.delivery());
        long request = AsyncCalls.httpOf(function)
                .map(Triggers.Http::requestTimeout)
                .map(GoDuration::parse)
                .orElse(ServingPolicy.DEFAULT_REQUEST_TIMEOUT)
                .toMillis();
        return Optional.ofNullable(async.delivery()).map(Delivery::timeout).isPresent()
                ? policy
                : policy.withTimeout(request == 0 ? 0 : request + ROUTERS_LEAD_MILLIS);
    }

    private static SubscriberConfig subscriber(
            Function function, String name, DeliveryPolicy policy, CallsConfig calls, World world) {
        var router = "http://" + Names.serviceHost(Install.INTERNAL_SERVICE, Install.NAMESPACE, world.clusterDomain());
        return new SubscriberConfig(
                idPrefix(function) + name, name, NO_EVENT, false, router, null, false, null, null, null, policy, calls);
    }
}
