package dev.pinion.e2e.broker;

import dev.pinion.crds.Json;
import dev.pinion.crds.broker.Pem;
import dev.pinion.e2e.support.Certificates;
import dev.pinion.e2e.support.Shell;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How each real server is started. */
public final class Servers {
    static final String KAFKA_PASSWORD = "p\"a\\ss";

    static final String TLS =
            "tls: {caCertRef: {name: s, key: certificate}, clientCertRef: {name: s, key: certificate}, clientKeyRef: {name: s, key: key}}";

    private Servers() {}

    public static Daemon nats(String... options) {
        var server = new Daemon();
        return server.start(
                Daemon.installed("nats").resolve("nats-server"),
                "--addr",
                Daemon.LOOPBACK,
                "--port",
                server.port,
                List.of(options));
    }

    public static Daemon jetStream(String... options) {
        return nats(Stream.concat(Stream.of("--jetstream", "--store_dir", "."), Stream.of(options))
                .toArray(String[]::new));
    }

    /** The second port wants the user alice, and the third speaks TLS. */
    static Daemon kafka(int saslPort, int tlsPort) throws IOException {
        var server = new Daemon();
        var identity = certify(server);
        var keys = server.write("keys.pem", identity.key() + identity.certificate());
        var more = ",SASL_PLAINTEXT://127.0.0.1:" + saslPort + ",SSL://localhost:" + tlsPort;
        var image = Shell.CHECKOUT.resolve("dev/images/kafka");
        var settings = Files.readString(image.resolve("server.properties"))
                .replace("9093", Integer.toString(Daemon.freePort()))
                .replace("://:9092", "://" + server.address() + more);
        var file = server.write(
                "server.properties", settings + "ssl.keystore.type=PEM\nssl.keystore.location=" + keys + "\n" + """
                sasl.enabled.mechanisms=PLAIN
                listener.name.sasl_plaintext.plain.sasl.jaas.config=org.apache.kafka.common.security.plain.PlainLoginModule required user_alice="p\\\\"a\\\\\\\\ss";
                """);
        return server.start(
                "env",
                "ADVERTISE=" + server.address(),
                "MORE_LISTENERS=" + more,
                "sh",
                image.resolve("start"),
                Daemon.installed("kafka"),
                file);
    }

    /** It knows the user alice, with the password secret. */
    static Daemon mosquitto(int tlsPort) {
        var server = new Daemon();
        certify(server);
        var programs = Daemon.installed("mosquitto");
        var passwords = server.write("passwords", "alice:secret\n");
        Shell.run(programs.resolve("mosquitto_passwd").toString(), "-U", passwords.toString());
        var settings = server.write(
                "conf",
                "listener %d %s%npassword_file %s%nuser %s%nlistener %d 127.0.0.1%ncertfile certificate%nkeyfile key%n"
                        .formatted(server.port, Daemon.LOOPBACK, passwords, System.getProperty("user.name"), tlsPort));
        return server.start(programs.resolve("mosquitto"), "-c", settings);
    }

    static Daemon redis(String password, int tlsPort) {
        var server = new Daemon();
        certify(server);
        return server.start(
                Daemon.installed("redis").resolve("redis-server"),
                "--bind",
                Daemon.LOOPBACK,
                "--port",
                server.port,
                "--requirepass",
                password,
                "--appendonly",
                "yes",
                "--appendfsync",
                "always",
                "--tls-port",
                tlsPort,
                "--tls-cert-file",
                "certificate",
                "--tls-key-file",
                "key",
                "--tls-ca-cert-file",
                "certificate");
    }

    /** Writes the files key and certificate, for localhost, into a server's folder. The certificate is its own authority. */
    static Pem certify(Daemon server) {
        var folder = server.folder;
        Certificates.selfSigned("localhost", folder.resolve("certificate"), folder.resolve("key"));
        return identityOf(server);
    }

    static Pem identityOf(Daemon server) {
        var certificate = Shell.run("cat", server.folder + "/certificate");
        return new Pem(certificate, certificate, Shell.run("cat", server.folder + "/key"));
    }

    /** The members of a source that has its TLS from Secrets. */
    static String secretsOf(Daemon server) {
        var identity = identityOf(server);
        return "secrets: "
                + Json.tree(Map.of("s/certificate", identity.certificate(), "s/key", identity.key(), "s/k", "secret"));
    }
}
