package dev.pinion.router.table;

import static dev.pinion.crds.route.Match.prefix;
import static dev.pinion.router.Routes.route;
import static dev.pinion.router.Routes.rule;
import static dev.pinion.router.Routes.table;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.route.Match;
import dev.pinion.crds.route.Match.Comparison;
import dev.pinion.crds.route.PathMatch;
import dev.pinion.crds.route.Route;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.crds.route.RouteTable.Backend;
import dev.pinion.crds.route.RouteTable.Entrance;
import dev.pinion.crds.route.RouteTable.Host;
import dev.pinion.crds.route.RouteTable.Rule;
import io.vertx.core.MultiMap;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RoutingTableTest {
    private static final String HOST = "a.test";
    private static final Match ANY = prefix("/");

    @ParameterizedTest
    @CsvSource({
        "x.a.test, /only, exact",
        "x.a.test, /deep/er, long",
        "y.a.test, /only, short",
        "z.y.a.test, /deep, long",
        "y.a.test, /deep/er, long",
        "a.test, /deep, short",
        "test, /, ",
        ".test, /, ",
        "a.other, /, "
    })
    void theMostSpecificHostWithAFittingRuleWins(String host, String path, String expected) {
        var table = table(
                on("*.test", rule("short", ANY, exact("/only"), exact("/deep/er"))),
                on("*.a.test", rule("long", prefix("/deep"))),
                on("x.a.test", rule("exact", prefix("/only"))));

        assertThat(find(table, Door.HTTP, call("GET", host, path))).isEqualTo(expected);
    }

    @Test
    void eachStepOfPrecedenceOutranksAllThatFollow() {
        var best = List.of(
                exact("/a/b"),
                regex("/a/.*"),
                prefix("/a/b"),
                match("/a", Match.Method.GET, 0, 0),
                match("/a", null, 2, 0),
                match("/a", null, 1, 2),
                match("/a", null, 1, 1),
                match("/a", null, 0, 2),
                match("/", Match.Method.GET, 2, 2));
        var call = call("GET", HOST, "/a/b?q0=1&q1=1", "h0", "1", "h1", "1");

        for (int better = 0; better < best.size(); better++) {
            for (var worse : best.subList(better + 1, best.size())) {
                var table = table(on(HOST, rule("worse", worse), rule("better", best.get(better))));
                assertThat(find(table, Door.HTTP, call))
                        .as("%s against %s", best.get(better), worse)
                        .isEqualTo("better");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "/a/b/c, c",
        "/a/b/c/d/e, c",
        "/a/b/cd, a",
        "/a/b, a",
        "/a/, a",
        "/a//b/c, a",
        "/ab/b/c, root",
        "/, root"
    })
    void theLongestPrefixWhoseOtherConditionsHoldWins(String path, String expected) {
        var table = table(on(
                HOST,
                rule("root", ANY),
                rule("a", prefix("/a")),
                rule("b", match("/a/b", Match.Method.POST, 0, 0)),
                rule("c", prefix("/a/b/c"))));

        assertThat(get(table, path)).isEqualTo(expected);
    }

    @Test
    void theOlderRouteWinsATieButNothingElse() {
        var older = named("z", rule("older", ANY));
        older.getMetadata().setCreationTimestamp("2026-01-01T00:00:00Z");
        var table = table(named("a", rule("newer", ANY, prefix("/longer"))), older);

        assertThat(get(table, "/")).isEqualTo("older");
        assertThat(get(table, "/longer")).isEqualTo("newer");
    }

    @Test
    void namespaceAndNameDecideBetweenRoutesOfOneAge() {
        var elsewhere = named("z", rule("other/z", ANY));
        elsewhere.getMetadata().setNamespace("other");

        assertThat(get(table(named("b", rule("b", ANY)), named("a", rule("a", ANY))), "/"))
                .isEqualTo("a");
        assertThat(get(table(named("a", rule("a", ANY)), elsewhere), "/")).isEqualTo("other/z");
    }

    @Test
    void theFirstRuleWinsWithinARouteWhateverItsTrailingSlash() {
        assertThat(get(table(on(HOST, rule("z", prefix("/a")), rule("a", prefix("/a/")))), "/a/b"))
                .isEqualTo("z");
    }

    @ParameterizedTest
    @CsvSource({
        "PREFIX, /abc, /abc, true",
        "PREFIX, /abc, /abc/d, true",
        "PREFIX, /abc/, /abc, true",
        "PREFIX, /abc, /abcd, false",
        "PREFIX, /abc, /ABC, false",
        "PREFIX, /abc, /abc%2Fd, false",
        "PREFIX, /, //x, true",
        "EXACT, /abc, /abc?d, true",
        "EXACT, /abc, /abc/, false",
        "EXACT, /abc/, /abc, false",
        "REGEX, /v[0-9]+, /v12, true",
        "REGEX, /v[0-9]+, /v12/x, false",
        "REGEX, /v[0-9]+, /x/v12, false"
    })
    void pathsAreComparedBySegmentOrAsAWhole(PathMatch.Type type, String value, String path, boolean fits) {
        assertThat(fits(path(type, value), call("GET", HOST, path))).isEqualTo(fits);
    }

    @Test
    void headersAreComparedByNameInAnyCaseAndByWholeValue() {
        var exact = header(Comparison.EXACT, "a");
        var regex = header(Comparison.REGEX, "a*");

        assertThat(fits(exact, call("GET", HOST, "/", "x-TAG", "a"))).isTrue();
        assertThat(fits(exact, call("GET", HOST, "/", "X-Tag", "A"))).isFalse();
        assertThat(fits(regex, call("GET", HOST, "/", "X-Tag", "aa"))).isTrue();
        assertThat(fits(regex, call("GET", HOST, "/", "X-Tag", "ab"))).isFalse();
        assertThat(fits(regex, call("GET", HOST, "/"))).isFalse();
        assertThat(fits(header(Comparison.EXACT, "a,b"), call("GET", HOST, "/", "X-Tag", "a", "X-Tag", "b")))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "EXACT, a b, /?q=a%20b, true",
        "EXACT, a b, /?x&%71=a+b, true",
        "EXACT, a, /?q=a&q=b, true",
        "EXACT, b, /?q=a&q=b, false",
        "EXACT, a, /?Q=a, false",
        "EXACT, a, /, false",
        "EXACT, a;b=c, /?q=a;b=c, true",
        "EXACT, a, /?q=%zz, false",
        "EXACT, a, /?off=50%&q=a, true",
        "REGEX, [0-9]+, /?q=12, true",
        "REGEX, [0-9]+, /?q=12x, false",
        "REGEX, .*, /?q, true"
    })
    void aQueryParameterIsComparedByItsFirstValueDecoded(Comparison type, String value, String target, boolean fits) {
        var match = new Match(null, List.of(), List.of(new Match.Parameter("q", type, value)), null);

        assertThat(fits(match, call("GET", HOST, target))).isEqualTo(fits);
    }

    @Test
    void everyPartOfAMatchMustFit() {
        var match = match("/a", Match.Method.POST, 1, 1);

        assertThat(fits(match, call("POST", HOST, "/a?q0=1", "h0", "1"))).isTrue();
        assertThat(fits(match, call("GET", HOST, "/a?q0=1", "h0", "1"))).isFalse();
        assertThat(fits(match, call("POST", HOST, "/b?q0=1", "h0", "1"))).isFalse();
        assertThat(fits(match, call("POST", HOST, "/a", "h0", "1"))).isFalse();
        assertThat(fits(match, call("POST", HOST, "/a?q0=1"))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "app.team, true",
        "app.team.svc, true",
        "app.team.svc.cluster.local, true",
        "app.team.svc.other.domain, true",
        "app, false",
        "app.other, false",
        "app.team.svcx, false",
        "app.team.example.com, false",
        "x.app.team.svc, false"
    })
    void anInternalHostIsServedInEachFormAndOnlyInside(String host, boolean served) {
        var table = table(named("app", rule("rule", ANY)));

        for (var door : Door.values()) {
            assertThat(find(table, door, call("GET", host, "/")) != null)
                    .as("on %s", door)
                    .isEqualTo(served && door == Door.INTERNAL);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aHostIsServedOnlyOnTheListenerItWasGranted(Entrance entrance) {
        var table = table(route("app", List.of(new Host(HOST, entrance)), rule("rule", ANY)));

        assertThat(List.of(Door.values()))
                .filteredOn(door -> find(table, door, call("GET", HOST, "/")) != null)
                .map(Door::name)
                .containsExactly(entrance.name());
    }

    @ParameterizedTest
    @CsvSource({
        "BACKEND, a.test, named, named",
        "BACKEND, a.test, unknown, matched",
        "BACKEND, a.test, foreign, matched",
        "BACKEND, c.test, named, ",
        "HTTP, a.test, named, matched",
        "HTTPS, a.test, named, matched",
        "INTERNAL, app.team, named, matched"
    })
    void theRuleHeaderCountsOnlyBehindAGatewayAndWithinTheHost(Door door, String host, String named, String expected) {
        var hosts = Stream.of(Entrance.values())
                .map(entrance -> new Host(HOST, entrance))
                .toList();
        var table = table(
                route("app", hosts, rule("matched", ANY), rule("named", prefix("/elsewhere"))),
                route("other", List.of(new Host("b.test", Entrance.BACKEND)), rule("foreign", ANY)));

        assertThat(find(table, door, call("GET", host, "/", RouteTable.RULE_HEADER, named)))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "/open/a/../b, open",
        "/open/./a, open",
        "/open/.well-known/..a, open",
        "/open/%20, open",
        "/open/../closed, ",
        "/open/%2e%2E/closed, ",
        "/open/.%2e/closed, ",
        "/open/../../../closed, ",
        "/open/.., ",
        "/open/index/a/.., ",
        "/open/index/., "
    })
    void dotSegmentsCannotLeadOutOfARule(String path, String expected) {
        var table = table(
                on(HOST, rule("open", prefix("/open")), rule("closed", prefix("/closed"), exact("/open/index/"))));

        assertThat(get(table, path)).isEqualTo(expected);
    }

    @Test
    void sharesAreDrawnByWeightInTheRoutesNamespace() {
        var backends = List.of(new Backend("a", "a-1", 3), new Backend("b", "b-1", 0), new Backend("c", "c-1", 1));
        var target = table(on(HOST, new Rule("rule", List.of(ANY), List.of(), backends)))
                .find(Door.HTTP, call("GET", HOST, "/"));

        var drawn = Stream.generate(target::draw)
                .limit(10_000)
                .map(Target.Share::service)
                .toList();
        assertThat(drawn).containsOnly("team/a-1", "team/c-1");
        // Eleven standard deviations either way.
        assertThat(Collections.frequency(drawn, "team/a-1")).isBetween(7000, 8000);
    }

    private static Route on(String host, Rule... rules) {
        return route("app", List.of(new Host(host, Entrance.HTTP)), rules);
    }

    private static Route named(String name, Rule rule) {
        return route(name, List.of(new Host(HOST, Entrance.HTTP)), rule);
    }

    private static Match exact(String path) {
        return path(PathMatch.Type.EXACT, path);
    }

    private static Match regex(String path) {
        return path(PathMatch.Type.REGEX, path);
    }

    private static Match path(PathMatch.Type type, String value) {
        return new Match(new PathMatch(type, value), List.of(), List.of(), null);
    }

    private static Match header(Comparison type, String value) {
        return new Match(null, List.of(new Match.Header("X-Tag", type, value)), List.of(), null);
    }

    /** Asks for this many of the headers h0 and h1, and of the parameters q0 and q1. */
    private static Match match(String prefix, Match.Method method, int headers, int parameters) {
        return new Match(
                new PathMatch(PathMatch.Type.PREFIX, prefix),
                Stream.of("h0", "h1")
                        .limit(headers)
                        .map(name -> new Match.Header(name, null, "1"))
                        .toList(),
                Stream.of("q0", "q1")
                        .limit(parameters)
                        .map(name -> new Match.Parameter(name, null, "1"))
                        .toList(),
                method);
    }

    private static Call call(String method, String host, String target, String... namesAndValues) {
        var headers = MultiMap.caseInsensitiveMultiMap();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            headers.add(namesAndValues[i], namesAndValues[i + 1]);
        }
        var parts = target.split("\\?", 2);
        return new Call(method, host, parts[0], parts.length > 1 ? parts[1] : null, headers);
    }

    private static boolean fits(Match match, Call call) {
        return table(on(HOST, rule("rule", match))).find(Door.HTTP, call) != null;
    }

    private static String get(RoutingTable table, String path) {
        return find(table, Door.HTTP, call("GET", HOST, path));
    }

    private static String find(RoutingTable table, Door door, Call call) {
        var target = table.find(door, call);
        return target == null ? null : target.id();
    }
}
