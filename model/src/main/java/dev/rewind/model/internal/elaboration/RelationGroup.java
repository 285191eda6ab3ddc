package dev.rewind.model.internal.elaboration;

import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A relation, or several that were fused. */
final class RelationGroup {
    static final int OPEN = -1;

    /** A link of one side of a port, and the side's channel at which this wire's begin. */
    record End(PortSide side, int index) {}

    final MomlObject node;
    final List<End> ends = new ArrayList<>(2);
    int width = OPEN;
    private @Nullable RelationGroup fusedInto;

    RelationGroup(MomlObject node, int width) {
        this.node = node;
        this.width = width;
    }

    RelationGroup root() {
        if (fusedInto == null) {
            return this;
        }
        fusedInto = fusedInto.root();
        return fusedInto;
    }

    void fuse(RelationGroup other) {
        RelationGroup mine = root();
        RelationGroup theirs = other.root();
        if (!mine.equals(theirs)) {
            // Fused relations have one width: the one that was given last.
            mine.width = theirs.width == OPEN ? mine.width : theirs.width;
            theirs.fusedInto = mine;
        }
    }
}
