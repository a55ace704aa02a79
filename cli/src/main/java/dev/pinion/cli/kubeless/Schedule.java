package dev.pinion.cli.kubeless;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.pinion.crds.Json;
import dev.pinion.crds.events.Cron;
import java.util.regex.Pattern;

/** What a CronJobTrigger says: the function, and an item for its {@code serving.triggers.cron}. */
public record Schedule(String function, JsonNode cron) {
    public static final String FUNCTION = "spec.function-name";

    private static final Pattern ZONED = Pattern.compile("(?s)(?:(?:CRON_)?TZ=(\\S+)\\s+)?(.*)");

    public static Schedule of(Fields fields) {
        fields.drop("metadata", "name", "namespace");
        fields.dropIf("metadata.labels.created-by", "kubeless");
        var function = fields.takeText(FUNCTION);
        fields.dropIf("metadata.labels.function", function);
        var schedule = ZONED.matcher(fields.takeText("spec.schedule").strip())
                .results()
                .findFirst()
                .orElseThrow();
        var payload = fields.take("spec.payload");
        var cron = payload.isMissingNode() || payload.isNull()
                ? new Cron(schedule.group(2), schedule.group(1), null, null, null)
                : new Cron(schedule.group(2), schedule.group(1), payload.toString(), "application/json", null);
        return new Schedule(function, Json.tree(cron));
    }

    public void addTo(ObjectNode function) {
        var schedules = function.withArray("/spec/serving/triggers/cron");
        if (schedules.valueStream().noneMatch(cron::equals)) {
            schedules.add(cron);
        }
    }
}
