package dev.rewind.model.internal.expr;

import dev.rewind.model.ModelException;
import dev.rewind.model.Token;

/** Bounds recursion by a count, not by the stack: threads have different stacks, and every engine must fail alike. */
final class CallDepth {
    private static final int LIMIT = 400;
    private static final ThreadLocal<int[]> DEPTH = ThreadLocal.withInitial(() -> new int[1]);

    private CallDepth() {}

    static Token run(CompiledExpression body, Token[] frame) {
        int[] depth = DEPTH.get();
        if (depth[0] >= LIMIT) {
            throw tooDeep();
        }
        depth[0]++;
        try {
            return body.run(frame);
        } catch (StackOverflowError overflow) {
            throw tooDeep();
        } finally {
            depth[0]--;
        }
    }

    private static ModelException tooDeep() {
        return new ModelException("functions call each other too deeply; the limit is " + LIMIT + " calls");
    }
}
