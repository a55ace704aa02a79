package dev.pinion.router.table;

import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteTable;
import java.util.ArrayList;
import java.util.List;

/** A Route's table with its matches made ready, so that one route's change does not compile the others again. */
public final class CompiledRoute {
    final String internalHost;
    final List<RouteTable.Host> hosts;
    final List<Candidate> candidates = new ArrayList<>();

    public CompiledRoute(Route route) {
        // From metadata, not from the table: a route can never name another's internal host or pods.
        internalHost = route.name() + "." + route.namespace();
        hosts = route.table().hosts();
        for (var rule : route.table().rules()) {
            var target = new Target(route.namespace(), rule);
            rule.matches().forEach(match -> candidates.add(Candidate.of(match, target, route)));
        }
    }
}
