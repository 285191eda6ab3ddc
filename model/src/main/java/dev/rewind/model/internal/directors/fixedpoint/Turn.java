package dev.rewind.model.internal.directors.fixedpoint;

import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.state.Receiver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One actor within a round. A strict one fires once, when all its inputs are known, so it may change its state in the firing. */
final class Turn {
    final Member member;
    final Outlet[] outlets;
    /** The turns that must be over before this one. */
    final List<Turn> readers = new ArrayList<>(0);

    boolean fired;
    boolean over;
    private final Receiver[] inputs;
    private final Receiver[] parameterPorts;
    private final boolean[] due;
    /** How many channels were known when it was last tried. */
    private int seen;

    Turn(Member member) {
        this.member = member;
        outlets = member.outputs.stream().map(Outlet::new).toArray(Outlet[]::new);
        due = new boolean[outlets.length];
        inputs = Outlet.channelsOf(member.inputs.stream());
        parameterPorts = Outlet.channelsOf(member.inputs.stream().filter(input -> input.automatic));
    }

    void clear() {
        fired = false;
        over = false;
        seen = -1;
        Arrays.fill(due, false);
        for (Outlet outlet : outlets) {
            outlet.clear();
        }
    }

    boolean knowsInputs() {
        return known(inputs) == inputs.length;
    }

    private static int known(Receiver[] channels) {
        int known = 0;
        for (Receiver channel : channels) {
            known += channel.isKnown() ? 1 : 0;
        }
        return known;
    }
    /** Fires the actor if it may now do more than before, and tells whether it was tried. */
    boolean take() {
        for (int i = 0; i < readers.size(); i++) {
            if (!readers.get(i).over) {
                return false;
            }
        }
        int known = known(inputs);
        if (known == inputs.length || member.isRetired()) {
            fired |= !member.isRetired() && member.fire();
            over = true;
            for (Outlet outlet : outlets) {
                outlet.settle();
            }
            return true;
        }
        if (known == seen) {
            return false;
        }
        seen = known;
        if (member.isNonStrict() && known(parameterPorts) == parameterPorts.length) {
            fired |= member.fire();
            return true;
        }
        return member.firesEarly() && takeEarly();
    }
    /** Fires for the outputs that depend on none of the unknown inputs. */
    private boolean takeEarly() {
        boolean any = false;
        boolean all = true;
        for (int i = 0; i < outlets.length; i++) {
            boolean known = known(outlets[i].dependencies) == outlets[i].dependencies.length;
            any |= known && !due[i];
            all &= known;
            due[i] = known;
        }
        if (any) {
            fired |= member.fire();
            over = all;
            for (int i = 0; i < outlets.length; i++) {
                if (due[i]) {
                    outlets[i].settle();
                }
            }
        }
        return any;
    }
}
