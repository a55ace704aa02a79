package dev.pinion.operator.source;

import dev.pinion.crds.function.FunctionStatus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import javax.net.ssl.HttpsURLConnection;
import org.eclipse.jgit.api.Git;
import org.eclipse.jgit.api.TransportCommand;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.transport.CredentialItem;
import org.eclipse.jgit.transport.CredentialsProvider;
import org.eclipse.jgit.transport.SshTransport;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.transport.UsernamePasswordCredentialsProvider;

/** Clones one revision. It sets what HTTPS trusts for the whole process, so it is for a build's own pod. */
final class Checkout {
    private static final int TIMEOUT_SECONDS = 120;

    private final GitRemote remote;
    private final Optional<Ssh> ssh;

    private Checkout(GitRemote remote, Optional<Ssh> ssh) {
        this.remote = remote;
        this.ssh = ssh;
    }

    static FunctionStatus.Git into(Path folder, GitRemote remote, String revision) throws IOException {
        var head = remote.find(revision);
        if (head.isEmpty() && !GitRemote.isCommit(revision)) {
            throw remote.lacks(revision);
        }
        HttpsURLConnection.setDefaultSSLSocketFactory(
                Trust.in(remote.access.authorities()).getSocketFactory());
        try (var ssh = remote.isSsh() ? new Ssh(remote.access) : null;
                var git = Git.init().setDirectory(folder.toFile()).call()) {
            return new Checkout(remote, Optional.ofNullable(ssh)).fetch(git, head, revision);
        } catch (GitAPIException e) {
            throw new Unavailable("cannot fetch " + remote + ": " + e.getMessage());
        }
    }

    /** A server need not hand out a commit by its id, so for one the whole history is fetched. */
    private FunctionStatus.Git fetch(Git git, Optional<GitRemote.Head> head, String revision)
            throws GitAPIException, IOException {
        var repository = git.getRepository();
        repository.getConfig().setString("remote", "origin", "url", remote.toString());
        repository.getConfig().save();
        var fetch = authorized(git.fetch()).setRemote("origin");
        head.ifPresentOrElse(
                found -> fetch.setDepth(1).setRefSpecs("+" + found.reference() + ":refs/built"),
                () -> fetch.setRefSpecs("+refs/heads/*:refs/remotes/origin/*", "+refs/tags/*:refs/tags/*"));
        fetch.call();
        var id = repository.resolve((head.isPresent() ? "refs/built" : revision) + "^{commit}");
        if (id == null) {
            throw remote.lacks(revision);
        }
        git.checkout().setName(id.name()).call();
        if (!git.submoduleInit().call().isEmpty()) {
            authorized(git.submoduleUpdate()).call();
        }
        var author = repository.parseCommit(id).getAuthorIdent();
        var branch = head.map(GitRemote.Head::reference)
                .filter(name -> name.startsWith("refs/heads/"))
                .map(name -> name.substring("refs/heads/".length()));
        return new FunctionStatus.Git(
                id.name(),
                author == null
                        ? null
                        : author.getName()
                                .substring(0, Math.min(200, author.getName().length())),
                branch.orElse(null));
    }

    /** Another server, of a submodule or behind a redirect, gets no credentials. */
    private <C extends TransportCommand<C, ?>> C authorized(C command) {
        return command.setTimeout(TIMEOUT_SECONDS).setTransportConfigCallback(transport -> {
            if (transport instanceof SshTransport overSsh) {
                ssh.filter(unused -> Objects.equals(transport.getURI().getHost(), remote.url.getHost()))
                        .ifPresent(own -> overSsh.setSshSessionFactory(own.sessions));
            } else {
                remote.login().map(this::forOwnServer).ifPresent(transport::setCredentialsProvider);
            }
        });
    }

    private CredentialsProvider forOwnServer(GitRemote.Login login) {
        return new UsernamePasswordCredentialsProvider(login.user(), login.password()) {
            @Override
            public boolean get(URIish asking, CredentialItem... items) {
                return serverOf(asking).equals(serverOf(remote.url)) && super.get(asking, items);
            }
        };
    }

    private static String serverOf(URIish url) {
        return url.getScheme() + "://" + url.getHost() + ":" + url.getPort();
    }
}
