package dev.rewind.model.internal.moml;

import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.spi.MomlObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The built-in classes that hold other entities, and the parts that their instances have without declaring them. */
public final class Containers {
    /** What a container is. */
    public enum Role {
        COMPOSITE,
        MODAL,
        STATE_MACHINE,
        STATE,
        CASE,
        ITERATION,
        REPLICATED,
        ENABLED
    }

    private static final String HOC = "ptolemy.actor.lib.hoc.";
    private static final String LAZY = "ptolemy.actor.LazyTypedCompositeActor";
    private static final String OLD_FAMILY = "ptolemy.domains.fsm.";
    private static final String NEW_FAMILY = "ptolemy.domains.modal.";
    private static final Map<String, Role> ROLES = roles();

    private Containers() {}

    private static Map<String, Role> roles() {
        Map<String, Role> roles = new HashMap<>();
        for (String name : List.of(
                "ptolemy.actor.TypedCompositeActor",
                "ptolemy.actor.CompositeActor",
                "ptolemy.kernel.CompositeEntity",
                "ptolemy.domains.wireless.kernel.WirelessComposite",
                "ptolemy.domains.ct.kernel.CTCompositeActor",
                LAZY,
                HOC + "Refinement",
                HOC + "IterateOverArray$IterateComposite")) {
            roles.put(name, Role.COMPOSITE);
        }
        for (String family : List.of(OLD_FAMILY, NEW_FAMILY)) {
            roles.put(family + "modal.Refinement", Role.COMPOSITE);
            roles.put(family + "modal.TransitionRefinement", Role.COMPOSITE);
            roles.put(family + "modal.ModalModel", Role.MODAL);
            roles.put(family + "modal.ModalRefinement", Role.MODAL);
            roles.put(family + "modal.ModalController", Role.STATE_MACHINE);
            roles.put(family + "kernel.FSMActor", Role.STATE_MACHINE);
            roles.put(family + "kernel.State", Role.STATE);
        }
        roles.put(HOC + "Case", Role.CASE);
        roles.put(HOC + "IterateOverArray", Role.ITERATION);
        roles.put(HOC + "MultiInstanceComposite", Role.REPLICATED);
        roles.put("ptolemy.domains.sr.lib.EnabledComposite", Role.ENABLED);
        return Map.copyOf(roles);
    }

    public static Set<String> classNames() {
        return ROLES.keySet();
    }
    /** The role of an object's class, or null if that holds no entities. */
    public static @Nullable Role roleOf(MomlObject object) {
        return ROLES.get(object.className());
    }
    /** Whether an object holds actors and the links between them. */
    public static boolean isComposite(MomlObject object) {
        Role role = roleOf(object);
        return role != null && role != Role.STATE_MACHINE && role != Role.STATE;
    }
    /** Whether a state machine, a modal model or their director is of the older of the two families of classes. */
    public static boolean isOldFamily(MomlObject object) {
        return object.className().startsWith(OLD_FAMILY);
    }
    /** The name that a class has now, if it has had another. */
    static String current(String className) {
        return className.startsWith("ptolemy.vergil.fsm.modal.")
                ? OLD_FAMILY + className.substring("ptolemy.vergil.fsm.".length())
                : className;
    }
    /** Whether what an object's {@code configure} element holds is part of the object. */
    static boolean isLazy(MomlObject object) {
        return object.className().equals(LAZY);
    }
    /** The parts that every instance of a class has, as elements at the place of one instance. */
    static List<XmlElement> implicitParts(MomlObject object) {
        Role role = roleOf(object);
        XmlElement at = object.layers().get(0);
        if (role == null) {
            return List.of();
        }
        return switch (role) {
            case MODAL ->
                List.of(element(
                        at,
                        "entity",
                        "_Controller",
                        (isOldFamily(object) ? OLD_FAMILY : NEW_FAMILY) + "modal.ModalController",
                        null));
            case CASE -> List.of(element(at, "property", "control", "ptolemy.actor.parameters.PortParameter", "true"));
            case ITERATION -> List.of(element(at, "property", "iterationCount", "ptolemy.data.expr.Variable", "0"));
            case REPLICATED ->
                List.of(
                        element(at, "property", "nInstances", "ptolemy.data.expr.Parameter", "1"),
                        element(at, "property", "instance", "ptolemy.data.expr.Parameter", "0"));
            case ENABLED ->
                List.of(
                        element(at, "property", "SRDirector", "ptolemy.domains.sr.kernel.SRDirector", null),
                        element(at, "port", "enable", "ptolemy.actor.TypedIOPort", null));
            default -> List.of();
        };
    }

    private static XmlElement element(
            XmlElement at, String tag, String name, String className, @Nullable String value) {
        Map<String, String> attributes = value == null
                ? Map.of("name", name, "class", className)
                : Map.of("name", name, "class", className, "value", value);
        return new XmlElement(tag, attributes, List.of(), "", at.file(), at.line());
    }
}
