package dev.pinion.router.cluster;

import dev.pinion.crds.Install;
import dev.pinion.crds.Mirror;
import dev.pinion.crds.Scope;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.router.Certificate;
import dev.pinion.router.Router;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives the router the certificates that the operator named in the Gateways' status. */
final class CertificateFeed {
    private static final Logger log = LoggerFactory.getLogger(CertificateFeed.class);

    final Changes changes = new Changes(unused -> update());
    private final Router router;
    private final Mirror<Gateway> gateways;
    private final Mirror<Secret> secrets;
    private List<Certificate> served = List.of();

    CertificateFeed(KubernetesClient client, Scope scope, Router router) {
        this.router = router;
        gateways = changes.watch(scope.all(client.resources(Gateway.class)), Gateway::key, gateway -> {});
        secrets = changes.watch(
                client.secrets().inNamespace(Install.NAMESPACE).withField("type", "kubernetes.io/tls"),
                secret -> secret.getMetadata().getName(),
                secret -> {});
    }

    private void update() {
        var wanted = gateways.all().stream()
                .flatMap(gateway -> gateway.status().stream())
                .flatMap(status -> status.certificates().stream())
                .distinct()
                .sorted()
                .flatMap(name -> secrets.get(Install.NAMESPACE + "/" + name).stream())
                .map(Certificate::of)
                .toList();
        if (!wanted.equals(served)) {
            router.setCertificates(wanted);
            served = wanted;
            log.info("Serving the certificates of {}", wanted);
        }
    }
}
