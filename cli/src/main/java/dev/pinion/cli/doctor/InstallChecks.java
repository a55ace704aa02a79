package dev.pinion.cli.doctor;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.pinion.cli.cluster.Outcomes;
import dev.pinion.cli.doctor.Finding.Verdict;
import dev.pinion.crds.Install;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.operator.status.Outcome;
import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.coordination.v1.Lease;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What must hold for Pinion to work. */
record InstallChecks(KubernetesClient client, Instant now) {
    private static final int OLDEST_MINOR = 30;

    /** The operator renews it every 2 s; the rest allows for this machine's clock. */
    private static final Duration LEASE_AGE = Duration.ofMinutes(1);

    private static final String APPLY_AGAIN = " Apply the install again.";

    List<Finding> all() {
        var definitions = definitions("CRDs");
        var findings = new ArrayList<>(List.of(kubernetes("Kubernetes"), definitions));
        if (definitions.verdict() == Verdict.OK) {
            findings.addAll(List.of(
                    Finding.unlessForbidden("Operator", this::pods),
                    Finding.unlessForbidden("Leader", this::leader),
                    Finding.unlessForbidden("Router", this::pods),
                    Finding.unlessForbidden("Admission policies", this::policies),
                    Finding.unlessForbidden("Gateway", this::gateways),
                    Finding.unlessForbidden("Storage", this::storage)));
        }
        return findings;
    }

    private Finding kubernetes(String subject) {
        var version = client.getKubernetesVersion();
        return Integer.parseInt("0" + version.getMinor().replaceAll("\\D", "")) >= OLDEST_MINOR
                ? new Finding(subject, Verdict.OK, version.getGitVersion())
                : new Finding(
                        subject,
                        Verdict.FAILED,
                        version.getGitVersion() + " is too old. Upgrade to 1." + OLDEST_MINOR + " or newer.");
    }

    private Finding definitions(String subject) {
        var missing = Install.KINDS.stream()
                .filter(kind -> Stream.ofNullable(client.getApiResources(HasMetadata.getApiVersion(kind)))
                        .flatMap(group -> group.getResources().stream())
                        .noneMatch(served -> served.getName().equals(HasMetadata.getPlural(kind))))
                .map(HasMetadata::getKind)
                .toList();
        if (missing.isEmpty()) {
            return new Finding(subject, Verdict.OK, "All " + Install.KINDS.size() + " are served");
        }
        return new Finding(
                subject,
                Verdict.FAILED,
                missing.size() == Install.KINDS.size()
                        ? "Pinion is not installed."
                        : "Missing: " + String.join(", ", missing) + "." + APPLY_AGAIN);
    }

    private Finding pods(String subject) {
        var name = "pinion-" + subject.toLowerCase(Locale.ROOT);
        var deployment = client.apps()
                .deployments()
                .inNamespace(Install.NAMESPACE)
                .withName(name)
                .get();
        if (deployment == null) {
            return new Finding(subject, Verdict.FAILED, "There is no Deployment " + name + "." + APPLY_AGAIN);
        }
        int ready = requireNonNullElse(deployment.getStatus().getReadyReplicas(), 0);
        int wanted = deployment.getSpec().getReplicas();
        var count = ready + " of " + wanted + " pods ready";
        return ready > 0 && ready >= wanted
                ? new Finding(
                        subject,
                        Verdict.OK,
                        count + ", "
                                + deployment
                                        .getSpec()
                                        .getTemplate()
                                        .getSpec()
                                        .getContainers()
                                        .get(0)
                                        .getImage())
                : new Finding(
                        subject,
                        ready == 0 ? Verdict.FAILED : Verdict.WARNING,
                        count + ". See kubectl -n " + Install.NAMESPACE
                                + " describe deployment,pods -l app.kubernetes.io/name=" + name + ".");
    }

    private Finding leader(String subject) {
        return Optional.ofNullable(client.leases()
                        .inNamespace(Install.NAMESPACE)
                        .withName(Install.OPERATOR_LEASE)
                        .get())
                .map(Lease::getSpec)
                .filter(lease -> !requireNonNullElse(lease.getHolderIdentity(), "")
                                .isEmpty()
                        && lease.getRenewTime().toInstant().plus(LEASE_AGE).isAfter(now))
                .map(lease -> new Finding(subject, Verdict.OK, lease.getHolderIdentity()))
                .orElse(new Finding(
                        subject,
                        Verdict.FAILED,
                        "No operator holds the lease, so no change takes effect. See kubectl -n " + Install.NAMESPACE
                                + " logs deployment/pinion-operator."));
    }

    private Finding policies(String subject) {
        var missing = Stream.of("pinion-router", "pinion-version-in-use")
                .filter(name -> client.admissionRegistration()
                                .v1()
                                .validatingAdmissionPolicyBindings()
                                .withName(name)
                                .get()
                        == null)
                .collect(joining(", "));
        return missing.isEmpty()
                ? new Finding(subject, Verdict.OK, "Bound")
                : new Finding(subject, Verdict.FAILED, "Not bound: " + missing + "." + APPLY_AGAIN);
    }

    private Finding gateways(String subject) {
        var gateways = client.resources(Gateway.class)
                .inNamespace(Install.NAMESPACE)
                .list()
                .getItems();
        if (gateways.isEmpty()) {
            return new Finding(
                    subject,
                    Verdict.WARNING,
                    "There is none in " + Install.NAMESPACE + ". Apply one, or functions have no address outside.");
        }
        for (var gateway : gateways) {
            var outcome = Outcome.of(gateway).orElse(Outcomes.UNSEEN);
            if (!outcome.isReady()) {
                return new Finding(subject, Verdict.FAILED, gateway.name() + ": " + outcome.message());
            }
            if (gateway.status().orElseThrow().addresses().isEmpty()) {
                return new Finding(
                        subject,
                        Verdict.WARNING,
                        gateway.name() + " has no address yet. Check that its Service gets a load balancer.");
            }
        }
        return new Finding(
                subject,
                Verdict.OK,
                gateways.stream()
                        .map(gateway -> "*." + gateway.getSpec().domain())
                        .collect(joining(", ")));
    }

    private Finding storage(String subject) {
        return client.storage().v1().storageClasses().list().getItems().stream()
                .map(HasMetadata::getMetadata)
                .filter(metadata ->
                        "true".equals(metadata.getAnnotations().get("storageclass.kubernetes.io/is-default-class")))
                .map(metadata -> new Finding(subject, Verdict.OK, "The default class is " + metadata.getName()))
                .findFirst()
                .orElse(
                        new Finding(
                                subject,
                                Verdict.WARNING,
                                "There is no default StorageClass. A bus needs managed.storageClassName, or a volume that you make."));
    }
}
