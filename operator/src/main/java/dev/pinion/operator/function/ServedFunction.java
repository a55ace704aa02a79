package dev.pinion.operator.function;

import static java.util.Objects.requireNonNullElse;

import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.Serving;
import dev.pinion.crds.function.Triggers;
import dev.pinion.crds.version.WorkloadType;
import dev.pinion.operator.dapr.DaprClient;
import dev.pinion.operator.dapr.DaprOptions;
import dev.pinion.operator.dapr.DaprState;
import dev.pinion.operator.dapr.Wiring;
import dev.pinion.operator.runtime.Program;
import java.util.Optional;

/** A Function that is known to have {@code serving}, with the image to run, in a cluster with this much of Dapr. */
record ServedFunction(Function resource, Serving serving, String image, DaprState cluster, Optional<Program> program) {
    private static final int EVENT_PORT = 8080;

    static Optional<ServedFunction> of(Function function, String image, DaprState cluster, Optional<Program> program) {
        var runs = program.map(code -> code.interpreter().image()).orElse(image);
        return Optional.ofNullable(function.getSpec().serving())
                .map(serving -> new ServedFunction(function, serving, runs, cluster, program));
    }

    Optional<Triggers.Http> http() {
        return Optional.ofNullable(serving.triggers().http());
    }

    int port() {
        return http().map(Triggers.Http::port).or(() -> daprOptions().appPort()).orElse(EVENT_PORT);
    }

    boolean usesKedaEngine() {
        return http().map(Triggers.Http::engine).filter("keda"::equals).isPresent();
    }

    boolean speaksH2c() {
        return http().map(Triggers.Http::protocol).filter("h2c"::equals).isPresent();
    }

    /** As in OpenFunction, any other text means a Deployment, and so does an HTTP trigger. */
    WorkloadType workloadType() {
        return switch (http().isPresent() ? "" : requireNonNullElse(serving.workloadType(), "")) {
            case "StatefulSet" -> WorkloadType.STATEFUL_SET;
            case "Job" -> WorkloadType.JOB;
            default -> WorkloadType.DEPLOYMENT;
        };
    }

    DaprOptions daprOptions() {
        return new DaprOptions(resource, serving);
    }

    Wiring wiring() {
        return new Wiring(resource.name(), serving, cluster.components());
    }

    Optional<DaprClient> dapr() {
        return Optional.of(daprOptions())
                .filter(DaprOptions::enabled)
                .map(options -> new DaprClient(options, wiring(), cluster));
    }
}
