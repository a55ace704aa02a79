package dev.pinion.cli.doctor;

import static java.util.stream.Collectors.joining;

import dev.pinion.cli.cluster.ClusterCommand;
import dev.pinion.cli.cluster.Failure;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Instant;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "doctor", description = "Check the install, and list the add-ons that the cluster has.")
public final class DoctorCommand extends ClusterCommand {
    private record Report(List<Finding> install, List<Finding> addOns) {}

    @Override
    protected void run(KubernetesClient client) {
        var groups = client.getApiGroups().getGroups();
        var report = new Report(
                new InstallChecks(client, Instant.now()).all(),
                AddOn.ALL.stream().map(addOn -> addOn.lookIn(groups)).toList());
        out().println(format.write(report, () -> lines(report.install()) + "\n\n" + lines(report.addOns())));
        var failed = report.install().stream()
                .filter(finding -> finding.verdict() == Finding.Verdict.FAILED)
                .findFirst();
        if (failed.isPresent()) {
            throw new Failure(
                    "The install does not work",
                    "Begin with the line for " + failed.get().subject() + ".");
        }
    }

    private static String lines(List<Finding> findings) {
        return findings.stream().map(Finding::line).collect(joining("\n"));
    }
}
