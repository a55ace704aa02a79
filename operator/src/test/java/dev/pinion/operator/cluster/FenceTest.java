package dev.pinion.operator.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fabric8.kubernetes.api.model.coordination.v1.Lease;
import io.fabric8.kubernetes.api.model.coordination.v1.LeaseBuilder;
import io.fabric8.kubernetes.client.KubernetesClientException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FenceTest {
    private Instant now = Instant.parse("2026-01-01T00:00:00Z");
    private Optional<Lease> lease = Optional.empty();
    private int reads;
    private final Fence fence = new Fence(this::read, "me", () -> now);

    @Test
    void theLeaderWritesAndReadsItsLeaseOnceInATerm() {
        renewAs("me");
        for (int second = 0; second < 20; second++) {
            fence.run();
            now = now.plusSeconds(1);
            renewAs("me");
        }
        assertThat(reads).isEqualTo(2);
    }

    @Test
    void aLeaderThatWasPausedWritesNothingOnceAnotherLeads() {
        renewAs("me");
        fence.run();
        now = now.plusSeconds(15);
        renewAs("another");
        assertThatThrownBy(fence::run).hasMessageContaining("does not hold the lease");
    }

    @Test
    void norBeforeAnotherHasTakenALeaseThatIsAboutToRunOut() {
        renewAs("me");
        now = now.plusSeconds(10);
        assertThatThrownBy(fence::run)
                .isInstanceOfSatisfying(
                        KubernetesClientException.class,
                        refusal -> assertThat(Api.isOvertaken(refusal))
                                .as("the pass is given up")
                                .isFalse());
        renewAs("me");
        fence.run();
    }

    @Test
    void norOnceItHasBegunToResign() {
        renewAs("me");
        fence.run();
        fence.close();
        assertThatThrownBy(fence::run).hasMessageContaining("does not hold the lease");
    }

    private void renewAs(String holder) {
        lease = Optional.of(new LeaseBuilder()
                .withNewSpec()
                .withHolderIdentity(holder)
                .withRenewTime(now.atZone(ZoneOffset.UTC))
                .endSpec()
                .build());
    }

    private Optional<Lease> read() {
        reads++;
        return lease;
    }
}
