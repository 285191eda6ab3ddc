package dev.rewind.model.internal.load;

import dev.rewind.model.internal.moml.Node;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A relation, or several that were fused. */
final class Wire {
    static final int OPEN = -1;

    /** A link of one side of a port, and the side's channel at which this wire's begin. */
    record End(Side side, int index) {}

    final Node node;
    final List<End> ends = new ArrayList<>(2);
    int width = OPEN;
    private @Nullable Wire fusedInto;

    Wire(Node node, int width) {
        this.node = node;
        this.width = width;
    }

    Wire root() {
        if (fusedInto == null) {
            return this;
        }
        fusedInto = fusedInto.root();
        return fusedInto;
    }

    void fuse(Wire other) {
        Wire mine = root();
        Wire theirs = other.root();
        if (!mine.equals(theirs)) {
            // Fused relations have one width: the one that was given last.
            mine.width = theirs.width == OPEN ? mine.width : theirs.width;
            theirs.fusedInto = mine;
        }
    }
}
