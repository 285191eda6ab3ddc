package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.rewind.runtime.spi.Ambient;
import dev.rewind.runtime.spi.barrier.Frameworks;
import dev.rewind.runtime.spi.barrier.Statics;
import dev.rewind.transformer.internal.analysis.Analysis;
import dev.rewind.transformer.internal.analysis.Expressions;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.source.Unit;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Keeps a class's initialization out of the event that happens to cause it, and freezes what it has made. */
final class StaticInitialization {
    private final Draft draft;
    private final Unit unit;
    private final boolean lenient;

    private final Analysis analysis;

    StaticInitialization(Draft draft, Analysis analysis, boolean lenient) {
        this.analysis = analysis;
        this.draft = draft;
        this.unit = draft.unit();
        this.lenient = lenient;
    }

    /** Returns the members to add at the end of the class. */
    List<String> rewrite(ClassTree tree, TypeElement type) {
        StringBuilder statements = new StringBuilder();
        if (enter(tree, type)) {
            statements.append(draft.qualifier(Ambient.class)).append(".endLoading(); ");
        }
        List<String> frameworks = draft.model().frameworks();
        if (!frameworks.isEmpty() && !type.getKind().isInterface()) {
            statements
                    .append(draft.qualifier(Frameworks.class))
                    .append(".untrack(")
                    .append(quoted(frameworks))
                    .append("); ");
        }
        statements.append(settable(type, true)).append(settable(type, false));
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
        return draft.qualifier(Ambient.class) + ".beginLoading(\""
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

    private Stream<VariableElement> mutableFields(TypeElement type, boolean statics) {
        return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .filter(field -> StateModel.isStatic(field) == statics)
                .filter(field ->
                        !draft.model().isUntracked(field) && !draft.model().isImmutable(field.asType()));
    }

    /** What code around the run fills cannot be frozen for good. */
    private String freeze(TypeElement type, boolean statics, String qualifier) {
        return mutableFields(type, statics)
                .filter(field -> !analysis.setUp().contains(field))
                .map(field -> draft.qualifier(Statics.class) + (lenient ? ".ignore(\"" : ".freeze(\"")
                        + draft.model().binaryName(type) + "." + field.getSimpleName() + "\", " + qualifier
                        + field.getSimpleName() + "); ")
                .collect(Collectors.joining());
    }

    /** Each run freezes what these fields hold then. */
    private String settable(TypeElement type, boolean read) {
        List<String> names = mutableFields(type, true)
                .filter(field -> !lenient && (analysis.setUp().contains(field) || !StateModel.isFinal(field)))
                .filter(field -> analysis.readInEvents().contains(field) == read)
                .map(field -> field.getSimpleName().toString())
                .toList();
        return names.isEmpty()
                ? ""
                : draft.qualifier(Statics.class) + ".settable(" + draft.qualifier(MethodHandles.class) + ".lookup(), "
                        + read + ", " + quoted(names) + "); ";
    }

    private static String quoted(List<String> names) {
        return names.stream().map(name -> '"' + name + '"').collect(Collectors.joining(", "));
    }

    /** An interface can have no static block, so there a field's initializer runs the statements. */
    private static String block(TypeElement type, String field, String statements) {
        return type.getKind().isInterface()
                ? "boolean " + field + " = switch (0) { default -> { " + statements + "yield true; } };"
                : "static { " + statements + "}";
    }
}
