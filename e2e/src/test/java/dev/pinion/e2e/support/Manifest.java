package dev.pinion.e2e.support;

/** Short manifests for tests. Their parts are YAML in flow style. */
public final class Manifest {
    private Manifest() {}

    public static String function(String name, String spec) {
        return of("core.openfunction.io/v1beta2", "Function", name, spec);
    }

    /** An echo function with these members of {@code serving}. */
    public static String echo(String name, String serving) {
        return function(name, "image: pinion/echo, serving: {" + serving + "}");
    }

    /** An echo function with these members of {@code route}. */
    public static String routed(String name, String route) {
        return echo(name, "triggers: {http: {route: {" + route + "}}}");
    }

    /** A member of {@code serving} with these Knative settings, where @ stands for their prefix. */
    public static String scaling(String settings) {
        return "annotations: {" + settings.replace("@", "autoscaling.knative.dev/") + "}";
    }

    public static String route(String name, String spec) {
        return of("networking.openfunction.io/v1alpha1", "Route", name, spec);
    }

    public static String gateway(String name, String spec) {
        return of("networking.openfunction.io/v1alpha1", "Gateway", name, spec);
    }

    /** An EventBus, ClusterEventBus, EventSource or Trigger. */
    public static String events(String kind, String name, String spec) {
        return of("events.openfunction.io/v1alpha1", kind, name, spec);
    }

    private static String of(String apiVersion, String kind, String name, String spec) {
        return "---\napiVersion: " + apiVersion + "\nkind: " + kind + "\nmetadata: {name: '" + name + "'}\nspec: {"
                + spec + "}\n";
    }
}
