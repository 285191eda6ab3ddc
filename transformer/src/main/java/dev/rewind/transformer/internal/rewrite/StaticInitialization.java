package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.rewind.runtime.internal.Statics;
import dev.rewind.runtime.internal.calls.Identities;
import dev.rewind.transformer.internal.model.Expressions;
import dev.rewind.transformer.internal.model.StateModel;
import dev.rewind.transformer.internal.source.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Keeps a class's initialization out of the event that happens to cause it, and freezes what it has made. */
final class StaticInitialization {
    private final Draft draft;
    private final Unit unit;
    private final boolean lenient;

    StaticInitialization(Draft draft, boolean lenient) {
        this.draft = draft;
        this.unit = draft.unit();
        this.lenient = lenient;
    }

    /** Returns the members to add at the end of the class. */
    List<String> rewrite(ClassTree tree, TypeElement type) {
        StringBuilder statements = new StringBuilder();
        if (enter(tree, type)) {
            statements.append(draft.qualifier(Identities.class)).append(".leave(); ");
        }
        statements.append(freeze(type, true, ""));
        String perConstant = type.getKind() == ElementKind.ENUM ? freeze(type, false, "$constant.") : "";
        if (!perConstant.isEmpty()) {
            statements
                    .append("for (var $constant : values()) { ")
                    .append(perConstant)
                    .append("} ");
        }
        return statements.isEmpty() ? List.of() : List.of(block(type, "$LEAVE", statements.toString()));
    }

    /** Marks the start of the code that initializes the class, and says whether there is any. */
    private boolean enter(ClassTree tree, TypeElement type) {
        List<? extends Tree> members = tree.getMembers().stream()
                .filter(member -> unit.end(member) >= 0)
                .toList();
        List<NewClassTree> constants = members.stream()
                .filter(this::isConstant)
                .map(member -> (NewClassTree) ((VariableTree) member).getInitializer())
                .toList();
        Optional<? extends Tree> other =
                members.stream().filter(member -> !isConstant(member)).findFirst();
        // An enum's constants are made before any static block can run, so the first of them does the marking.
        if (!constants.isEmpty() && other.isPresent() && makesObjects(type, constants)) {
            List<? extends Tree> arguments = constants.get(0).getArguments();
            if (arguments.isEmpty()) {
                draft.splice().open(unit.start(other.get()), "{ if (ordinal() == 0) { " + entry(type) + "} } ");
            } else {
                draft.wrap(arguments.get(0), "switch (0) { default -> { " + entry(type) + "yield (", "); } }");
            }
            return true;
        }
        Optional<? extends Tree> first =
                tree.getMembers().stream().filter(this::runsCode).findFirst();
        first.ifPresent(member -> draft.splice().open(unit.start(member), block(type, "$ENTER", entry(type)) + " "));
        return first.isPresent();
    }

    private String entry(TypeElement type) {
        return draft.qualifier(Identities.class) + ".enter(\""
                + draft.model().elements().getBinaryName(type) + "\"); ";
    }

    private boolean isConstant(Tree member) {
        return member instanceof VariableTree
                && unit.element(member) instanceof VariableElement field
                && field.getKind() == ElementKind.ENUM_CONSTANT;
    }

    private boolean makesObjects(TypeElement type, List<NewClassTree> constants) {
        return StateModel.instanceFields(type).stream()
                        .anyMatch(field -> !draft.model().isImmutable(field.asType()))
                || constants.stream()
                        .flatMap(constant -> constant.getArguments().stream())
                        .anyMatch(argument -> !Expressions.isPure(unit, argument));
    }

    private boolean runsCode(Tree member) {
        return (member instanceof BlockTree block && block.isStatic())
                || (member instanceof VariableTree variable
                        && variable.getInitializer() != null
                        && unit.element(variable) instanceof VariableElement field
                        && field.getKind() == ElementKind.FIELD
                        && StateModel.isStatic(field)
                        && field.getConstantValue() == null
                        && !Expressions.isPure(unit, variable.getInitializer()));
    }

    private String freeze(TypeElement type, boolean statics, String qualifier) {
        StateModel model = draft.model();
        String values = ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> StateModel.isStatic(field) == statics)
                .filter(field -> !model.isUntracked(field) && !model.isImmutable(field.asType()))
                .map(field -> qualifier + field.getSimpleName())
                .collect(Collectors.joining(", "));
        return values.isEmpty()
                ? ""
                : draft.qualifier(Statics.class) + (lenient ? ".ignore" : ".freeze") + "(new java.lang.Object[] {"
                        + values + "}); ";
    }

    /** An interface can have no static block, so there a field's initializer runs the statements. */
    private static String block(TypeElement type, String field, String statements) {
        return type.getKind().isInterface()
                ? "boolean " + field + " = switch (0) { default -> { " + statements + "yield true; } };"
                : "static { " + statements + "}";
    }
}
