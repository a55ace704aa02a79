package dev.pinion.router.proxy;

import dev.pinion.crds.DaprTokens;
import dev.pinion.router.table.Channel;
import io.vertx.core.http.HttpServerRequest;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Lets only a function's own daprd use its app channel. */
public final class ChannelGuard {
    private static final String CALLBACKS = "/dapr.proto.runtime.v1.AppCallback/";
    private static final Set<String> LISTINGS =
            Set.of(CALLBACKS + "ListTopicSubscriptions", CALLBACKS + "ListInputBindings");

    /**
     * The pods of one function's daprd.
     *
     * @param starting whether one of them has no known address yet
     */
    public record Daprds(Set<String> addresses, boolean starting) {}

    private final Map<String, Daprds> byFunction = new ConcurrentHashMap<>();

    public void set(String function, Daprds daprds) {
        byFunction.compute(
                function, (unused, before) -> daprds.addresses().isEmpty() && !daprds.starting() ? null : daprds);
    }

    boolean admits(Channel channel, HttpServerRequest request) {
        var token = request.getHeader(DaprTokens.HEADER);
        if (token != null) {
            return DaprTokens.hash(token).equals(channel.tokenHash());
        }
        // Over gRPC, Dapr 1.14 sends no token with events, so it is known by its address.
        var daprds = byFunction.get(channel.function());
        if (daprds == null || !Grpc.isCall(request)) {
            return false;
        }
        // It asks for the subscriptions only once, and may do so before the kubelet has reported that address.
        return daprds.addresses().contains(request.remoteAddress().hostAddress())
                || (daprds.starting() && LISTINGS.contains(String.valueOf(request.path())));
    }
}
