package dev.rewind.activities.spi;

import org.jspecify.annotations.Nullable;

/** The outermost caller: where plain code enters code that can block. */
public abstract class Coroutine extends Caller {
    /** One that has not begun. */
    protected Coroutine() {}

    /** Its code, which may block. */
    protected abstract void perform();

    /** The twin of {@link #perform}. The build overrides it in a subclass whose code blocks. */
    public void perform$blocking(@Nullable Caller caller) {
        perform();
    }

    /** Begins or resumes the code, and returns when that blocks or ends. Returns whether it has ended. */
    protected final boolean advance() {
        perform$blocking(this);
        if (place != 0) {
            return false;
        }
        callee = null;
        return true;
    }
}
