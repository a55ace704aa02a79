package dev.pinion.router.proxy;

import dev.pinion.crds.Install;
import dev.pinion.crds.broker.Brokers;
import io.netty.handler.codec.dns.DnsResponseCode;
import io.netty.resolver.dns.DnsErrorCauseException;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.internal.VertxInternal;
import io.vertx.core.net.SocketAddress;
import java.io.IOException;
import java.net.UnknownHostException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a broker by the name of its Service. */
public final class DnsBrokerFinder implements BrokerFinder {
    private final VertxInternal vertx;
    private final String suffix;

    /** The cluster domain is taken from the pod's resolv.conf, and never from a request, whose sender could name any. */
    public DnsBrokerFinder(Vertx vertx, Path resolvConf) {
        this.vertx = (VertxInternal) vertx;
        suffix = lines(resolvConf).stream()
                .filter(line -> line.startsWith("search"))
                .flatMap(line -> Stream.of(line.split("\\s+", -1)))
                .filter(domain -> domain.startsWith("svc."))
                // With the last dot, a name that does not exist is not sought outside the cluster.
                .map(domain -> domain.endsWith(".") ? domain : domain + ".")
                .findFirst()
                .orElse("svc");
    }

    @Override
    public Future<Optional<SocketAddress>> find(String namespace) {
        return vertx.nameResolver()
                .resolve(Brokers.NAME + "." + namespace + "." + suffix)
                .map(found -> Optional.of(SocketAddress.inetSocketAddress(Install.HTTP_PORT, found.getHostAddress())))
                .recover(failure -> isNoSuchName(failure)
                        ? Future.succeededFuture(Optional.empty())
                        : Future.failedFuture(failure));
    }

    /** A name server that is down or failing gives the same exception, with another cause. */
    private static boolean isNoSuchName(Throwable failure) {
        return failure instanceof UnknownHostException
                && failure.getCause() instanceof DnsErrorCauseException cause
                && cause.getCode().equals(DnsResponseCode.NXDOMAIN);
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            return List.of();
        }
    }
}
