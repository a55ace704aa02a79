package dev.pinion.operator.build;

/** What to change, for the failures that the tools word in their own terms. */
final class Hints {
    private Hints() {}

    static String forLog(String log) {
        if (log.contains("server gave HTTP response to HTTPS client")) {
            return " A registry speaks plain HTTP; if that is meant, set spec.build.insecureRegistry: true.";
        }
        if (log.contains("CNB_PLATFORM_API")) {
            return " This builder needs the parameter PLATFORM_API, such as 0.12.";
        }
        if (log.contains("x509: certificate")) {
            return " A registry's certificate is not trusted; name its authority in spec.build.caCertRef.";
        }
        return log.matches(
                        "(?is).*(unauthorized|authentication required|invalid username/password|requested access to the resource is denied).*")
                ? " A registry does not accept the credentials; check the Secret of spec.imageCredentials."
                : "";
    }
}
