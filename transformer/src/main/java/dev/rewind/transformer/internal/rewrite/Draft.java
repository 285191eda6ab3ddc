package dev.rewind.transformer.internal.rewrite;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import dev.rewind.runtime.spi.barrier.GeneratedByRewind;
import dev.rewind.runtime.spi.barrier.Operands;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.source.Outline;
import dev.rewind.transformer.internal.source.TextEdits;
import dev.rewind.transformer.internal.source.Unit;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** One file on its way to being rewritten: its edits so far, and the means to write code into it. */
public final class Draft {
    /** Ends what {@link #openBlock} begins. */
    static final String CLOSE_BLOCK = " } })";

    private final Unit unit;
    private final Outline outline;
    private final StateModel model;
    private final TypeNames typeNames;
    private final TextEdits splice;
    private final Set<String> imports = new TreeSet<>();
    private final Set<String> inheritedNames = new HashSet<>();
    private final Map<String, Integer> versionSlots = new TreeMap<>();
    private int temporaries;

    Draft(Unit unit, Outline outline, StateModel model, Relocation relocation) {
        this.unit = unit;
        this.outline = outline;
        this.model = model;
        this.typeNames = new TypeNames(relocation::nameOf);
        this.splice = new TextEdits(unit.source().text());
        Set<TypeElement> seen = new HashSet<>();
        new TreeScanner<Void, Void>() {
            @Override
            public Void visitClass(ClassTree type, Void unused) {
                collectNames(unit.declared(type), seen);
                return super.visitClass(type, null);
            }
        }.scan(unit.tree(), null);
    }

    private void collectNames(@Nullable TypeElement type, Set<TypeElement> seen) {
        if (type != null && seen.add(type)) {
            for (Element member : type.getEnclosedElements()) {
                if (member.getKind() != ElementKind.METHOD) {
                    inheritedNames.add(member.getSimpleName().toString());
                }
            }
            collectNames(StateModel.superclass(type), seen);
            type.getInterfaces().forEach(parent -> collectNames(StateModel.classOf(parent), seen));
        }
    }

    Unit unit() {
        return unit;
    }

    Outline outline() {
        return outline;
    }

    StateModel model() {
        return model;
    }

    TypeNames typeNames() {
        return typeNames;
    }

    TextEdits splice() {
        return splice;
    }

    /** How to name a class as a type: by importing it, unless its name is taken. */
    String type(Class<?> type) {
        String simple = type.getSimpleName();
        if (isTaken(simple)) {
            return type.getCanonicalName();
        }
        addImport(type.getCanonicalName());
        return simple;
    }

    /** How to name a class before a static member. A variable called {@code dev} would hide the package of that name. */
    String qualifier(Class<?> type) {
        String name = type(type);
        int dot = name.indexOf('.');
        return dot > 0 && isTaken(name.substring(0, dot)) ? "((" + name + ") null)" : name;
    }

    /** What goes before a generated method or class, so that coverage tools leave it out. */
    String generatedMark() {
        return "@" + type(GeneratedByRewind.class) + " ";
    }

    private boolean isTaken(String name) {
        return outline.uses(name) || inheritedNames.contains(name);
    }

    void addImport(String name) {
        imports.add(name);
    }

    /** A name that no other variable or local class has. */
    String temporary() {
        return "$" + ++temporaries;
    }

    /** Begins an expression that can declare things, and ends in {@code yield}. */
    String openBlock() {
        return qualifier(Operands.class) + ".of(switch (0) { default -> { ";
    }

    /** The cast that a compound assignment implies. */
    String compoundCast(TypeMirror type) {
        TypeKind kind = primitiveKind(type);
        return kind.isPrimitive() ? "(" + kind.name().toLowerCase(Locale.ROOT) + ") " : "";
    }

    /** The cast that an assignment makes of a constant, and a call does not. */
    String narrowing(TypeMirror type, Tree value) {
        TypeKind kind = primitiveKind(type);
        boolean narrow = kind == TypeKind.BYTE || kind == TypeKind.SHORT || kind == TypeKind.CHAR;
        Tree.Kind form = Unit.bare(value).getKind();
        boolean chooses = form == Tree.Kind.SWITCH_EXPRESSION || form == Tree.Kind.CONDITIONAL_EXPRESSION;
        TypeKind given = unit.type(value).getKind();
        boolean needed = (given.isPrimitive() && given != kind)
                || (chooses && type.getKind().isPrimitive());
        return narrow && needed ? compoundCast(type) : "";
    }

    /** The kind of a primitive or of what a box holds; for any other type, one that is not primitive. */
    TypeKind primitiveKind(TypeMirror type) {
        TypeMirror erased = model.types().erasure(type);
        try {
            return erased.getKind() == TypeKind.DECLARED
                    ? model.types().unboxedType(erased).getKind()
                    : erased.getKind();
        } catch (IllegalArgumentException notABox) {
            return TypeKind.DECLARED;
        }
    }

    void wrap(Tree node, String before, String after) {
        splice.wrap(unit.start(node), unit.end(node), before, after);
    }

    void replace(Tree node, String text) {
        around(node, text);
    }

    /**
     * Rewrites a node as a sequence of strings and of its own descendants, in their original order. The descendants keep
     * their place and their edits; all between them is replaced.
     */
    void around(Tree node, Object... parts) {
        int at = unit.start(node);
        StringBuilder text = new StringBuilder();
        for (Object part : parts) {
            if (part instanceof Tree kept) {
                if (at == unit.start(kept)) {
                    splice.open(at, text.toString());
                } else {
                    splice.replace(at, unit.start(kept), text.toString());
                }
                text.setLength(0);
                at = unit.end(kept);
            } else {
                text.append(part);
            }
        }
        if (at == unit.end(node)) {
            splice.close(at, text.toString());
        } else {
            splice.replace(at, unit.end(node), text.toString());
        }
    }

    static Object[] concat(Object[] first, Object... rest) {
        return Stream.concat(Arrays.stream(first), Arrays.stream(rest)).toArray();
    }

    /** Asks for a class's original {@code serialVersionUID} to be written at an offset, once it is known. */
    void pinVersion(TypeElement type, int offset) {
        versionSlots.put(model.elements().getBinaryName(type).toString(), offset);
    }

    /** The classes, by binary name, whose {@code serialVersionUID} {@link #finish} needs. */
    public Set<String> unversioned() {
        return versionSlots.keySet();
    }

    /** The rewritten text. It no longer needs the compiler's trees. */
    public String finish(Map<String, Long> versions) {
        versionSlots.forEach((name, offset) ->
                splice.close(offset, " private static final long serialVersionUID = " + versions.get(name) + "L; "));
        StringBuilder header = new StringBuilder();
        imports.forEach(name -> header.append(" import ").append(name).append(';'));
        splice.close(outline.importsOffset(), header.toString());
        return splice.apply();
    }
}
