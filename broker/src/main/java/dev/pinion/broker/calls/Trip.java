package dev.pinion.broker.calls;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.broker.BusConfig;
import dev.pinion.crds.broker.SubscriberConfig;
import dev.pinion.crds.calls.CallHead;
import dev.pinion.crds.calls.CallbackUrl;
import dev.pinion.crds.calls.Calls;
import dev.pinion.crds.calls.Header;
import dev.pinion.crds.route.RouteTable;
import io.fabric8.generator.annotation.Required;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One HTTP request, but for its body.
 *
 * @param server only its scheme, host and port count
 * @param guarded whether the server's address must be one that a callback may have
 * @param timeoutMillis 0 sets no limit
 * @param keptBytes how much of the answer's body is wanted
 */
public record Trip(
        @Required CallbackUrl server,
        boolean guarded,
        @Required String method,
        @Required String target,
        List<Header> headers,
        long timeoutMillis,
        int keptBytes) {

    /** Below a tenant's relay, where it makes trips from its own namespace. */
    public static final String RELAY_PATH = "/trip";

    /** Enough for a dead letter's cause. */
    public static final int DETAIL_BYTES = 512;

    private static final int RELAYED_HEAD_BYTES = 256 << 10;
    private static final long RELAYS_LEAD_MILLIS = 2000;

    private static final Set<String> OF_ONE_CONNECTION = Set.of(
            "host",
            "connection",
            "content-length",
            "transfer-encoding",
            "expect",
            "keep-alive",
            "proxy-connection",
            "te",
            "trailer",
            "upgrade");

    /** Nothing that is stored picks the server, the namespace or the key. */
    public static Trip toFunction(CallHead call, String namespace, SubscriberConfig subscriber) {
        var headers = replacing(
                endToEnd(call.headers()),
                new Header("Host", Calls.HOST),
                new Header(Calls.KEY_HEADER, requireNonNull(subscriber.calls()).key()),
                new Header(Calls.ROUTE_HEADER, call.route() + "." + namespace),
                new Header(Calls.HOST_HEADER, call.host()),
                new Header(RouteTable.RULE_HEADER, call.rule()));
        return new Trip(
                CallbackUrl.parse(requireNonNull(subscriber.sink())),
                false,
                call.method(),
                call.target(),
                headers,
                subscriber.delivery().timeoutMillis(),
                call.callback() == null ? DETAIL_BYTES : Calls.MAX_BODY);
    }

    /** Throws a Refusal for a URL that is not allowed now, whatever held when the call came. */
    public static Trip toCallback(StoredCalls.ResultHead result, SubscriberConfig subscriber) {
        var url = Callbacks.allowed(result.url(), requireNonNull(subscriber.calls()));
        return new Trip(
                url,
                true,
                "POST",
                url.path() + url.query(),
                endToEnd(result.headers()),
                subscriber.delivery().timeoutMillis(),
                DETAIL_BYTES);
    }

    /** The trip that hands this one to a tenant's broker. */
    Trip toRelay(BusConfig.Tenant tenant) {
        var relay = CallbackUrl.parse(tenant.relayUrl());
        return new Trip(
                relay,
                false,
                "POST",
                relay.path() + RELAY_PATH,
                List.of(new Header("Authorization", "Bearer " + tenant.token())),
                timeoutMillis == 0 ? 0 : timeoutMillis + RELAYS_LEAD_MILLIS,
                keptBytes + RELAYED_HEAD_BYTES);
    }

    static List<Header> endToEnd(List<Header> headers) {
        return headers.stream()
                .filter(header -> !OF_ONE_CONNECTION.contains(header.name().toLowerCase(Locale.ROOT)))
                .toList();
    }

    static List<Header> replacing(List<Header> headers, Header... ours) {
        var others = headers.stream()
                .filter(header -> Stream.of(ours).noneMatch(own -> own.name().equalsIgnoreCase(header.name())));
        return Stream.concat(others, Stream.of(ours)).toList();
    }
}
