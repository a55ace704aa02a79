package dev.pinion.e2e.support;

import java.nio.file.Path;

/** Certificates for a test's own servers. */
public final class Certificates {
    private Certificates() {}

    /** Writes one that is its own authority, and its key. */
    public static void selfSigned(String host, Path certificate, Path key) {
        Shell.run(
                "openssl",
                "req",
                "-x509",
                "-newkey",
                "rsa:2048",
                "-nodes",
                "-days",
                "1",
                "-subj",
                "/CN=test",
                "-addext",
                "subjectAltName=DNS:" + host,
                "-keyout",
                key.toString(),
                "-out",
                certificate.toString());
    }
}
