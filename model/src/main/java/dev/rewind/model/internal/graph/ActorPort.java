package dev.rewind.model.internal.graph;

import dev.rewind.model.Port;
import dev.rewind.model.Station;
import dev.rewind.model.Type;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.spi.MomlObject;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** What the implementations of inputs and outputs share. */
public abstract class ActorPort implements Port {
    public final Member member;
    public final MomlObject node;
    /** The name of the wireless channel, if the actor declared one. */
    public @Nullable Variable channelName;
    /** The name under which the port publishes or subscribes. */
    public @Nullable Variable topic;

    public @Nullable Station station;

    Type type;
    boolean multiport;

    @Nullable
    IntSupplier rate;

    private final boolean typedByActor;
    private boolean fixed;

    ActorPort(Member member, MomlObject node, Type type) {
        this.member = member;
        this.node = node;
        this.type = type;
        this.typedByActor = type.kind() != Type.Kind.UNKNOWN;
        this.fixed = typedByActor;
        this.multiport = node.isFlagged("multiport");
        for (String property : List.of("tokenConsumptionRate", "tokenProductionRate", "tokenInitProduction")) {
            Variable declared = member.environment.variables.of(node.property(property));
            if (declared != null) {
                declared.usedBy(member.represented());
            }
        }
    }

    /** The default value that the model gives a port, or null. */
    static @Nullable Variable defaultValue(Member member, MomlObject port) {
        Variable given = member.environment.variables.of(port.property("defaultValue"));
        return given == null
                        || given.text().isBlank()
                        || !member.environment.semantics().richPorts()
                ? null
                : given.usedBy(member.represented());
    }

    @Override
    public final String displayName() {
        return node.layers().stream()
                .flatMap(layer -> layer.children().stream())
                .filter(child -> child.name().equals("display"))
                .map(display -> display.attributes().getOrDefault("name", name()))
                .reduce(name(), (earlier, later) -> later);
    }
    /** Makes the channels. */
    public abstract void open(int width);

    /** Passes a risen type on to what depends on it. */
    abstract void spread();

    @Override
    public final String name() {
        return node.name();
    }

    @Override
    public final Type type() {
        return type;
    }

    public final boolean isMultiport() {
        return multiport;
    }

    final boolean isTypedByActor() {
        return typedByActor;
    }

    public final boolean isFixed() {
        return fixed;
    }

    /** Takes the type that the model gives this port, if it gives one. */
    public final void readDeclaredType() {
        MomlObject attribute = node.children(MomlObject.Kind.PROPERTY).values().stream()
                .filter(property -> property.className().endsWith(".TypeAttribute"))
                .reduce((earlier, later) -> later)
                .orElse(node.property("_type"));
        Variable declared = member.environment.variables.of(attribute);
        if (declared != null && declared.hasValue() && declared.value().type().kind() != Type.Kind.UNKNOWN) {
            type = withAnyLength(declared.value().type());
            fixed = true;
        }
        Variable byDefault = defaultValue(member, node);
        if (byDefault != null && !fixed) {
            Type given = byDefault.type();
            type = given.kind() == Type.Kind.ARRAY ? given.element() : given;
            fixed = true;
        }
    }

    /** Older files write an array of any length as {int}, also inside an array or a record. */
    private static Type withAnyLength(Type given) {
        if (given.kind() == Type.Kind.RECORD) {
            Map<String, Type> fields = given.fields();
            fields.replaceAll((label, field) -> withAnyLength(field));
            return Type.recordOf(fields);
        }
        return given.kind() == Type.Kind.ARRAY
                ? Type.arrayOf(withAnyLength(given.element()), given.length() == 1 ? -1 : given.length())
                : given;
    }

    @Override
    public final void atLeast(Type lowerBound) {
        raise(lowerBound, null);
    }

    final void raise(Type lowerBound, @Nullable ActorPort sender) {
        if (type.accepts(lowerBound)) {
            return;
        }
        if (fixed) {
            throw node.fault("type conflict: it has type " + type + ", and cannot take " + lowerBound
                    + (sender == null ? "" : " from " + sender.node.fullName()) + " without loss");
        }
        type = type.or(lowerBound);
        if (type.toString().length() > 10_000) {
            throw node.fault(
                    "type conflict: its type grows without end, as when an array is fed back into its own elements");
        }
        spread();
    }

    /** Tokens on each channel in each firing: what the actor declares, else what the model does, else 1. */
    final int rate(String property) {
        return rate != null ? rate.getAsInt() : modelRate(property, 1);
    }

    final int modelRate(String property, int byDefault) {
        Variable declared = member.environment.variables.of(node.property(property));
        return declared != null && declared.hasValue() ? declared.intValue() : byDefault;
    }

    @Override
    public final Station station() {
        if (station == null) {
            throw node.fault("it is on no wireless channel");
        }
        return station;
    }
}
