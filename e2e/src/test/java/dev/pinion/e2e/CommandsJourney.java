package dev.pinion.e2e;

import static dev.pinion.e2e.support.Eventually.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.e2e.support.Manifest;
import dev.pinion.e2e.support.Shell;
import dev.pinion.e2e.support.SideBySide;
import dev.pinion.e2e.support.Tenant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

@SideBySide
class CommandsJourney {
    @RegisterExtension
    final Tenant tenant = new Tenant();

    @TempDir
    Path folder;

    /** Logs two lines, and serves a file of random bytes with its hash. */
    private static String talker(String version) {
        return Manifest.function("fn", """
                version: %s, image: busybox, serving: {scaleOptions: {minReplicas: 1},
                  template: {terminationGracePeriodSeconds: 4, containers: [{name: function, command: [sh, -c,
                    'echo first of %1$s; echo last of %1$s; mkdir /www; cd /www; head -c 3000000 /dev/urandom >bytes;
                    sha256sum bytes >hash; exec httpd -f -p 8080']}]}}
                """.formatted(version).replace('\n', ' '));
    }

    private static String sha256(Path file) throws IOException, NoSuchAlgorithmException {
        return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
    }

    private List<String> command(String... arguments) {
        var kubectl = Shell.CHECKOUT.resolve(".dev/bin/kubectl").toString();
        return Stream.of(List.of(kubectl, "pinion"), List.of(arguments), List.of("-n", tenant.namespace))
                .flatMap(List::stream)
                .toList();
    }

    private Shell.Result pinion(String... arguments) {
        return Shell.attempt("", command(arguments));
    }

    @Test
    void invokeReachesAClusterLocalFunctionWithALargeBinaryBody() throws IOException, NoSuchAlgorithmException {
        tenant.apply(Manifest.routed("fn", "visibility: cluster-local"));
        var bytes = new byte[16 << 20];
        new Random(1).nextBytes(bytes);
        var file = Files.write(folder.resolve("body"), bytes);
        assertThat(pinion("invoke", "--help").succeeded()).contains("Usage: kubectl pinion invoke");
        tenant.awaitReady("fn");

        var echo = Shell.json(
                pinion("invoke", "fn", "-X", "PUT", "-d", "@" + file, "-H", "X-Note: a: b", "--path", "/a%20b?c=d")
                        .succeeded());
        assertThat(echo.get("method").asText()).isEqualTo("PUT");
        assertThat(echo.get("path").asText()).isEqualTo("/a%20b");
        assertThat(echo.get("query").asText()).isEqualTo("c=d");
        assertThat(echo.at("/headers/x-note/0").asText()).isEqualTo("a: b");
        assertThat(echo.get("bodySha256").asText()).isEqualTo(sha256(file));

        var refused = Shell.attempt("piped", command("invoke", "fn", "-d", "@-", "--path", "/?status=418"));
        assertThat(refused.failed()).hasLineCount(1).contains("HTTP 418");
        assertThat(Shell.json(refused.out()).get("body").asText()).isEqualTo("piped");
    }

    @Test
    void aReleaseIsFollowedInTheLogsListedAndRolledBack() throws Exception {
        tenant.apply(talker("one"));
        tenant.awaitReady("fn");

        var download = folder.resolve("download");
        var downloading =
                Shell.builder(command("invoke", "fn", "--path", "/bytes")).redirectOutput(download.toFile());
        assertThat(downloading.start().waitFor()).isZero();
        assertThat(tenant.run("exec", tenant.names("pods").get(0), "--", "cat", "/www/hash"))
                .startsWith(sha256(download));

        var log = folder.resolve("log");
        var following = Shell.builder(command("logs", "fn", "-f", "--tail", "1"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            eventually(() -> assertThat(log).content().isEqualTo("last of one\n"));
            tenant.apply(talker("two"));
            tenant.awaitReady("fn");
            eventually(() -> assertThat(log)
                    .content()
                    .matches("last of one\n\\[fn-v2-.*] first of two\n\\[fn-v2-.*] last of two\n"));
        } finally {
            following.destroy();
        }
        assertThat(pinion("logs", "fn", "--version", "two").succeeded()).isEqualTo("first of two\nlast of two\n");

        assertThat(pinion("versions", "fn").succeeded())
                .containsPattern("\n1 +one +busybox +- ")
                .containsPattern("\n2 +two +busybox +100% +- +Running ");

        var rollback = pinion("rollback", "fn", "--wait=false");
        assertThat(rollback.succeeded()).contains("pinned to version 1");
        assertThat(rollback.err()).contains("GitOps");
        assertThat(tenant.get("function", "fn").at("/spec/serving/traffic"))
                .isEqualTo(Shell.json("[{\"version\": 1, \"percent\": 100}]"));

        assertThat(pinion("rollback", "fn", "--to", "latest").succeeded()).contains("Version 2 gets 100%");
        assertThat(tenant.get("function", "fn").at("/spec/serving").has("traffic"))
                .isFalse();
    }
}
