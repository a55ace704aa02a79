package dev.pinion.broker.calls;

import dev.pinion.broker.delivery.LinkLocal;
import dev.pinion.broker.event.Refusal;
import dev.pinion.crds.broker.CallsConfig;
import dev.pinion.crds.calls.CallbackUrl;
import dev.pinion.crds.calls.Calls;
import io.netty.util.NetUtil;
import io.vertx.core.Future;
import java.net.InetAddress;
import java.util.Optional;
import java.util.function.Function;

/** Where a callback may go. It is the caller who names the place, and the broker who goes there. */
public final class CallbackGuard {

    private final Function<String, Future<InetAddress>> resolver;

    public CallbackGuard(Function<String, Future<InetAddress>> resolver) {
        this.resolver = resolver;
    }

    /** Throws {@link Refusal} unless the function's owner allows it. */
    public static CallbackUrl allowed(String text, CallsConfig config) {
        CallbackUrl url;
        try {
            url = CallbackUrl.parse(text);
        } catch (IllegalArgumentException e) {
            throw Refusal.malformed(Calls.CALLBACK_HEADER + " cannot be used: " + e.getMessage() + ".");
        }
        if (config.allowedCallbacks().stream().map(CallbackUrl::parse).noneMatch(entry -> entry.allows(url))) {
            throw new Refusal(
                    403,
                    Calls.CALLBACK_HEADER + " is not allowed. The owner of Function " + config.function()
                            + " may list it in spec.serving.triggers.http.async.allowedCallbacks.");
        }
        literal(url.host()).ifPresent(address -> checked(url.host(), address));
        return url;
    }

    /** Connect to this very address: a second look-up could give another. */
    Future<InetAddress> addressOf(String host) {
        return literal(host)
                .map(Future::succeededFuture)
                .orElseGet(() -> resolver.apply(host))
                .map(address -> checked(host, address));
    }

    private static Optional<InetAddress> literal(String host) {
        return Optional.ofNullable(NetUtil.createInetAddressFromIpAddressString(host));
    }

    private static InetAddress checked(String host, InetAddress address) {
        if (LinkLocal.includes(address)) {
            throw new Refusal(403, "The callback's host " + host + " has a link-local address, which is never called.");
        }
        // The broker's console is there. The owner may list it by name, but no DNS record may lead to it.
        boolean named = host.equals("localhost") || literal(host).isPresent();
        if (address.isAnyLocalAddress() || (address.isLoopbackAddress() && !named)) {
            throw new Refusal(403, "The callback's host " + host + " leads to the broker itself.");
        }
        return address;
    }
}
