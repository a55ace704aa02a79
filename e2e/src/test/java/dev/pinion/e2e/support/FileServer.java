package dev.pinion.e2e.support;

import java.nio.file.Path;

/** Serves a folder over HTTP in a tenant's namespace, as a package server does. */
public final class FileServer {
    private final Kubectl tenant;

    public FileServer(Kubectl tenant) {
        this.tenant = tenant;
        tenant.run(
                "run",
                "files",
                "--image=busybox",
                "--port=80",
                "--expose",
                "--overrides",
                "{\"spec\": {\"terminationGracePeriodSeconds\": 0}}",
                "--",
                "sh",
                "-c",
                "mkdir /www && exec httpd -f -h /www");
        tenant.run("wait", "--for", "condition=Ready", "pod/files", "--timeout", "120s");
    }

    public String url() {
        return "http://files." + tenant.namespace + ".svc.cluster.local";
    }

    public void publish(Path folder) {
        tenant.run("cp", folder + "/.", "files:/www");
    }
}
