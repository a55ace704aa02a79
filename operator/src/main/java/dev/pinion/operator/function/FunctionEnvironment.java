package dev.pinion.operator.function;

import dev.pinion.crds.function.Tracing;
import dev.pinion.operator.dapr.DaprContext;
import io.fabric8.kubernetes.api.model.EnvVar;
import io.fabric8.kubernetes.api.model.EnvVarBuilder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The variables of the function's container, in OpenFunction's order. */
final class FunctionEnvironment {
    // Server-side apply refuses a name that is listed twice, so a later value replaces the earlier one.
    private final Map<String, EnvVar> variables = new LinkedHashMap<>();

    private FunctionEnvironment(List<EnvVar> own) {
        own.forEach(variable -> variables.put(variable.getName(), variable));
    }

    static List<EnvVar> distinct(List<EnvVar> own) {
        return List.copyOf(new FunctionEnvironment(own).variables.values());
    }

    static List<EnvVar> of(ServedFunction function, String versionName, List<EnvVar> own, FrameworkSettings settings) {
        var serving = function.serving();
        var context = new FunctionContext(function.resource(), new DaprContext(serving, function.wiring()), settings);
        var environment = new FunctionEnvironment(own);

        environment.set("APP_PROTOCOL", function.daprOptions().protocol());
        if (!function.usesKedaEngine()) {
            context.tracing()
                    .filter(Tracing::enabled)
                    .ifPresent(tracing -> environment.addSkyWalking(function, tracing.provider()));
        }
        environment.set("FUNC_CONTEXT", context.v1beta1(function.port()));
        environment.set("FUNC_CONTEXT_V1BETA2", context.v1beta2());
        function.dapr()
                .ifPresent(dapr ->
                        dapr.variables().forEach(variable -> environment.variables.put(variable.getName(), variable)));
        new TreeMap<>(serving.params()).forEach(environment::set);
        environment.variables.put(
                "POD_NAME",
                new EnvVarBuilder()
                        .withName("POD_NAME")
                        .withNewValueFrom()
                        .withNewFieldRef("v1", "metadata.name")
                        .endValueFrom()
                        .build());
        environment.set("POD_NAMESPACE", function.resource().namespace());

        // Under OpenFunction, Knative adds these.
        environment.setIfAbsent("PORT", Integer.toString(function.port()));
        environment.setIfAbsent("K_SERVICE", function.resource().name());
        environment.setIfAbsent("K_CONFIGURATION", function.resource().name());
        environment.setIfAbsent("K_REVISION", versionName);
        return List.copyOf(environment.variables.values());
    }

    private void addSkyWalking(ServedFunction function, Tracing.Provider provider) {
        var server = provider.oapServer();
        if (provider.name().equals("skywalking") && server != null && !server.isEmpty()) {
            set("SW_AGENT_COLLECTOR_BACKEND_SERVICES", server);
            set("SW_AGENT_NAME", function.resource().name());
            set("SW_AGENT_NAMESPACE", function.resource().namespace());
            set("SW_AGENT_KEEP_TRACING", "true");
        }
    }

    private void set(String name, String value) {
        variables.put(name, new EnvVar(name, value, null));
    }

    private void setIfAbsent(String name, String value) {
        variables.putIfAbsent(name, new EnvVar(name, value, null));
    }
}
