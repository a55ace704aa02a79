package dev.pinion.crds.route;

import com.fasterxml.jackson.annotation.JsonProperty;

public enum Visibility {
    @JsonProperty("public")
    PUBLIC,
    @JsonProperty("cluster-local")
    CLUSTER_LOCAL
}
