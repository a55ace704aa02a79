package dev.pinion.operator.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.sshd.common.config.keys.KeyUtils;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.config.keys.writer.openssh.OpenSSHKeyPairResourceWriter;
import org.apache.sshd.common.keyprovider.KeyPairProvider;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.transport.UploadPack;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Git over SSH, with a server on loopback. */
class SshTest {
    private final SshServer server = SshServer.setUpDefaultServer();
    private final KeyPair key = KeyUtils.generateKeyPair(KeyPairProvider.SSH_ED25519, 256);
    private final KeyPair serverKey = KeyUtils.generateKeyPair(KeyPairProvider.ECDSA_SHA2_NISTP256, 256);

    @TempDir
    Path scratch;

    private String tagged;
    private String newest;

    SshTest() throws Exception {}

    @BeforeEach
    void start() throws Exception {
        var git = Git.init()
                .setInitialBranch("main")
                .setDirectory(scratch.resolve("served").toFile())
                .call();
        Files.writeString(scratch.resolve("served/file"), "tagged");
        git.add().addFilepattern(".").call();
        tagged = git.commit().setSign(false).setMessage("1").call().name();
        git.tag().setSigned(false).setName("v1").setMessage("annotated").call();
        newest = git.commit()
                .setSign(false)
                .setAllowEmpty(true)
                .setMessage("2")
                .call()
                .name();
        server.setHost("127.0.0.1");
        server.setKeyPairProvider(KeyPairProvider.wrap(serverKey));
        server.setPublickeyAuthenticator((user, shown, session) -> KeyUtils.compareKeys(shown, key.getPublic()));
        server.setCommandFactory((channel, command) -> new AbstractCommandSupport(command, null) {
            @Override
            public void run() {
                try (var upload = new UploadPack(git.getRepository())) {
                    upload.upload(getInputStream(), getOutputStream(), getErrorStream());
                    onExit(0);
                } catch (IOException e) {
                    onExit(1); // A poll leaves once it has the references.
                }
            }
        });
        server.start();
    }

    @AfterEach
    void stop() throws IOException {
        server.stop(true);
    }

    @Test
    void findsTheCommitOfABranchAnAnnotatedTagAndTheDefault() throws Exception {
        var remote = remote(key, serverKey);
        assertThat(Stream.of("main", "", "v1", "none")
                        .map(revision -> remote.find(revision)
                                .map(GitRemote.Head::commit)
                                .orElse("none")))
                .containsExactly(newest, newest, tagged, "none");
    }

    @Test
    void checksOutATagAndTheDefaultBranch() throws Exception {
        assertThat(Checkout.into(scratch.resolve("tag"), remote(key, serverKey), "v1")
                        .commitSha())
                .isEqualTo(tagged);
        assertThat(scratch.resolve("tag/file")).hasContent("tagged");
        assertThat(Checkout.into(scratch.resolve("head"), remote(key, serverKey), "")
                        .commitSha())
                .isEqualTo(newest);
        assertThatThrownBy(() -> Checkout.into(scratch.resolve("none"), remote(key, serverKey), "abcdef0"))
                .hasMessageContaining("no branch, tag or commit abcdef0");
    }

    @Test
    void saysWhichOfTheTwoKeysIsWrong() {
        assertThatThrownBy(() -> remote(serverKey, serverKey).find("main"))
                .hasMessageContaining("does not accept the SSH key");
        assertThatThrownBy(() -> remote(key, KeyUtils.generateKeyPair(KeyPairProvider.ECDSA_SHA2_NISTP256, 256))
                        .find("main"))
                .hasMessageContaining("known_hosts");
    }

    private GitRemote remote(KeyPair own, KeyPair known) throws Exception {
        var pem = new ByteArrayOutputStream();
        OpenSSHKeyPairResourceWriter.INSTANCE.writePrivateKey(own, "", null, pem);
        var secret = Map.of(
                Access.SSH_KEY,
                pem.toString(UTF_8),
                Access.KNOWN_HOSTS,
                "[127.0.0.1]:" + server.getPort() + " " + PublicKeyEntry.toString(known.getPublic()));
        return new GitRemote(
                "ssh://git@127.0.0.1:" + server.getPort() + "/code.git",
                new Access(secret, "", false, ""),
                new AllowedHosts(List.of("127.0.0.1"), true));
    }
}
