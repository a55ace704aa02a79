package dev.pinion.e2e.support;

import java.nio.file.Path;

/** A real git server and real registries in a tenant's namespace. The Secret tls has their authority. */
public final class SourceServers {
    private final Kubectl tenant;
    private final String host;

    public SourceServers(Kubectl tenant, Path scratch) {
        this.tenant = tenant;
        host = "servers." + tenant.namespace + ".svc.cluster.local";
        Certificates.selfSigned(host, scratch.resolve("certificate"), scratch.resolve("key"));
        tenant.run("create", "secret", "tls", "tls", "--key", scratch + "/key", "--cert", scratch + "/certificate");
        tenant.run("apply", "-f", "e2e/src/test/resources/builds/servers.yaml");
        tenant.awaitPod("servers");
        git("git init -q -b main /tmp/code", "");
    }

    /** {@code access} is public or private. */
    public String repository(String access) {
        return "http://" + host + ":8080/cgi-bin/" + access + "/code/.git";
    }

    public String openRegistry() {
        return host + ":5000";
    }

    public String guardedRegistry() {
        return host + ":5001";
    }

    /** Returns the commit's id. */
    public String commit(String path, String content) {
        return git(
                "cd /tmp/code && mkdir -p $(dirname %s) && cat >%s && git add . && git -c user.name=Alice -c user.email=alice@example.com commit -qm change && git rev-parse HEAD"
                        .formatted(path, path),
                content);
    }

    public void setPushPassword(String password) {
        tenant.apply(tenant.run(
                "create",
                "secret",
                "docker-registry",
                "push",
                "--docker-server",
                guardedRegistry(),
                "--docker-username=alice",
                "--docker-password",
                password,
                "--dry-run=client",
                "-o",
                "yaml"));
    }

    private String git(String script, String input) {
        return tenant.attempt(input, "exec", "-i", "servers", "-c", "git", "--", "sh", "-c", script)
                .succeeded()
                .strip();
    }
}
