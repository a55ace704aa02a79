package dev.pinion.e2e.support;

import java.nio.file.Path;

/** Serves a folder over HTTP in a tenant's namespace, as a package server does. */
public final class FileServer {
    private final Kubectl tenant;

    public FileServer(Kubectl tenant) {
        this.tenant = tenant;
        tenant.startBusybox("files", "mkdir /www && exec httpd -f -h /www", "--port=80", "--expose");
    }

    public String url() {
        return "http://files." + tenant.namespace + ".svc.cluster.local";
    }

    public void publish(Path folder) {
        tenant.run("cp", folder + "/.", "files:/www");
    }
}
