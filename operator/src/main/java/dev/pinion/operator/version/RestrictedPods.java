package dev.pinion.operator.version;

import static java.util.Objects.requireNonNullElse;

import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.PodSpec;
import io.fabric8.kubernetes.api.model.SeccompProfile;
import io.fabric8.kubernetes.api.model.SecurityContextBuilder;
import java.util.Map;

/** The restricted Pod Security level. */
public final class RestrictedPods {
    private RestrictedPods() {}

    static boolean enforcedBy(Map<String, String> namespaceLabels) {
        return "restricted".equals(namespaceLabels.get("pod-security.kubernetes.io/enforce"));
    }

    /** Fills in what the level requires. It overrules nothing that the template says, and the image keeps its user. */
    public static PodSpec harden(PodSpec original) {
        var pod =
                original.edit().editOrNewSecurityContext().endSecurityContext().build();
        var context = pod.getSecurityContext();
        context.setRunAsNonRoot(requireNonNullElse(context.getRunAsNonRoot(), true));
        context.setSeccompProfile(
                requireNonNullElse(context.getSeccompProfile(), new SeccompProfile(null, "RuntimeDefault")));
        pod.getInitContainers().replaceAll(RestrictedPods::harden);
        pod.getContainers().replaceAll(RestrictedPods::harden);
        return pod;
    }

    private static Container harden(Container container) {
        var context = new SecurityContextBuilder(container.getSecurityContext());
        if (!context.hasAllowPrivilegeEscalation()) {
            context.withAllowPrivilegeEscalation(false);
        }
        return container
                .edit()
                .withSecurityContext(context.editOrNewCapabilities()
                        .withDrop("ALL")
                        .endCapabilities()
                        .build())
                .build();
    }
}
