package dev.pinion.router.table;

import dev.pinion.crds.route.Filter;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.crds.runtime.FeatherDoor;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** What is done with the requests that a rule takes. */
public final class Target {
    private final String id;
    private final List<Filter> filters;
    private final List<Share> shares;
    private final int totalWeight;
    private final @Nullable Channel channel;
    private final String namespace;
    private final @Nullable FeatherDoor feather;
    private final @Nullable Deferral deferral;

    /**
     * One version's part of the requests.
     *
     * @param service namespace and name; null until a version has started
     */
    public record Share(@Nullable String service, int weight) {}

    Target(String namespace, RouteTable.Rule rule, RouteTable table, @Nullable Deferral deferral) {
        this.deferral = deferral;
        this.namespace = namespace;
        feather = table.feather();
        var daprTokenHash = table.daprTokenHash();
        var function = rule.backends().stream()
                .map(RouteTable.Backend::function)
                .findFirst()
                .orElse("");
        channel = daprTokenHash == null ? null : new Channel(namespace + "/" + function, daprTokenHash);
        id = rule.id();
        filters = rule.filters();
        shares = rule.backends().stream()
                .map(backend -> new Share(
                        backend.service() == null ? null : namespace + "/" + backend.service(), backend.weight()))
                .toList();
        totalWeight = shares.stream().mapToInt(Share::weight).sum();
    }

    public String id() {
        return id;
    }

    public List<Filter> filters() {
        return filters;
    }

    /** Null for a route that anyone may call. */
    public @Nullable Channel channel() {
        return channel;
    }

    public String namespace() {
        return namespace;
    }

    /** Null for a route that leads to functions. */
    public @Nullable FeatherDoor feather() {
        return feather;
    }

    /** Null for a rule that takes no async calls. */
    public @Nullable Deferral deferral() {
        return deferral;
    }

    /** Draws by weight; null when every weight is 0. */
    public @Nullable Share draw() {
        int point = totalWeight <= 0 ? 0 : ThreadLocalRandom.current().nextInt(totalWeight);
        for (var share : shares) {
            point -= share.weight();
            if (point < 0) {
                return share;
            }
        }
        return null;
    }
}
