package dev.pinion.router.table;

import static java.util.Objects.requireNonNull;

import dev.pinion.crds.route.RouteTable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every route at one moment. It never changes; a new one takes its place. */
public final class RoutingTable {
    private static final int HOST_LIMIT = 253;

    private final Map<Door, HostIndex> indexes = new EnumMap<>(Door.class);
    private final int size;

    public RoutingTable(Collection<CompiledRoute> routes) {
        for (var door : Door.values()) {
            var byHost = new HashMap<String, List<Candidate>>();
            for (var route : routes) {
                for (var host : route.hostsAt(door)) {
                    byHost.computeIfAbsent(host, unused -> new ArrayList<>()).addAll(route.candidates);
                }
                route.aliases.forEach((host, alias) -> {
                    if (host.entrance().name().equals(door.name())) {
                        byHost.computeIfAbsent(host.name(), unused -> new ArrayList<>())
                                .add(alias);
                    }
                });
            }
            indexes.put(door, new HostIndex(byHost));
        }
        size = routes.size();
    }

    public int size() {
        return size;
    }

    public @Nullable Target find(Door door, Call call) {
        var host = door == Door.INTERNAL ? shortInternalHost(call.host()) : call.host();
        if (host.length() > HOST_LIMIT) {
            return null;
        }
        // The gateway's filters may have changed what it matched on, so its word counts, within the request's host.
        var named = door == Door.BACKEND ? call.headers().get(RouteTable.RULE_HEADER) : null;
        var target = named == null ? null : index(door).find(host, paths -> paths.named(named));
        return target == null ? match(index(door), host, call) : target;
    }

    /** For a stored call, under its Route's internal host: the rule that took it or, if that was edited, one that takes it now. */
    public @Nullable Target findAgain(String rule, Call call) {
        var target = call.host().length() > HOST_LIMIT
                ? null
                : index(Door.INTERNAL).find(call.host(), paths -> paths.named(rule));
        return target == null ? find(Door.INTERNAL, call) : target;
    }

    private static @Nullable Target match(HostIndex index, String host, Call call) {
        var target = index.find(host, paths -> paths.find(call));
        if (target == null || !call.mayHaveDotSegments()) {
            return target;
        }
        // The path is passed on as it came, so /open/../closed must not enter under the rule for /open.
        var resolved = call.resolved();
        return target.equals(index.find(host, paths -> paths.find(resolved))) ? target : null;
    }

    /** {@code name.namespace}, from that or from any longer form under {@code svc}. */
    public static String shortInternalHost(String host) {
        int end = host.indexOf('.', host.indexOf('.') + 1);
        return end > 0 && (host.startsWith(".svc.", end) || host.substring(end).equals(".svc"))
                ? host.substring(0, end)
                : host;
    }

    private HostIndex index(Door door) {
        return requireNonNull(indexes.get(door));
    }
}
