package dev.pinion.crds.events;

import com.fasterxml.jackson.annotation.JsonPropertyDescription;
import org.jspecify.annotations.Nullable;

public record Tls(
        @JsonPropertyDescription("The authorities to trust, in PEM form. Default: the public ones.") @Nullable
        SecretKey caCertRef,

        @JsonPropertyDescription("The client's certificate, in PEM form.") @Nullable
        SecretKey clientCertRef,

        @JsonPropertyDescription("The client's key, in PEM form.") @Nullable
        SecretKey clientKeyRef) {}
