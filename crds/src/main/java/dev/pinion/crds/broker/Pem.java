package dev.pinion.crds.broker;

import org.jspecify.annotations.Nullable;

/** Settings of TLS, in PEM form. With no authorities, the public ones are trusted. */
public record Pem(
        @Nullable String authorities,
        @Nullable String certificate,
        @Nullable String key) {}
