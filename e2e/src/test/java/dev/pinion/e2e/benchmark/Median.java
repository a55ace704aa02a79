package dev.pinion.e2e.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.DoubleStream;

final class Median {
    private Median() {}

    static double of(JsonNode values) {
        return of(values.valueStream().mapToDouble(JsonNode::asDouble));
    }

    static double of(List<Double> values) {
        return of(values.stream().mapToDouble(Double::doubleValue));
    }

    static double of(DoubleStream values) {
        var sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
