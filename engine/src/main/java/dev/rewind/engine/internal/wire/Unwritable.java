package dev.rewind.engine.internal.wire;

import dev.rewind.runtime.spi.FieldPath;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An object that could not be made again exactly. The message says what it is and why, as in "a Socket, which ...". */
public final class Unwritable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private transient @Nullable Object object;
    private transient @Nullable Object holder;
    private String field = "";

    Unwritable(@Nullable Object object, String what) {
        super(what);
        this.object = object;
    }

    /** For an object with this fault, as in "is untracked". */
    static Unwritable since(Object object, String fault) {
        Class<?> type = object.getClass();
        String name = type.isHidden() ? "lambda of " + Lambdas.hostOf(type) : type.getTypeName();
        return new Unwritable(object, "a " + name + ", which " + fault);
    }

    /** Notes the field in which the object was met, unless one further in has been noted. */
    Unwritable in(Object outer, String name) {
        if (holder == null) {
            holder = outer;
            field = name;
        }
        return this;
    }

    /** The sentence that says how a root leads to the object; empty if it does not. */
    public String pathFrom(@Nullable Object root) {
        Object target = object;
        Object outer = holder;
        if (root == null) {
            return "";
        }
        FieldPath start = FieldPath.root(root instanceof List ? "state" : root.getClass(), root);
        return Optional.ofNullable(target)
                .flatMap(start::find)
                .map(FieldPath::sentence)
                .or(() -> Optional.ofNullable(outer)
                        .flatMap(start::find)
                        .map(path -> " It is reached by " + path + field + "."))
                .orElse("");
    }
}
