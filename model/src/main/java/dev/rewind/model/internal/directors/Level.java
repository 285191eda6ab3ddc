package dev.rewind.model.internal.directors;

import dev.rewind.model.internal.graph.InputPort;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.OutputPort;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The actors that one director fires: those of its composite, and of the transparent ones inside. */
public final class Level {
    public final DirectorSettings settings;
    /** The composite as an actor of the level above, or null at the top. */
    public final @Nullable Member container;

    public final List<Member> members = new ArrayList<>();
    /** Continuous directors inside this one, whose actors joined this level. */
    public final List<DirectorSettings> followers = new ArrayList<>(0);

    public Level(DirectorSettings settings, @Nullable Member container) {
        this.settings = settings;
        this.container = container;
    }

    /** The insides of the composite's inputs. They belong to {@link #boundary}. */
    public final List<OutputPort> entries = new ArrayList<>(0);
    /** The insides of the composite's outputs, in the order of those. */
    public final List<InputPort> exits = new ArrayList<>(0);
    /** Stands for the composite inside itself. */
    public @Nullable Member boundary;
}
