package dev.rewind.runtime.internal.journal;

import dev.rewind.runtime.spi.Shape;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Vouches for JDK objects that have no state of their own but hide what they hold, such as a composed comparator. */
public final class Holders {
    private Holders() {}

    /** Records that a JDK object is immutable apart from these things, which it holds strongly. Returns it. A wrapper that the JDK hands back unwrapped keeps its record. */
    public static <T> T register(T holder, @Nullable Object... held) {
        if (Shape.of(holder.getClass()).isOpaque() && !(held.length > 0 && held[0] == holder)) {
            List<WeakReference<Object>> references = new ArrayList<>(held.length);
            for (Object each : held) {
                if (each != null && !Shape.isInert(each)) {
                    references.add(new WeakReference<>(each));
                }
            }
            Tags.tag(holder).held = references;
        }
        return holder;
    }

    public static boolean isRegistered(Object holder) {
        Tag tag = Tags.find(holder);
        return tag != null && tag.held != null;
    }

    public static void reach(Object holder, Consumer<Object> visitor) {
        Tag tag = Tags.find(holder);
        List<WeakReference<Object>> held = tag == null ? null : tag.held;
        for (int i = 0; held != null && i < held.size(); i++) {
            Object each = held.get(i).get();
            if (each != null) {
                visitor.accept(each);
            }
        }
    }
}
