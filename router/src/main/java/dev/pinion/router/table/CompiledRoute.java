package dev.pinion.router.table;

import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteTable;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A Route's table with its matches made ready, so that one route's change does not compile the others again. */
public final class CompiledRoute {
    private final Map<Door, List<String>> hosts = new EnumMap<>(Door.class);
    final List<Candidate> candidates = new ArrayList<>();

    /** Its address for async calls, which has other hosts than its rules. */
    final Map<RouteTable.Host, Candidate> aliases = new HashMap<>();

    public CompiledRoute(Route route) {
        // From metadata, not from the table: a route can never name another's internal host or pods.
        addHost(Door.INTERNAL, route.name() + "." + route.namespace());
        route.table()
                .hosts()
                .forEach(host -> addHost(Door.valueOf(host.entrance().name()), host.name()));
        for (var rule : route.table().rules()) {
            var target = new Target(route.namespace(), rule, route.table(), Deferral.of(route, rule));
            rule.matches().forEach(match -> candidates.add(Candidate.of(match, target, route)));
        }
        var async = route.table().async();
        if (async != null) {
            var alias = Deferral.Alias.of(route, async);
            var match = Match.prefix(alias.prefix());
            var rule = new RouteTable.Rule(alias.prefix(), List.of(match), List.of(), List.of());
            var candidate = Candidate.of(match, new Target(route.namespace(), rule, route.table(), alias), route);
            async.hosts().forEach(host -> aliases.put(host, candidate));
        }
    }

    List<String> hostsAt(Door door) {
        return hosts.getOrDefault(door, List.of());
    }

    private void addHost(Door door, String host) {
        hosts.computeIfAbsent(door, unused -> new ArrayList<>()).add(host);
    }
}
