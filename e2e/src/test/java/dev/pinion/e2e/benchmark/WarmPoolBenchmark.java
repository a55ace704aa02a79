package dev.pinion.e2e.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Code;
import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.Tenant;
import java.util.List;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A cold call from a warm pool beside an ordinary one. Needs the local cluster, and root to enter its node. */
class WarmPoolBenchmark {
    private static final int ROUNDS = 30;
    private static final double TARGET = 0.1;

    @RegisterExtension
    final Tenant tenant = new Tenant();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            python | main.py | import os; handler = lambda event, context: os.environ["POD_NAME"]
            nodejs | main.js | exports.handler = () => process.env.POD_NAME;
            """)
    void aWarmPodAnswersInATenthOfTheTime(String language, String file, String code) {
        Shell.run("dev/addon", "install", "runtimes");
        var spec = "source: {runtime: %s, handler: main.handler, files: {" + file + ": '" + code + "'}}, serving: {"
                + Manifest.scaling("@initial-scale: '0'") + "}";
        tenant.apply(Code.runtime(language, "poolSize: 1")
                + Code.runtime("unpooled", "language: " + language)
                + Manifest.function("pooled", spec.formatted(language))
                + Manifest.function("ordinary", spec.formatted("unpooled")));
        List.of("pooled", "ordinary").forEach(tenant::awaitReady);

        var millis = NodeClient.run(PoolStarts.class, tenant.namespace, language, Integer.toString(ROUNDS));

        double pooled = Median.of(millis.get("pooled"));
        double ordinary = Median.of(millis.get("ordinary"));
        System.out.printf(
                "Cold call, %s, p50 of %d: from the pool %.0f ms, ordinary %.0f ms, ratio %.3f (target: at most %.1f)%n%s%n",
                language, ROUNDS, pooled, ordinary, pooled / ordinary, TARGET, millis);
        assertThat(pooled / ordinary).isLessThanOrEqualTo(TARGET);
    }
}
