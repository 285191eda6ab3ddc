package dev.rewind.engine.internal.wire;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.state.Layout;
import dev.rewind.runtime.spi.Histories;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A class as bytes name it: its name, and then an enum's constants or the name and type of each field, with a space
 * before each. Fields are written in that order, and a reader finds its own by their names. Immutable.
 */
final class Definition {
    /** @param primitive null for a reference */
    record Slot(String name, Field field, @Nullable Primitive primitive, boolean tracked) {
        String type() {
            return field.getType().getTypeName() + (tracked ? "" : "(untracked)");
        }
    }

    final Class<?> type;
    final String text;
    final List<Slot> slots;
    final List<Object> constants;

    /** Whether the class now declares its fields in another order than when it was written. */
    final boolean reordered;

    Definition(Class<?> type, String name, boolean withMembers) {
        this.type = type;
        constants = type.isEnum() ? List.of((Object[]) type.getEnumConstants()) : List.of();
        slots = withMembers && !type.isEnum() && Shape.of(type).adapter() == null ? slotsOf(type) : List.of();
        text = Stream.of(
                        Stream.of(name),
                        constants.stream().map(constant -> ((Enum<?>) constant).name()),
                        slots.stream().map(slot -> slot.name() + ":" + slot.type()))
                .flatMap(words -> words)
                .collect(Collectors.joining(" "));
        reordered = false;
    }

    /** A static final field, named as {@code Class#field}, whose value is the one constant. */
    Definition(Field constant) {
        type = constant.getDeclaringClass();
        text = type.getName() + "#" + constant.getName();
        slots = List.of();
        constants = List.of(requireNonNull(Constants.valueOf(constant)));
        reordered = false;
    }

    private Definition(Definition own, String text, List<Slot> slots) {
        type = own.type;
        constants = own.constants;
        this.text = text;
        this.slots = slots;
        reordered = true;
    }

    private static List<Slot> slotsOf(Class<?> type) {
        Layout layout = Layout.of(type);
        Set<String> names = new HashSet<>();
        List<Slot> slots = new ArrayList<>();
        for (Field field : layout.fields()) {
            if (!Histories.isPassing(field)) {
                String name = field.getName();
                slots.add(new Slot(
                        names.add(name) ? name : field.getDeclaringClass().getName() + "." + name,
                        field,
                        field.getType().isPrimitive() ? Primitive.of(field.getType()) : null,
                        layout.tracked().contains(field)));
            }
        }
        return List.copyOf(slots);
    }

    /**
     * This class, for reading what was written with another text.
     *
     * @throws IllegalArgumentException naming the field or the constants that differ
     */
    Definition as(String other) {
        if (other.equals(text)) {
            return this;
        }
        List<String> words = List.of(other.split(" ", -1));
        List<String> members = words.subList(1, words.size());
        if (type.isEnum()) {
            throw changed("had the constants " + String.join(" ", members) + ", and now has"
                    + text.substring(type.getName().length()));
        }
        Map<String, Slot> left = new LinkedHashMap<>();
        slots.forEach(slot -> left.put(slot.name(), slot));
        List<Slot> found = new ArrayList<>();
        for (String member : members) {
            String[] parts = member.split(":", 2);
            Slot slot = left.remove(parts[0]);
            if (slot == null) {
                throw changed("no longer has the field " + parts[0]);
            } else if (!slot.type().equals(parts[1])) {
                throw changed(
                        "had " + parts[1] + " as the type of its field " + parts[0] + ", and now has " + slot.type());
            }
            found.add(slot);
        }
        if (!left.isEmpty()) {
            throw changed("has the new field " + left.keySet().iterator().next());
        }
        return new Definition(this, other, List.copyOf(found));
    }

    private IllegalArgumentException changed(String how) {
        return new IllegalArgumentException("the class " + type.getName() + " " + how);
    }
}
