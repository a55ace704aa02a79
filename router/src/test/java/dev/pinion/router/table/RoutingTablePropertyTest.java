package dev.pinion.router.table;

import static dev.pinion.router.Routes.route;
import static dev.pinion.router.Routes.rule;
import static dev.pinion.router.Routes.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.PathMatch;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteTable;
import io.vertx.core.MultiMap;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** The indexes against a search that tries every rule. */
class RoutingTablePropertyTest {
    private record Offer(String host, String path, boolean exact) {
        boolean takes(String calledHost, String calledPath) {
            return (host.startsWith("*") ? calledHost.endsWith(host.substring(1)) : calledHost.equals(host))
                    && (exact
                            ? calledPath.equals(path)
                            : path.equals("/") || (calledPath + "/").startsWith(path + "/"));
        }

        Route asRoute() {
            var match = new Match(
                    new PathMatch(exact ? PathMatch.Type.EXACT : PathMatch.Type.PREFIX, path),
                    List.of(),
                    List.of(),
                    null);
            return route("app", List.of(new RouteTable.Host(host, RouteTable.Entrance.HTTP)), rule(toString(), match));
        }
    }

    private static final Comparator<Offer> PRECEDENCE = Comparator.<Offer, Boolean>comparing(
                    offer -> !offer.host().startsWith("*"))
            .thenComparing(offer -> offer.host().length())
            .thenComparing(Offer::exact)
            .thenComparing(offer -> offer.path().length());

    @Property(seed = "1", tries = 3000)
    void theMostSpecificRuleWinsInAnyOrderOfRoutes(
            @ForAll("offers") List<Offer> offers, @ForAll("hosts") String host, @ForAll("paths") String path) {
        var found = table(offers.stream().map(Offer::asRoute).toArray(Route[]::new))
                .find(Door.HTTP, new Call("GET", host, path, null, MultiMap.caseInsensitiveMultiMap()));

        assertThat(Optional.ofNullable(found).map(Target::id))
                .isEqualTo(offers.stream()
                        .filter(offer -> offer.takes(host, path))
                        .max(PRECEDENCE)
                        .map(Offer::toString));
    }

    @Provide
    Arbitrary<List<Offer>> offers() {
        var named = Arbitraries.oneOf(List.of(hosts(), hosts().map(host -> "*." + host)));
        return Combinators.combine(named, paths(), Arbitraries.of(true, false))
                .as(Offer::new)
                .list()
                .ofMaxSize(40);
    }

    @Provide
    Arbitrary<String> hosts() {
        return Arbitraries.of("a.", "b.", "ab.").list().ofMaxSize(2).map(labels -> String.join("", labels) + "test");
    }

    @Provide
    Arbitrary<String> paths() {
        return Arbitraries.of("a", "b", "ab").list().ofMaxSize(3).map(segments -> "/" + String.join("/", segments));
    }
}
