package dev.rewind.engine.internal.state;

import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each object of a state held at one moment, read without the journal, so that it can check the journal. */
public final class Inventory {
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Part> objects = new ArrayList<>();
    private final List<List<Part>> contents = new ArrayList<>();

    /** Records all that a root reaches. */
    public void add(String name, @Nullable Object root) {
        offer(new Part(null, name, root, false));
        while (contents.size() < objects.size()) {
            List<Part> children = objects.get(contents.size()).children();
            contents.add(children);
            children.forEach(this::offer);
        }
    }

    /** The path to the first thing that is no longer as it was recorded, with both values. */
    public Optional<String> firstDifference() {
        for (int i = 0; i < objects.size(); i++) {
            List<Part> then = contents.get(i);
            List<Part> now = objects.get(i).children();
            if (then.size() != now.size()) {
                return Optional.of(objects.get(i).path() + ", whose size changed");
            }
            for (int j = 0; j < then.size(); j++) {
                Part was = then.get(j);
                Part is = now.get(j);
                if (was.plain() ? !Objects.deepEquals(was.value(), is.value()) : was.value() != is.value()) {
                    return Optional.of(was.path() + ": it was " + was.describe() + ", and is now " + is.describe());
                }
            }
        }
        return Optional.empty();
    }

    private void offer(Part part) {
        Object value = part.value();
        if (value != null
                && !part.plain()
                && !Shape.isInert(value)
                && !Ownership.isConstant(value)
                && seen.add(value)) {
            objects.add(part);
        }
    }
}
