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

    /** The level that the composite is in, or null at the top. */
    public final @Nullable Level outer;

    public Level(DirectorSettings settings, @Nullable Member container, @Nullable Level outer) {
        this.outer = outer;
        this.settings = settings;
        this.container = container;
    }

    /** The insides of the composite's inputs. They belong to {@link #boundary}. */
    public final List<OutputPort> entries = new ArrayList<>(0);
    /** The insides of the composite's outputs, in the order of those. */
    public final List<InputPort> exits = new ArrayList<>(0);
    /** Stands for the composite inside itself. */
    public @Nullable Member boundary;

    /** Whether the composite is a refinement of a modal model or a Case. */
    public boolean isRefinement() {
        return outer != null && outer.settings.kind.isQuasiTransparent();
    }
    /** The nearest level around this one whose director does more than choose among refinements, or null. */
    public @Nullable Level enclosing() {
        return outer != null && outer.settings.kind.isQuasiTransparent() ? outer.enclosing() : outer;
    }
    /** Whether this level takes part in the steps of a Continuous director around it. */
    public boolean sharesSteps() {
        Level enclosing = enclosing();
        return (settings.kind == DirectorKind.CONTINUOUS || settings.kind.isQuasiTransparent())
                && enclosing != null
                && enclosing.settings.kind == DirectorKind.CONTINUOUS;
    }
}
