package dev.pinion.router;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pinion.crds.route.AsyncDoor;
import dev.pinion.crds.route.RouteTable;
import dev.pinion.crds.route.RouteTable.Backend;
import dev.pinion.crds.route.RouteTable.Entrance;
import dev.pinion.crds.route.RouteTable.Host;
import dev.pinion.router.table.Door;
import io.vertx.core.Future;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The rig's pod is a broker that holds its answers back. */
class BrokerQueueTest {
    private static final int CONNECTIONS = 256;
    private static final int WAITING = 1024;

    @RegisterExtension
    final Rig rig = new Rig();

    @Test
    void anAsyncCallPastTheQueueIsRefusedAndTheOthersAreStored() throws Exception {
        var door = new AsyncDoor(Rig.LOOPBACK + ":" + rig.pod.address().port(), Map.of("app", "key"), List.of(), "");
        var rule = Routes.everything(List.of(), new Backend("app", "app", 1));
        var hosts = List.of(new Host(Rig.HOST, Entrance.HTTP));
        rig.router.setTable(Routes.table(Routes.route("app", new RouteTable(hosts, List.of(rule), null, null, door))));

        assertOnlyOneTooManyIsRefused(() -> rig.connect().request("POST /", "Prefer: respond-async"));
    }

    @Test
    void soIsAnEventForAKnativeBroker() throws Exception {
        rig.router.setBrokers(namespace -> Future.succeededFuture(Optional.of(rig.pod.address())));

        assertOnlyOneTooManyIsRefused(() -> rig.connect(Door.INTERNAL)
                .sendHead("POST /team/default HTTP/1.1", "Host: broker-ingress.knative-eventing"));
    }

    private void assertOnlyOneTooManyIsRefused(Callable<Wire> send) throws Exception {
        var clients = new ArrayList<Wire>();
        var brokersEnds = new ArrayList<Wire>();
        for (int i = 0; i < CONNECTIONS; i++) {
            clients.add(send.call());
            brokersEnds.add(rig.pod.takeRequest());
        }
        for (int i = 0; i <= WAITING; i++) {
            clients.add(send.call());
        }

        var refused = Rig.awaitAnswered(clients).get(0);
        var refusal = refused.read();
        assertThat(refusal.status()).isEqualTo(429);
        assertThat(refusal.head().values("Retry-After")).isNotEmpty();

        for (int i = 0; i < WAITING; i++) {
            brokersEnds.get(0).respond(202, "Content-Length: 0").read();
        }
        for (var brokersEnd : brokersEnds) {
            brokersEnd.respond(202, "Content-Length: 0");
        }
        clients.remove(refused);
        for (var client : clients) {
            assertThat(client.read().status()).isEqualTo(202);
        }
    }
}
