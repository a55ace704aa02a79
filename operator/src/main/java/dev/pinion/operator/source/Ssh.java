package dev.pinion.operator.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pinion.operator.dapr.Configuration;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.PublicKey;
import java.util.List;
import java.util.Optional;
import org.apache.sshd.client.config.hosts.KnownHostEntry;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntryResolver;
import org.apache.sshd.common.util.security.SecurityUtils;
import org.eclipse.jgit.errors.TransportException;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.RemoteSession;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.sshd.ServerKeyDatabase;
import org.eclipse.jgit.transport.sshd.SshdSessionFactory;
import org.eclipse.jgit.transport.sshd.SshdSessionFactoryBuilder;
import org.eclipse.jgit.util.FS;

/** SSH with a Secret's key and nothing of the machine's. As in Shipwright, the server's key is checked only if the Secret has known_hosts. */
final class Ssh implements AutoCloseable {
    private static final File NOWHERE = new File("/nonexistent");

    final SshdSessionFactory sessions;
    private volatile boolean strangeServer;

    Ssh(Access access) {
        var keys = keys(access);
        sessions = new SshdSessionFactoryBuilder()
                .setHomeDirectory(NOWHERE)
                .setSshDirectory(NOWHERE)
                .setConnectorFactory(null)
                .setPreferredAuthentications("publickey")
                .setDefaultKeysProvider(unused -> keys)
                .setServerKeyDatabase((home, ssh) -> new KnownHosts(access.value(Access.KNOWN_HOSTS)))
                .build(null);
    }

    RemoteSession connect(URIish url) throws IOException {
        try {
            return sessions.getSession(
                    url.getUser() == null ? url.setUser("git") : url, null, FS.DETECTED, Web.TIMEOUT_MILLIS);
        } catch (TransportException e) {
            if (strangeServer) {
                throw new Unavailable("the key of " + url.getHost() + " is not in the Secret's " + Access.KNOWN_HOSTS);
            }
            if (String.valueOf(e.getMessage()).contains("Cannot log in")) {
                throw new Unavailable(url.getHost() + " does not accept the SSH key; check srcRepo.credentials");
            }
            throw e;
        }
    }

    @Override
    public void close() {
        sessions.close();
    }

    private static Iterable<KeyPair> keys(Access access) {
        var text = access.value(Access.SSH_KEY)
                .orElseThrow(() -> new Unavailable(
                        "an SSH URL needs srcRepo.credentials, a Secret with the key " + Access.SSH_KEY));
        try {
            return requireNonNull(SecurityUtils.loadKeyPairIdentities(
                    null, () -> Access.SSH_KEY, new ByteArrayInputStream((text + "\n").getBytes(UTF_8)), null));
        } catch (IOException | GeneralSecurityException | RuntimeException e) {
            throw new Unavailable("the Secret's " + Access.SSH_KEY + " is no private key, or has a passphrase");
        }
    }

    private final class KnownHosts implements ServerKeyDatabase {
        private final Optional<String> text;

        KnownHosts(Optional<String> text) {
            this.text = text;
        }

        @Override
        public List<PublicKey> lookup(String address, InetSocketAddress remote, Configuration unused) {
            return text.stream()
                    .flatMap(String::lines)
                    .flatMap(line -> keyIn(line, remote).stream())
                    .toList();
        }

        @Override
        public boolean accept(
                String address,
                InetSocketAddress remote,
                PublicKey key,
                Configuration settings,
                CredentialsProvider unused) {
            strangeServer = text.isPresent()
                    && lookup(address, remote, settings).stream().noneMatch(known -> KeyUtils.compareKeys(known, key));
            return !strangeServer;
        }

        private static Optional<PublicKey> keyIn(String line, InetSocketAddress remote) {
            try {
                var entry = KnownHostEntry.parseKnownHostEntry(line);
                return entry == null
                                || entry.getMarker() != null
                                || !entry.isHostMatch(remote.getHostString(), remote.getPort())
                        ? Optional.empty()
                        : Optional.ofNullable(
                                entry.getKeyEntry().resolvePublicKey(null, PublicKeyEntryResolver.IGNORING));
            } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
                return Optional.empty(); // A line that cannot be read vouches for nothing.
            }
        }
    }
}
