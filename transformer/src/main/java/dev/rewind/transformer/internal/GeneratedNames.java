package dev.rewind.transformer.internal;

/** The names of generated members. A name that ends in {@code $} is followed by a field's name or a number. */
public final class GeneratedNames {
    public static final String CHECKPOINT = "$CHECKPOINT";
    public static final String OWNER = "$OWNER";
    public static final String RECORD = "$RECORD$";
    public static final String RECORDS = "$RECORDS";
    public static final String STAMP = "$STAMP$";
    public static final String ASSIGN = "$ASSIGN$";
    public static final String SPECIAL = "$ASSIGN$SPECIAL$";
    public static final String BACKUP = "$BACKUP$";
    public static final String INIT = "$INIT$";
    public static final String FILL = "$FILL$";
    public static final String SWAP = "$SWAP";
    public static final String CALL = "$CALL$";

    /** Stands in the name of a class that was a lambda, after that of the class that had it. */
    public static final String FUNCTION = "$$Function$";

    /** Ends the name of the twin through which a method that can block is called by one that can be suspended. */
    public static final String TWIN = "$blocking";

    /** Ends the name of a method that only chooses between a receiver's blocking twin and its plain method. */
    public static final String DISPATCH = "$dispatch";

    /** The annotation that release 0.1.0 put on what it had transformed. */
    public static final String OUTDATED_MARK = "dev.rewind.runtime.internal.calls.Rewritten";

    /** How many fields share one stamp. */
    public static final int FIELDS_PER_STAMP = 8;

    private GeneratedNames() {}

    /** What follows {@link #ASSIGN} for a field that hides this many of the same name, whose methods it must not override. */
    public static String accessorName(String field, int hidden) {
        return hidden == 0 ? field : field + "$" + hidden;
    }
}
