package dev.pinion.e2e.support;

import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;

/** Writes a record from inside a pod of pinion/kafka, which has a client library and no tools. It is copied there alone. */
public final class KafkaPost {
    private KafkaPost() {}

    public static void main(String[] arguments) throws Exception {
        try (var producer = new KafkaProducer<>(
                Map.of("bootstrap.servers", "127.0.0.1:9092"), new StringSerializer(), new StringSerializer())) {
            producer.send(new ProducerRecord<>(arguments[0], arguments[1])).get();
        }
    }
}
