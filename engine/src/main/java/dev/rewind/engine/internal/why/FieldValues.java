package dev.rewind.engine.internal.why;

import dev.rewind.engine.Explanation;
import dev.rewind.engine.internal.process.ValueText;
import dev.rewind.engine.spi.Machinery;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What each object of a process held at one moment, in the model's own terms, so that changes can be named. */
final class FieldValues {
    private static final String NOTHING = "(none)";

    /** @param parts what is compared: the value, or a collection's elements */
    private record Value(List<@Nullable Object> parts, String text) {}

    /** @param values by the step that leads from the object to each, such as {@code .count} */
    private record Holder(String path, Object object, Map<String, Value> values) {}

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Holder> holders = new ArrayList<>();

    /** Of all that a process's state reaches. A state that is only a list of parts goes by their classes. */
    FieldValues(Object state) {
        for (Object root : ValueText.isCollection(state) ? (Collection<?>) state : List.of(state)) {
            add(ValueText.nameOf(root.getClass()), root);
        }
    }

    /** Adds what another root reaches. */
    void add(String name, @Nullable Object root) {
        int next = holders.size();
        offer(name, root);
        for (; next < holders.size(); next++) {
            Holder holder = holders.get(next);
            holder.values().forEach((step, value) -> {
                for (int i = 0; i < value.parts().size(); i++) {
                    offer(
                            holder.path() + (step.isEmpty() ? "[" + i + "]" : step),
                            value.parts().get(i));
                }
            });
        }
    }

    private void offer(String path, @Nullable Object object) {
        if (object != null
                && !(object instanceof Checkpoint)
                && !Shape.isInert(object)
                && !Ownership.isConstant(object)
                && seen.add(object)) {
            holders.add(new Holder(path, object, valuesOf(object)));
        }
    }

    private static Map<String, Value> valuesOf(Object object) {
        Map<String, Value> values = new LinkedHashMap<>();
        if (ValueText.isCollection(object)) {
            values.put("", new Value(new ArrayList<>((Collection<?>) object), ValueText.of(object)));
        } else if (ValueText.isMap(object)) {
            ((Map<?, ?>) object).forEach((key, held) -> values.put("[" + ValueText.of(key) + "]", value(held)));
        } else if (object.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(object); i++) {
                values.put("[" + i + "]", value(Array.get(object, i)));
            }
        } else if (Shape.of(object.getClass()).adapter() != null) {
            String text = ValueText.of(object);
            values.put("", new Value(List.of(text), text));
        } else {
            ValueText.fieldsOf(object.getClass())
                    .forEach(field -> values.put("." + field.getName(), value(Shape.read(field, object))));
        }
        return values;
    }

    private static Value value(@Nullable Object held) {
        return new Value(Collections.singletonList(held), ValueText.of(held));
    }

    /** What is no longer as it was. */
    List<Explanation.Change> changes() {
        List<Explanation.Change> changes = new ArrayList<>();
        for (Holder holder : holders) {
            if (holder.object() instanceof Machinery) {
                continue;
            }
            Map<String, Value> now = valuesOf(holder.object());
            Set<String> steps = new LinkedHashSet<>(holder.values().keySet());
            steps.addAll(now.keySet());
            for (String step : steps) {
                Value before = holder.values().get(step);
                Value after = now.get(step);
                if (before == null || after == null || !areSame(before.parts(), after.parts())) {
                    changes.add(new Explanation.Change(
                            holder.path() + step,
                            before == null ? NOTHING : before.text(),
                            after == null ? NOTHING : after.text()));
                }
            }
        }
        return List.copyOf(changes);
    }

    private static boolean areSame(List<@Nullable Object> some, List<@Nullable Object> others) {
        return some.size() == others.size()
                && IntStream.range(0, some.size()).allMatch(i -> {
                    Object one = some.get(i);
                    return one == others.get(i) || (one != null && Shape.isInert(one) && one.equals(others.get(i)));
                });
    }
}
