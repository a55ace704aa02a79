package dev.pinion.router.table;

import dev.pinion.crds.route.AsyncDoor;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteTable;
import io.vertx.core.net.HostAndPort;
import org.jspecify.annotations.Nullable;

/** What a rule has to do with async calls. */
public sealed interface Deferral {
    /** It leads to one function, whose calls this broker stores. */
    record Stored(String route, String function, String key, HostAndPort broker) implements Deferral {}

    /**
     * It is a Route's address on a shared host. The Route's own rules then decide.
     *
     * @param host the Route's internal one
     */
    record Alias(String host, String prefix, String basePath) implements Deferral {
        static Alias of(Route route, AsyncDoor door) {
            return new Alias(route.name() + "." + route.namespace(), AsyncDoor.pathOf(route), door.basePath());
        }

        /** The call as the function is to see it; null for one that is not below the prefix. */
        public @Nullable Call resolve(Call call) {
            if (!(call.path() + "/").startsWith(prefix + "/")) {
                return null;
            }
            var path = basePath + call.path().substring(prefix.length());
            return new Call(call.method(), host, path.isEmpty() ? "/" : path, call.query(), call.headers());
        }
    }

    /** Null for a rule that several functions share, since a call belongs to one queue and one allow-list. */
    static @Nullable Deferral of(Route route, RouteTable.Rule rule) {
        var door = route.table().async();
        var functions = rule.backends().stream()
                .map(RouteTable.Backend::function)
                .distinct()
                .toList();
        if (door == null || functions.size() != 1) {
            return null;
        }
        var key = door.keys().get(functions.get(0));
        var broker = HostAndPort.parseAuthority(door.broker(), 80);
        return key == null || broker == null ? null : new Stored(route.name(), functions.get(0), key, broker);
    }
}
