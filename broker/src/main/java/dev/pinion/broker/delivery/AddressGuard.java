package dev.pinion.broker.delivery;

import dev.pinion.broker.event.Refusal;
import io.netty.util.NetUtil;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.internal.VertxInternal;
import io.vertx.core.net.SocketAddress;
import java.net.InetAddress;
import java.util.Optional;
import java.util.function.Function;

/** Where a request may go. It is a tenant or a caller who names the place, and the broker who goes there. */
public record AddressGuard(Function<String, Future<InetAddress>> resolver, Rule rule) {
    public enum Rule {
        ANYWHERE,
        SINK,
        CALLBACK;

        /** Throws for a host that is a refused address. A name passes, since it is checked when it is resolved. */
        public void checkLiteral(String host) {
            literal(host).ifPresent(address -> check(host, address));
        }

        private void check(String host, InetAddress address) {
            if (this == SINK && LinkLocal.includes(address)) {
                throw new IllegalArgumentException(
                        host
                                + " has a link-local address, which is called only with the operator's --allow-link-local-sinks");
            }
            if (this == CALLBACK && LinkLocal.includes(address)) {
                throw new Refusal(
                        403, "The callback's host " + host + " has a link-local address, which is never called.");
            }
            if (this == CALLBACK && leadsToBroker(host, address)) {
                throw new Refusal(403, "The callback's host " + host + " leads to the broker itself.");
            }
        }
    }

    public static AddressGuard of(Vertx vertx, Rule rule) {
        return new AddressGuard(host -> ((VertxInternal) vertx).nameResolver().resolve(host), rule);
    }

    /** Binds the request to the address of its host that was checked, since a second look-up could give another. */
    public Future<RequestOptions> admit(String host, RequestOptions request) {
        return literal(host)
                .map(Future::succeededFuture)
                .orElseGet(() -> resolver.apply(host))
                .map(address -> {
                    rule.check(host, address);
                    return request.setServer(
                            SocketAddress.inetSocketAddress(request.getPort(), address.getHostAddress()));
                });
    }

    /** The broker's console is on loopback. A function's owner may list that by name, but no DNS record may lead to it. */
    private static boolean leadsToBroker(String host, InetAddress address) {
        boolean named = host.equals("localhost") || literal(host).isPresent();
        return address.isAnyLocalAddress() || (address.isLoopbackAddress() && !named);
    }

    private static Optional<InetAddress> literal(String host) {
        return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(host));
    }
}
