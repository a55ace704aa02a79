package dev.pinion.operator.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import dev.pinion.crds.Json;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reads one image from its registry, with a password or with a token that it gets for one. */
public final class Registry {
    private static final String MANIFESTS =
            "application/vnd.oci.image.index.v1+json, application/vnd.oci.image.manifest.v1+json, "
                    + "application/vnd.docker.distribution.manifest.list.v2+json, application/vnd.docker.distribution.manifest.v2+json";
    private static final Pattern PARAMETER = Pattern.compile("(\\w+)=\"([^\"]*)\"");
    private static final int MAX_MANIFEST = 1 << 20;
    private static final int MAX_TOKEN = 64 << 10;

    private final ImageName image;
    private final Web web;
    private String scheme;
    private Map<String, String> authorization = Map.of();

    public Registry(ImageName image, Access access, AllowedHosts hosts) {
        this(image, access, hosts, "https");
    }

    Registry(ImageName image, Access access, AllowedHosts hosts, String scheme) {
        this.image = image;
        this.scheme = scheme;
        web = new Web(hosts, access);
    }

    /** By HEAD, which Docker Hub does not count as a pull. */
    public String digest() {
        if (!image.digest().isEmpty()) {
            return image.digest();
        }
        var answer = request("HEAD", "manifests/" + image.tag());
        answer.disconnect();
        var digest = String.valueOf(answer.getHeaderField("Docker-Content-Digest"));
        if (!digest.matches("sha256:[0-9a-f]{64}")) {
            throw new Unavailable(image.registry() + " names no digest for " + image.path());
        }
        return digest;
    }

    JsonNode manifest(String digest) {
        var answer = request("GET", "manifests/" + digest);
        try (var body = new Addressed(new Bounded(answer.getInputStream(), MAX_MANIFEST), digest)) {
            var bytes = body.readAllBytes();
            body.verify();
            return Json.MAPPER.readTree(bytes);
        } catch (IOException e) {
            throw unreadable();
        }
    }

    Addressed blob(String digest) throws IOException {
        return new Addressed(request("GET", "blobs/" + digest).getInputStream(), digest);
    }

    private HttpURLConnection request(String method, String what) {
        var answer = send(method, what);
        if (status(answer) == 401) {
            answer.disconnect();
            authorization = authorize(String.valueOf(answer.getHeaderField("WWW-Authenticate")));
            answer = send(method, what);
        }
        return successful(answer);
    }

    private HttpURLConnection send(String method, String what) {
        var headers = new HashMap<>(authorization);
        headers.put("Accept", MANIFESTS);
        try {
            return web.send(
                    method, Web.parse(scheme + "://" + image.apiHost() + "/v2/" + image.path() + "/" + what), headers);
        } catch (IOException e) {
            if (scheme.equals("https") && web.access().plainHttp()) {
                scheme = "http";
                return send(method, what);
            }
            throw unreachable(e);
        }
    }

    private Map<String, String> authorize(String challenge) {
        var basic = Web.basic(web.access().loginFor(image));
        if (!challenge.regionMatches(true, 0, "Bearer ", 0, 7)) {
            return basic;
        }
        var parameters = PARAMETER
                .matcher(challenge)
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2), (first, second) -> first));
        var realm = parameters.getOrDefault("realm", "");
        if (!realm.startsWith("https://") && !web.access().plainHttp()) {
            throw new Unavailable(image.registry() + " asks for the password over plain HTTP; "
                    + web.access().settings());
        }
        var query = "service=" + URLEncoder.encode(parameters.getOrDefault("service", ""), UTF_8) + "&scope=repository:"
                + image.path() + ":pull";
        try {
            var granted = grant(
                    successful(web.send("GET", Web.parse(realm + (realm.contains("?") ? "&" : "?") + query), basic)));
            return Map.of(
                    "Authorization",
                    "Bearer "
                            + granted.path("token")
                                    .asText(granted.path("access_token").asText())
                                    .replaceAll("\\s", ""));
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private HttpURLConnection successful(HttpURLConnection answer) {
        int status = status(answer);
        if (status == 200) {
            return answer;
        }
        answer.disconnect();
        throw new Unavailable(
                switch (status) {
                    case 401, 403 ->
                        image.registry() + " does not accept the credentials for " + image.path()
                                + ", or has no such image";
                    case 404 -> image.registry() + " has no image " + image.path() + ":" + image.tag();
                    default -> image.registry() + " answers HTTP " + status;
                });
    }

    private int status(HttpURLConnection answer) {
        try {
            return answer.getResponseCode();
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private JsonNode grant(HttpURLConnection answer) {
        try (var body = new Bounded(answer.getInputStream(), MAX_TOKEN)) {
            return Json.MAPPER.readTree(body);
        } catch (IOException e) {
            throw unreadable();
        }
    }

    private Unavailable unreadable() {
        return new Unavailable(image.registry() + " sent an answer that cannot be read");
    }

    private Unavailable unreachable(IOException failure) {
        return Unavailable.reaching(image.registry(), failure, web.access().settings());
    }
}
