package dev.rewind.model.internal.elaboration;

import dev.rewind.model.ContinuousActor;
import dev.rewind.model.internal.directors.Causality;
import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.DirectorKind;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.directors.continuous.ContinuousDirector;
import dev.rewind.model.internal.directors.continuous.FollowingDirector;
import dev.rewind.model.internal.directors.ddf.DynamicDirector;
import dev.rewind.model.internal.directors.de.EventDirector;
import dev.rewind.model.internal.directors.hoc.ArrayDirector;
import dev.rewind.model.internal.directors.hoc.CaseDirector;
import dev.rewind.model.internal.directors.modal.ModalDirector;
import dev.rewind.model.internal.directors.pn.ProcessDirector;
import dev.rewind.model.internal.directors.sdf.DataflowDirector;
import dev.rewind.model.internal.directors.sr.SynchronousDirector;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Member;
import java.util.List;

/** Makes the director of each kind. */
public final class Directors {
    private Directors() {}
    /** The director of a level whose inner levels have theirs already. */
    public static LocalDirector of(Level level, Environment environment, ClassLoader loader) {
        return switch (level.settings.kind) {
            case DE -> new EventDirector(level, environment);
            case SDF -> new DataflowDirector(level, environment);
            case CONTINUOUS ->
                level.sharesSteps()
                        ? new FollowingDirector(level, environment)
                        : new ContinuousDirector(level, environment, loader);
            case SR -> new SynchronousDirector(level, environment);
            case DDF -> new DynamicDirector(level, environment);
            case PN -> new ProcessDirector(level, environment);
            case MODAL -> new ModalDirector(level, environment);
            case CASE -> new CaseDirector(level, environment);
            case ITERATION -> new ArrayDirector(level, environment);
        };
    }
    /** Gives every composite its director, inner ones first, and readies every actor for firing. */
    public static void directComposites(List<Level> levels, Environment environment, ClassLoader loader) {
        for (Level level : levels) {
            for (Member member : level.members) {
                if (member.actor() instanceof Composite composite) {
                    composite.directBy(of(composite.inside(), environment, loader));
                    Causality.ofComposite(member, composite.inside());
                } else {
                    Causality.ofActor(member);
                }
                if (member.actor() instanceof ContinuousActor && level.settings.kind != DirectorKind.CONTINUOUS) {
                    throw member.node.fault("it works only under the Continuous director");
                }
                if (level.settings.kind == DirectorKind.MODAL) {
                    requireOneToken(member, level);
                }
                member.seal();
            }
        }
    }
    /** Under DDF and PN, Ptolemy II would give such a modal model the rates of its refinements. */
    private static void requireOneToken(Member refinement, Level modal) {
        Level enclosing = modal.enclosing();
        boolean dynamic = enclosing != null
                && (enclosing.settings.kind == DirectorKind.DDF || enclosing.settings.kind == DirectorKind.PN);
        if (dynamic
                && (refinement.inputs.stream().anyMatch(input -> input.consumption() > 1)
                        || refinement.outputs.stream().anyMatch(output -> output.production() > 1))) {
            throw refinement.node.fault(
                    "it takes or sends several tokens in a firing, and Rewind has no multirate modal models; use arrays");
        }
    }
}
