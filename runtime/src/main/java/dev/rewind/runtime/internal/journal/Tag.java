package dev.rewind.runtime.internal.journal;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Ownership;
import java.lang.ref.WeakReference;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The fields that an array or a JDK object has no room for. It keeps nothing alive. */
public final class Tag extends WeakReference<Object> {
    final int hash;

    private @Nullable WeakReference<Checkpoint> owner;

    /** If the owner is nested in a process, that process: it takes over when the owner is dropped. */
    private @Nullable WeakReference<Checkpoint> heir;

    /** For an array, a mark for each eight elements. */
    long @Nullable [] marks;

    /** For an adapted object, the interval in which it was last saved. */
    long savedIn;

    /** For a JDK object that hides what it holds, those things. */
    @Nullable
    List<WeakReference<Object>> held;

    Tag(Object object, int hash) {
        super(object);
        this.hash = hash;
    }

    @Nullable
    Checkpoint owner() {
        WeakReference<Checkpoint> reference = owner;
        Checkpoint checkpoint = reference == null ? null : reference.get();
        return checkpoint != null || heir == null ? checkpoint : heir.get();
    }

    public void setOwner(@Nullable Checkpoint checkpoint) {
        Owner process = checkpoint == null ? null : Ownership.processAround(checkpoint);
        owner = checkpoint == null ? null : ((Owner) checkpoint).weakly();
        heir = process == null ? null : process.weakly();
    }
}
