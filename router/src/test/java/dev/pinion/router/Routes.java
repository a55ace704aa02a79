package dev.pinion.router;

import dev.pinion.crds.route.Filter;
import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteStatus;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.crds.route.RouteTable.Backend;
import dev.pinion.crds.route.RouteTable.Host;
import dev.pinion.crds.route.RouteTable.Rule;
import dev.pinion.crds.runtime.FeatherDoor;
import dev.pinion.router.table.CompiledRoute;
import dev.pinion.router.table.RoutingTable;
import io.fabric8.kubernetes.api.model.ObjectMetaBuilder;
import java.util.List;
import java.util.stream.Stream;

/** Routes as the operator writes them. */
public final class Routes {
    private Routes() {}

    public static RoutingTable table(Route... routes) {
        return new RoutingTable(Stream.of(routes).map(CompiledRoute::new).toList());
    }

    /** A route in the namespace {@code team}. */
    public static Route route(String name, List<Host> hosts, Rule... rules) {
        return route(name, new RouteTable(hosts, List.of(rules), null));
    }

    static Route route(String name, RouteTable table) {
        var route = new Route();
        route.setMetadata(new ObjectMetaBuilder()
                .withNamespace("team")
                .withName(name)
                .withCreationTimestamp("2026-01-02T00:00:00Z")
                .build());

        route.setStatus(new RouteStatus(1, List.of(), List.of(), List.of(), List.of(), List.of(), null, table));
        return route;
    }

    static Route channel(String name, String function, String tokenHash) {
        return route(
                name,
                new RouteTable(
                        List.of(), List.of(everything(List.of(), new Backend(function, function, 1))), tokenHash));
    }

    static Route feather(FeatherDoor door) {
        return route(
                "feather",
                new RouteTable(
                        List.of(new Host(Rig.HOST, RouteTable.Entrance.HTTP)),
                        List.of(everything(List.of())),
                        null,
                        door,
                        null));
    }

    public static Rule rule(String id, Match... matches) {
        return new Rule(id, List.of(matches), List.of(), List.of());
    }

    static Rule everything(List<Filter> filters, Backend... backends) {
        return new Rule("everything", List.of(Match.prefix("/")), filters, List.of(backends));
    }
}
