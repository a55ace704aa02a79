package dev.pinion.router.proxy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.dns.AddressResolverOptions;
import io.vertx.core.net.SocketAddress;
import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DnsBrokerFinderTest {
    private static final int HEADER = 12;
    private static final int SERVFAIL = 2;
    private static final int NXDOMAIN = 3;
    private static final byte[] RECORD = {(byte) 0xc0, HEADER, 0, 1, 0, 1, 0, 0, 0, 5, 0, 4, 127, 0, 0, 1};

    @ParameterizedTest
    @ValueSource(strings = {"search openfunction.svc.our.test svc.our.test our.test", ""})
    void aMissingServiceIsToldFromAFailingNameServer(String resolvConf, @TempDir Path folder) throws Exception {
        try (var dns = new DatagramSocket(0, InetAddress.getAllByName("127.0.0.1")[0])) {
            new Thread(() -> serve(dns)).start();
            var vertx = Vertx.vertx(new VertxOptions()
                    .setAddressResolverOptions(new AddressResolverOptions()
                            .addServer("127.0.0.1:" + dns.getLocalPort())
                            .setSearchDomains(List.of("svc.our.test", "our.test"))
                            .setNdots(5)));
            try {
                var finder = new DnsBrokerFinder(vertx, Files.writeString(folder.resolve("resolv.conf"), resolvConf));

                assertThat(finder.find("team").await(20, SECONDS))
                        .contains(SocketAddress.inetSocketAddress(80, "127.0.0.1"));
                assertThat(finder.find("other").await(20, SECONDS)).isEmpty();
                assertThatThrownBy(() -> finder.find("failing").await(20, SECONDS))
                        .isInstanceOf(UnknownHostException.class);
            } finally {
                vertx.close().await();
            }
        }
    }

    private static void serve(DatagramSocket dns) {
        try {
            while (true) {
                var query = new DatagramPacket(new byte[512], 512);
                dns.receive(query);
                var text = new String(query.getData(), ISO_8859_1);
                int end = text.indexOf(0, HEADER);
                var name = text.substring(HEADER + 1, end).replaceAll("\\p{Cntrl}", ".");
                int code = name.equals("pinion-broker.team.svc.our.test")
                        ? 0
                        : name.contains("failing") ? SERVFAIL : NXDOMAIN;
                var answer = ByteBuffer.allocate(512)
                        .put(query.getData(), 0, 2)
                        .put(new byte[] {
                            (byte) 0x85, (byte) (0x80 | code), 0, 1, 0, (byte) (code == 0 ? 1 : 0), 0, 0, 0, 0
                        })
                        .put(query.getData(), HEADER, end + 5 - HEADER)
                        .put(code == 0 ? RECORD : new byte[0]);
                dns.send(new DatagramPacket(answer.array(), answer.position(), query.getSocketAddress()));
            }
        } catch (IOException closed) {
            // The test is over.
        }
    }
}
