package dev.pinion.operator;

import dev.pinion.crds.Install;
import dev.pinion.crds.gateway.Gateway;
import dev.pinion.operator.build.BuildSettings;
import dev.pinion.operator.dapr.DaprInstall;
import dev.pinion.operator.events.BrokerPods;
import dev.pinion.operator.runtime.RuntimeSettings;
import java.util.Set;

/**
 * The install's options.
 *
 * @param gatewayNamespaces where a Gateway counts; one anywhere else would let a tenant define hosts for others
 * @param restrictedPods whether function pods meet the restricted Pod Security level in every namespace
 * @param daprNamespace where Dapr's control plane is; it is not searched for, since a tenant could pose as one
 * @param image Pinion's own, which brokers and builds run
 */
public record Settings(
        Set<String> gatewayNamespaces,
        boolean restrictedPods,
        String daprNamespace,
        BrokerPods.Image image,
        String natsImage,
        BuildSettings builds,
        RuntimeSettings runtimes) {
    public static final Settings DEFAULT = new Settings(
            Set.of(Install.NAMESPACE),
            false,
            DaprInstall.DEFAULT_NAMESPACE,
            new BrokerPods.Image("pinion/pinion", ""),
            "nats:2.15.3",
            BuildSettings.DEFAULT,
            RuntimeSettings.DEFAULT);

    public boolean admits(Gateway gateway) {
        return gatewayNamespaces.contains(gateway.namespace());
    }
}
