package dev.rewind.runtime.spi;

/** An object that a field-by-field copy leaves inconsistent. */
public interface CopyAware {
    /** Called on the copy, which has no owner yet, once all that it reaches has been copied. */
    void afterCopy();
}
