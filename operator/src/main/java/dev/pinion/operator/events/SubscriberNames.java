package dev.pinion.operator.events;

import dev.pinion.crds.events.TriggerSpec;
import dev.pinion.crds.events.TriggerStatus;
import dev.pinion.operator.plan.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A backlog belongs to a subscriber's name, so one that has none in the spec must be recognised after an edit. Its place
 * in the list would not do: removing the first would hand every backlog to the wrong sink.
 */
final class SubscriberNames {
    private SubscriberNames() {}

    static String selectionHash(TriggerSpec.Subscriber subscriber) {
        return Names.shortHash(Arrays.asList(subscriber.condition(), subscriber.filter(), subscriber.filters()));
    }

    static String destinationHash(TriggerSpec.Subscriber subscriber) {
        return Names.shortHash(Arrays.asList(subscriber.sink(), subscriber.topic()));
    }

    /** One that is unchanged keeps its name; then one with the same destination; then one that selects the same. */
    static List<String> of(List<TriggerSpec.Subscriber> subscribers, List<TriggerStatus.Subscriber> before) {
        var names = new ArrayList<@Nullable String>();
        subscribers.forEach(subscriber -> names.add(names.contains(subscriber.name()) ? null : subscriber.name()));
        var selections =
                subscribers.stream().map(SubscriberNames::selectionHash).toList();
        var destinations =
                subscribers.stream().map(SubscriberNames::destinationHash).toList();
        BiPredicate<Integer, TriggerStatus.Subscriber> selects =
                (i, old) -> selections.get(i).equals(old.selectionHash());
        BiPredicate<Integer, TriggerStatus.Subscriber> sends =
                (i, old) -> destinations.get(i).equals(old.destinationHash());
        for (var same : List.of(selects.and(sends), sends, selects)) {
            for (int i = 0; i < names.size(); i++) {
                int index = i;
                if (names.get(i) == null) {
                    before.stream()
                            .filter(old -> same.test(index, old) && !names.contains(old.name()))
                            .findFirst()
                            .ifPresent(old -> names.set(index, old.name()));
                }
            }
        }
        for (int i = 0; i < names.size(); i++) {
            for (int attempt = 0; names.get(i) == null; attempt++) {
                var name = Names.shortHash(List.of(selections.get(i), destinations.get(i), attempt));
                names.set(i, names.contains(name) ? null : name);
            }
        }
        return names.stream().map(String::valueOf).toList();
    }
}
