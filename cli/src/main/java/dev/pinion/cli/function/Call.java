package dev.pinion.cli.function;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.pinion.cli.cluster.Failure;
import dev.pinion.crds.function.Function;
import dev.pinion.crds.function.FunctionStatus;
import dev.pinion.crds.function.TrafficShare;
import dev.pinion.crds.route.PathMatch;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that make the request of {@code pinion invoke}. Their short names are curl's. */
final class Call {
    @Option(
            names = {"-X", "--method"},
            paramLabel = "METHOD",
            description = "Default: GET, or POST with --data.")
    private @Nullable String method;

    @Option(
            names = {"-d", "--data"},
            paramLabel = "TEXT|@FILE|@-",
            description = "The body: text, or the bytes of a file or of standard input.")
    private @Nullable String data;

    @Option(
            names = {"-H", "--header"},
            paramLabel = "'NAME: VALUE'",
            description = "Repeatable.")
    private List<String> headers = new ArrayList<>();

    @Option(
            names = "--path",
            paramLabel = "PATH",
            description = "The path and the query. Default: the first path of the function's route.")
    private @Nullable String path;

    @Option(names = "--tag", paramLabel = "TAG", description = "Call the version that has this tag.")
    private @Nullable String tag;

    /** Addressed to the function's internal host. */
    HttpRequest request(Function function) {
        var host = host(function);
        var request = HttpRequest.newBuilder(uri(host, function)).header("Host", host);
        var body = body();
        try {
            request.method(
                    requireNonNullElse(method, data == null ? "GET" : "POST").toUpperCase(Locale.ROOT), body);
        } catch (IllegalArgumentException e) {
            throw new Failure("Cannot send the method \"" + method + "\"", "Write one such as GET or PUT.");
        }
        headers.forEach(header -> add(request, header));
        return request.build();
    }

    private URI uri(String host, Function function) {
        var target = Optional.ofNullable(path)
                .or(() -> function.status().map(FunctionStatus::route).stream()
                        .flatMap(route -> route.paths().stream())
                        .filter(match -> match.type() != PathMatch.Type.REGEX)
                        .map(PathMatch::value)
                        .findFirst())
                .orElse("/");
        try {
            return URI.create("http://" + host + (target.startsWith("/") ? "" : "/") + target);
        } catch (IllegalArgumentException e) {
            throw new Failure(
                    "Cannot send the path \"" + target + "\"", "Escape it as in a URL, such as %20 for a space.");
        }
    }

    private String host(Function function) {
        if (tag == null) {
            return function.name() + "." + function.namespace() + ".svc";
        }
        // Otherwise the call could reach another Function that happens to be called <tag>-<name>.
        var tags = function.status().map(FunctionStatus::traffic).orElse(List.of()).stream()
                .map(TrafficShare::tag)
                .filter(Objects::nonNull)
                .toList();
        if (!tags.contains(tag)) {
            throw new Failure(
                    function.name() + " serves no tag \"" + tag + "\"",
                    tags.isEmpty()
                            ? "Give a version one in spec.serving.traffic."
                            : "Choose from: " + String.join(", ", tags) + ".");
        }
        return tag + "-" + function.name() + "." + function.namespace() + ".svc";
    }

    private BodyPublisher body() {
        if (data == null) {
            return BodyPublishers.noBody();
        }
        if (!data.startsWith("@")) {
            return BodyPublishers.ofString(data, UTF_8);
        }
        try {
            if (data.equals("@-")) {
                return BodyPublishers.ofByteArray(System.in.readAllBytes());
            }
            var file = Path.of(data.substring(1));
            // A pipe has no length until it is read.
            return Files.isRegularFile(file) && Files.isReadable(file)
                    ? BodyPublishers.ofFile(file)
                    : BodyPublishers.ofByteArray(Files.readAllBytes(file));
        } catch (IOException | InvalidPathException e) {
            throw new Failure(
                    (e instanceof NoSuchFileException ? "There is no file " : "Cannot read ") + data.substring(1),
                    "Name a readable file after @, or - for standard input.");
        }
    }

    private static void add(HttpRequest.Builder request, String header) {
        int colon = header.indexOf(':');
        var name = header.substring(0, Math.max(0, colon)).strip();
        if (name.equalsIgnoreCase("Host")) {
            throw new Failure("The Host header chooses the function", "Leave it out, or use --tag.");
        }
        try {
            request.header(name, header.substring(colon + 1).strip());
        } catch (IllegalArgumentException e) {
            throw new Failure(
                    "Cannot send the header \"" + header + "\"",
                    "Write 'Name: value', and leave out Connection, Content-Length, Expect and Upgrade.");
        }
    }
}
