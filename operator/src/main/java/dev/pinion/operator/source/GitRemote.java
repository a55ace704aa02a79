package dev.pinion.operator.source;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.jgit.transport.PacketLineIn;
import org.eclipse.jgit.transport.PacketLineOut;
import org.eclipse.jgit.transport.RemoteSession;
import org.eclipse.jgit.transport.URIish;
import org.eclipse.jgit.util.QuotedString;

/**
 * Asks any git server what a revision is now. It reads the list of references as it comes and keeps only what it looks
 * for; JGit's own ls-remote would hold all of it in memory, and follow redirects unchecked.
 */
public final class GitRemote {
    private static final int MAX_ADVERTISEMENT = 64 << 20;
    private static final int GIT_PORT = 9418;

    final URIish url;
    final Access access;
    private final AllowedHosts hosts;

    /** {@code reference} is such as refs/heads/main, or HEAD. */
    public record Head(String reference, String commit) {}

    record Login(String user, String password) {
        /** Without either, since a token may stand in both places. */
        @Override
        public String toString() {
            return "a login";
        }
    }

    /** Throws {@link Unavailable} for a URL of anything but a server. */
    public GitRemote(String url, Access access, AllowedHosts hosts) {
        this.url = parse(url);
        this.access = access;
        this.hosts = hosts;
    }

    public static boolean isCommit(String revision) {
        return revision.matches("[0-9a-fA-F]{7,40}");
    }

    public static URIish parse(String text) {
        try {
            var url = new URIish(text);
            if (url.getHost() != null
                    && requireNonNullElse(url.getScheme(), "ssh").matches("https?|ssh|git")) {
                return url;
            }
        } catch (URISyntaxException e) {
            // The message would quote the URL, which may hold a password.
        }
        throw new Unavailable("write a URL such as https://github.com/you/code.git or git@github.com:you/code.git");
    }

    /** Empty if there is no such branch or tag. An empty revision is the default branch. */
    public Optional<Head> find(String revision) {
        var wanted = revision.isEmpty()
                ? List.of("HEAD")
                : List.of(revision, "refs/heads/" + revision, "refs/tags/" + revision);
        try {
            var found = isSsh() ? overSsh(wanted) : url.getScheme().equals("git") ? overTcp(wanted) : overHttp(wanted);
            return wanted.stream()
                    .filter(found::containsKey)
                    .findFirst()
                    .map(name -> new Head(name, requireNonNull(found.get(name))));
        } catch (IOException e) {
            throw Unavailable.reaching(url.getHost(), e, access.settings());
        }
    }

    public Unavailable lacks(String revision) {
        return new Unavailable(
                this + (revision.isEmpty() ? " has no default branch" : " has no branch, tag or commit " + revision));
    }

    boolean isSsh() {
        return requireNonNullElse(url.getScheme(), "ssh").equals("ssh");
    }

    /** A token needs no user's name, but the protocol does. */
    Optional<Login> login() {
        var user = access.value("username").or(() -> Optional.ofNullable(url.getUser()));
        return access.value("password")
                .or(() -> Optional.ofNullable(url.getPass()))
                .or(() -> user.map(token -> ""))
                .map(password -> new Login(user.orElse("git"), password));
    }

    /** With no credentials. */
    @Override
    public String toString() {
        return (isSsh() ? url.setPass(null) : url.setUser(null).setPass(null)).toString();
    }

    private Map<String, String> overHttp(List<String> wanted) throws IOException {
        var address = url.setUser(null).setPass(null).toASCIIString().replaceFirst("/$", "")
                + "/info/refs?service=git-upload-pack";
        var answer = new Web(hosts, access)
                .send(
                        "GET",
                        Web.parse(address),
                        Web.basic(login().map(given -> given.user() + ":" + given.password())));
        try {
            int status = answer.getResponseCode();
            if (status == 401 || status == 403) {
                throw new Unavailable(this
                        + (login().isEmpty()
                                ? " needs credentials, or does not exist"
                                : " does not accept the credentials")
                        + "; check srcRepo.credentials");
            }
            if (status != 200 || !String.valueOf(answer.getContentType()).startsWith("application/x-git-upload-pack")) {
                throw new Unavailable(this + " is no git repository" + (status == 200 ? "" : ": HTTP " + status));
            }
            var lines = new PacketLineIn(new Bounded(answer.getInputStream(), MAX_ADVERTISEMENT));
            lines.readStrings().forEach(service -> {});
            return read(lines, wanted);
        } finally {
            answer.disconnect();
        }
    }

    private Map<String, String> overSsh(List<String> wanted) throws IOException {
        hosts.check(url.getHost());
        try (var ssh = new Ssh(access)) {
            var session = ssh.connect(url);
            try {
                return overSsh(session, wanted);
            } finally {
                session.disconnect();
            }
        }
    }

    private Map<String, String> overSsh(RemoteSession session, List<String> wanted) throws IOException {
        boolean inHome = url.getScheme() != null && url.getPath().startsWith("/~");
        var path = inHome ? url.getPath().substring(1) : url.getPath();
        var process = session.exec("git-upload-pack " + QuotedString.BOURNE.quote(path), Web.TIMEOUT_MILLIS / 1000);
        // The channel has no time-out of its own.
        var watchdog =
                CompletableFuture.runAsync(session::disconnect, CompletableFuture.delayedExecutor(1, TimeUnit.MINUTES));
        try {
            return read(new PacketLineIn(new Bounded(process.getInputStream(), MAX_ADVERTISEMENT)), wanted);
        } catch (EOFException e) {
            throw new Unavailable(this + " is no git repository, or the key may not read it");
        } finally {
            watchdog.cancel(false);
        }
    }

    private Map<String, String> overTcp(List<String> wanted) throws IOException {
        var host = hosts.check(url.getHost()).map(InetAddress::getHostAddress).orElse(url.getHost());
        try (var socket = new Socket()) {
            socket.connect(
                    new InetSocketAddress(host, url.getPort() < 0 ? GIT_PORT : url.getPort()), Web.TIMEOUT_MILLIS);
            socket.setSoTimeout(Web.TIMEOUT_MILLIS);
            if (url.getPath().chars().anyMatch(Character::isISOControl)) {
                throw new Unavailable(url.getHost() + " can have no repository of that name");
            }
            new PacketLineOut(socket.getOutputStream())
                    .writeString("git-upload-pack " + url.getPath() + "\0host=" + url.getHost() + "\0");
            return read(new PacketLineIn(new Bounded(socket.getInputStream(), MAX_ADVERTISEMENT)), wanted);
        }
    }

    /** An annotated tag is followed by the commit that it names. */
    private static Map<String, String> read(PacketLineIn lines, List<String> wanted) throws IOException {
        var found = new HashMap<String, String>();
        for (var line = lines.readString(); !PacketLineIn.isEnd(line); line = lines.readString()) {
            var parts = line.split("[ \0]", 3);
            var name = parts.length < 2 ? "" : parts[1].replace("^{}", "");
            if (wanted.contains(name) && parts[0].matches("[0-9a-f]{40}")) {
                found.put(name, parts[0]);
            }
        }
        return found;
    }
}
