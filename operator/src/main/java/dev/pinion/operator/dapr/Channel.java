package dev.pinion.operator.dapr;

import dev.pinion.crds.Labels;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.route.GatewayRef;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteRule;
import dev.pinion.crds.route.RouteSpec;
import dev.pinion.crds.route.Visibility;
import dev.pinion.crds.version.DaprUse;
import dev.pinion.crds.version.VersionSpec;
import dev.pinion.operator.plan.Metadata;
import dev.pinion.operator.plan.Names;
import dev.pinion.operator.version.Versions;
import io.fabric8.kubernetes.api.model.IntOrString;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The way from a function's shared daprd, through the router, to its pods. daprd asks for the subscriptions once, so a
 * channel leads only to versions that have the same triggers as the one that it asked.
 *
 * @param main the version with the largest share
 */
record Channel(String namespace, VersionSpec main) {

    /** None if the main version does not get its events from the shared daprd. */
    static Optional<Channel> of(String namespace, List<VersionSpec> versions, List<TrafficShare> shares) {
        return TrafficShare.main(shares)
                .flatMap(number -> numbered(versions, number))
                .filter(Channel::canReach)
                .map(main -> new Channel(namespace, main));
    }

    String name() {
        return name(main);
    }

    String protocol() {
        return protocol(main);
    }

    Route route(List<VersionSpec> versions, List<TrafficShare> shares, String tokenHash) {
        var backends = shares.stream()
                .filter(share -> share.percent() > 0)
                .filter(share -> numbered(versions, share.version())
                        .filter(version -> canReach(version) && name(version).equals(name()))
                        .isPresent())
                .map(share ->
                        new RouteRule.FunctionRef(main.function(), new IntOrString(share.version()), share.percent()))
                .toList();
        var route = new Route();
        route.setMetadata(Metadata.of(namespace, name(), Map.of(Labels.FUNCTION, main.function())));
        route.setSpec(
                new RouteSpec(GatewayRef.DEFAULT, List.of(), Visibility.CLUSTER_LOCAL, List.of(), backends, tokenHash));
        return route;
    }

    /** Before that, the router's 404 would tell daprd that there are no subscriptions. */
    boolean isOpen(List<Route> live, String tokenHash) {
        return live.stream()
                .filter(route -> route.name().equals(name()))
                .map(Route::table)
                .anyMatch(
                        table -> tokenHash.equals(table.daprTokenHash()) && table.sendsTo(Versions.workloadName(main)));
    }

    private static boolean canReach(VersionSpec version) {
        return version.usesDapr(DaprUse.Mode.STANDALONE)
                && !version.daprTriggers().isEmpty();
    }

    private static Optional<VersionSpec> numbered(List<VersionSpec> versions, int number) {
        return versions.stream().filter(version -> version.number() == number).findFirst();
    }

    private static String protocol(VersionSpec version) {
        return version.pod().annotations().getOrDefault(DaprOptions.APP_PROTOCOL, "grpc");
    }

    private static String name(VersionSpec version) {
        var function = version.function();
        return function.substring(0, Math.min(function.length(), 47)) + "-events-"
                + Names.shortHash(List.of(function, version.daprTriggers(), protocol(version)));
    }
}
