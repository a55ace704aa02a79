package dev.pinion.router.table;

import dev.pinion.crds.route.Route;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** A Route's table with its matches made ready, so that one route's change does not compile the others again. */
public final class CompiledRoute {
    private final Map<Door, List<String>> hosts = new EnumMap<>(Door.class);
    final List<Candidate> candidates = new ArrayList<>();

    public CompiledRoute(Route route) {
        // From metadata, not from the table: a route can never name another's internal host or pods.
        addHost(Door.INTERNAL, route.name() + "." + route.namespace());
        route.table()
                .hosts()
                .forEach(host -> addHost(Door.valueOf(host.entrance().name()), host.name()));
        for (var rule : route.table().rules()) {
            var target = new Target(route.namespace(), rule, route.table());
            rule.matches().forEach(match -> candidates.add(Candidate.of(match, target, route)));
        }
    }

    List<String> hostsAt(Door door) {
        return hosts.getOrDefault(door, List.of());
    }

    private void addHost(Door door, String host) {
        hosts.computeIfAbsent(door, unused -> new ArrayList<>()).add(host);
    }
}
