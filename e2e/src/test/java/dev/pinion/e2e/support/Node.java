package dev.pinion.e2e.support;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Acts inside the local cluster's node, which takes root. */
public final class Node {
    private Node() {}

    public static String run(String script) {
        return Shell.attempt("", command("bash", "-euc", script)).succeeded().strip();
    }

    /** The command that runs a class of this module there. */
    public static List<String> java(Class<?> main, String... arguments) {
        var java = Stream.of(
                "env",
                "KUBECONFIG=" + Shell.KUBECONFIG,
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djdk.httpclient.allowRestrictedHeaders=host",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName());
        return command(Stream.concat(java, Stream.of(arguments)).toArray(String[]::new));
    }

    /** Sends a signal such as KILL to a pod's container, with no word to Kubernetes. */
    public static void signal(JsonNode pod, String signal) {
        var id = pod.at("/status/containerStatuses/0/containerID").asText().replace("containerd://", "");
        run("/var/lib/bin/ctr --namespace k8s.io task kill --signal SIG" + signal + " " + id);
    }

    private static List<String> command(String... words) {
        var enter = System.getProperty("user.name").equals("root")
                ? Stream.of("dev/node/enter")
                : Stream.of("sudo", "dev/node/enter");
        return Stream.concat(enter, Stream.of(words)).toList();
    }
}
