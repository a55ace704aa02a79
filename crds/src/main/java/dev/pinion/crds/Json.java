package dev.pinion.crds;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import io.fabric8.generator.annotation.Required;
import io.fabric8.kubernetes.client.utils.KubernetesSerialization;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** How the API's records are read and written: a list or a map is never null, and an empty one is left out. */
public final class Json {
    private static final int API_SERVERS_DEPTH = 10_000;

    public static final ObjectMapper MAPPER = mapper();

    private Json() {}

    /** For a Kubernetes client that handles our kinds. */
    public static KubernetesSerialization serialization() {
        return new KubernetesSerialization(mapper(), true);
    }

    /** The same text for equal values, whatever the order of their keys. */
    public static String canonical(Object value) {
        try {
            return MAPPER.writer(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
                    .writeValueAsString(MAPPER.convertValue(value, Object.class));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static JsonNode tree(Object value) {
        return MAPPER.valueToTree(value);
    }

    private static ObjectMapper mapper() {
        // No tighter than the API server's limits, or one tenant's object would fail the list that holds everyone's.
        var limits = StreamReadConstraints.builder()
                .maxNameLength(Integer.MAX_VALUE)
                .maxNestingDepth(API_SERVERS_DEPTH + 1)
                .build();
        var mapper = JsonMapper.builder(
                        JsonFactory.builder().streamReadConstraints(limits).build())
                .annotationIntrospector(new RequiredFields())
                .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .defaultPropertyInclusion(
                        JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS));
        for (var collection : List.of(List.class, Map.class)) {
            mapper.withConfigOverride(
                    collection,
                    override -> override.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY))
                            .setIncludeAsProperty(JsonInclude.Value.construct(
                                    JsonInclude.Include.NON_EMPTY, JsonInclude.Include.ALWAYS)));
        }
        return mapper.build();
    }

    /** An object stored under another schema may lack a required field; that must fail here, not as a null later. */
    private static final class RequiredFields extends JacksonAnnotationIntrospector {
        @Override
        public Boolean hasRequiredMarker(AnnotatedMember member) {
            // An empty list or map is written as an absent one, and must read back.
            return member.hasAnnotation(Required.class) && !member.getType().isContainerType();
        }
    }
}
