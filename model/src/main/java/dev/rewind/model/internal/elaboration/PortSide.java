package dev.rewind.model.internal.elaboration;

import dev.rewind.model.Token;
import dev.rewind.model.internal.graph.ActorPort;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The outside or the inside of a port, with its links in order. A link may be to nothing. */
final class PortSide {
    final MomlObject port;
    final List<@Nullable RelationGroup> links = new ArrayList<>(1);
    /** The port of an actor or a director here; null where tokens pass through to the other side. */
    @Nullable
    ActorPort terminal;

    /** A second port here, of the other direction, where a state machine hears its own output. */
    @Nullable
    ActorPort reverse;
    /** The tokens that start on each connection which passes here. */
    List<Token> initialTokens = List.of();

    @Nullable
    PortSide opposite;

    /** For each link, the number of its first channel; and last, the width. */
    int[] offsets = {0};

    PortSide(MomlObject port) {
        this.port = port;
    }

    void attach(ActorPort attached) {
        if (terminal == null) {
            terminal = attached;
        } else {
            reverse = attached;
        }
    }

    List<ActorPort> terminals() {
        return terminal == null ? List.of() : reverse == null ? List.of(terminal) : List.of(terminal, reverse);
    }

    boolean isMultiport() {
        return terminal != null ? terminal.isMultiport() : port.isFlagged("multiport");
    }

    List<RelationGroup> wires() {
        return links.stream().filter(Objects::nonNull).map(RelationGroup::root).toList();
    }

    int width() {
        return offsets[offsets.length - 1];
    }

    void insert(int index, @Nullable RelationGroup wire) {
        while (links.size() < index) {
            links.add(null);
        }
        if (index < links.size() && links.get(index) == null) {
            links.set(index, wire);
        } else {
            links.add(index, wire);
        }
    }
}
