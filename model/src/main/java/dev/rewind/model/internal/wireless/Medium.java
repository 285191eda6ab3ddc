package dev.rewind.model.internal.wireless;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.spi.MomlObject;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The ports on one wireless channel. */
public final class Medium {
    final Member member;
    final List<Antenna> listeners = new ArrayList<>();
    private @Nullable Grid grid;

    public Medium(Member member) {
        this.member = member;
    }

    /**
     * Adds a port.
     *
     * @param holder the actor that has the port, or the port itself if it is the container's
     * @param properties the port's own properties for what it sends
     */
    public Antenna attach(
            MomlObject port,
            MomlObject holder,
            @Nullable Variable location,
            boolean sends,
            @Nullable Variable properties) {
        Antenna antenna = new Antenna(
                this,
                port,
                holder,
                requireNonNull(location).usedBy(member),
                sends,
                properties == null ? null : properties.usedBy(member));
        if (!sends) {
            listeners.add(antenna);
        }
        return antenna;
    }

    /** Made on first use, and then fixed: it depends only on locations that cannot change. */
    Grid grid() {
        if (grid == null) {
            grid = new Grid(listeners);
        }
        return grid;
    }
}
