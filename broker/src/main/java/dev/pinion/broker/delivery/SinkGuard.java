package dev.pinion.broker.delivery;

import io.netty.util.NetUtil;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.internal.VertxInternal;
import io.vertx.core.net.SocketAddress;
import java.net.InetAddress;
import java.util.Optional;
import java.util.function.Function;

/** Where an event may go. */
public record SinkGuard(Function<String, Future<InetAddress>> resolver, boolean allowsLinkLocal) {
    public static SinkGuard of(Vertx vertx, boolean allowsLinkLocal) {
        return new SinkGuard(host -> ((VertxInternal) vertx).nameResolver().resolve(host), allowsLinkLocal);
    }

    /** The request is bound to the address that was checked, since a second look-up could give another. */
    Future<RequestOptions> admit(HttpMethod method, String url) {
        var request = new RequestOptions().setMethod(method).setAbsoluteURI(url);
        var host = request.getHost();
        return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(host))
                .map(Future::succeededFuture)
                .orElseGet(() -> resolver.apply(host))
                .map(address -> {
                    if (!allowsLinkLocal && LinkLocal.includes(address)) {
                        throw new IllegalArgumentException(
                                host
                                        + " has a link-local address, which is called only with the operator's --allow-link-local-sinks");
                    }
                    return request.setServer(
                            SocketAddress.inetSocketAddress(request.getPort(), address.getHostAddress()));
                });
    }
}
