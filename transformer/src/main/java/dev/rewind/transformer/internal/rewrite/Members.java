package dev.rewind.transformer.internal.rewrite;

import static dev.rewind.transformer.internal.GeneratedNames.ASSIGN;
import static dev.rewind.transformer.internal.GeneratedNames.BACKUP;
import static dev.rewind.transformer.internal.GeneratedNames.CHECKPOINT;
import static dev.rewind.transformer.internal.GeneratedNames.FIELDS_PER_STAMP;
import static dev.rewind.transformer.internal.GeneratedNames.INIT;
import static dev.rewind.transformer.internal.GeneratedNames.OWNER;
import static dev.rewind.transformer.internal.GeneratedNames.RECORD;
import static dev.rewind.transformer.internal.GeneratedNames.RECORDS;
import static dev.rewind.transformer.internal.GeneratedNames.SPECIAL;
import static dev.rewind.transformer.internal.GeneratedNames.STAMP;
import static dev.rewind.transformer.internal.GeneratedNames.SWAP;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.FieldRecord;
import dev.rewind.runtime.spi.barrier.Elements;
import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.runtime.spi.barrier.Membership;
import dev.rewind.runtime.spi.barrier.Writes;
import dev.rewind.transformer.internal.analysis.StateModel;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The members that make one class rollbackable, each as one line. */
final class Members {
    private final Draft draft;
    private final StateModel model;
    private final TypeElement type;
    private final List<VariableElement> logged;

    private final List<String> lines = new ArrayList<>();

    Members(Draft draft, TypeElement type) {
        this.draft = draft;
        this.model = draft.model();
        this.type = type;
        this.logged = model.loggedFields(type);
    }

    List<String> all() {
        if (model.isTopmost(type)) {
            ownership();
        }
        records();
        for (int i = 0; i < logged.size(); i++) {
            assign(logged.get(i), STAMP + i / FIELDS_PER_STAMP);
        }
        for (VariableElement field : StateModel.instanceFields(type)) {
            if (model.isState(field) && !model.isImmutable(field.asType())) {
                add(
                        "private %1$s %2$s(%1$s value) { if (%3$s != null) { %4$s.adopt(%3$s, value, \"%5$s\"); } return value; }",
                        print(field.asType()),
                        INIT + model.accessorName(field),
                        CHECKPOINT,
                        writes(),
                        type.getSimpleName() + "." + field.getSimpleName());
            }
            if (model.holdsArray(field)) {
                elements(field);
            }
        }
        swap(true);
        swap(false);
        return lines;
    }

    private void ownership() {
        String checkpoint = draft.type(Checkpoint.class);
        String membership = draft.qualifier(Membership.class);

        add("protected transient %s %s;", checkpoint, CHECKPOINT);
        add("public final %s %s() { return %s; }", checkpoint, OWNER, CHECKPOINT);
        add("public final void %s(%s owner) { %s = owner; }", OWNER, checkpoint, CHECKPOINT);
        add("public final %s $GET$CHECKPOINT() { return %s.checkpointOf(this); }", checkpoint, membership);
        add(
                "public final java.lang.Object $SET$CHECKPOINT(%s checkpoint) { return %s.add(checkpoint, this); }",
                checkpoint, membership);
        add("public void $RESTORE(long timestamp, boolean trim) { %s.restore(this, timestamp); }", membership);
        add("public void $COMMIT(long timestamp) { %s.commit(this, timestamp); }", membership);
    }

    private void records() {
        String record = draft.type(FieldRecord.class);
        add(
                "private static final %s[] %s = %s.describe(%s.lookup()%s);",
                record,
                RECORDS,
                draft.qualifier(FieldRecord.class),
                draft.qualifier(MethodHandles.class),
                logged.stream()
                        .map(field -> ", \"" + field.getSimpleName() + "\"")
                        .collect(Collectors.joining()));
        for (int i = 0; i < logged.size(); i++) {
            add("private static final %s %s = %s[%s];", record, recordOf(logged.get(i)), RECORDS, i);
        }
        for (int i = 0; i * FIELDS_PER_STAMP < logged.size(); i++) {
            add("private transient long %s%s;", STAMP, i);
        }
    }

    private void assign(VariableElement field, String stamp) {
        TypeMirror declared = field.asType();
        String name = model.accessorName(field);
        String barrier = declared.getKind().isPrimitive() ? "field" : "reference";
        String operands = String.join(", ", "this", CHECKPOINT, recordOf(field), stamp, read(field))
                + (model.isImmutable(declared) ? "" : ", value");
        add(
                "%1$s %2$s(%3$s value) { if (%4$s != null) { %5$s = %6$s.%7$s(%8$s); } return %9$s = value; }",
                head(field, declared),
                ASSIGN + name,
                print(declared),
                CHECKPOINT,
                stamp,
                writes(),
                barrier,
                operands,
                read(field));
        TypeKind number = draft.primitiveKind(declared);
        if (number.isPrimitive() && number != TypeKind.BOOLEAN && declared.getKind() != TypeKind.TYPEVAR) {
            add(
                    "%1$s %2$s(int step, boolean postfix) { %3$s old = %4$s; %3$s value = %5$s(%6$s(old + step));"
                            + " return postfix ? old : value; }",
                    head(field, declared),
                    SPECIAL + name,
                    print(declared),
                    read(field),
                    ASSIGN + name,
                    draft.compoundCast(declared));
        }
    }

    /** One method for each dimension, which takes the array; and a short one for the field's own array. */
    private void elements(VariableElement field) {
        String name = model.accessorName(field);
        String store = draft.qualifier(Elements.class) + ".store(" + CHECKPOINT;
        TypeMirror first = ((ArrayType) field.asType()).getComponentType();
        add(
                "%s %s(int index0, %s value) { return %s, %s, index0, value); }",
                head(field, first), ASSIGN + name, print(first), store, read(field));
        for (TypeMirror level = field.asType(); level instanceof ArrayType array; level = array.getComponentType()) {
            TypeMirror element = array.getComponentType();
            add(
                    "%s %s(%s array, int index, %s value) { return %s, array, index, value); }",
                    head(field, element), ASSIGN + name, print(array), print(element), store);
        }
        add(
                "%s %s() { return %s.exposed(%s); }",
                head(field, field.asType()), BACKUP + name, draft.qualifier(Guards.class), read(field));
    }

    private void swap(boolean primitives) {
        StringBuilder cases = new StringBuilder();
        for (int i = 0; i < logged.size(); i++) {
            VariableElement field = logged.get(i);
            if (field.asType().getKind().isPrimitive() == primitives) {
                cases.append("case %s: old = %s; %s = %s; return old; "
                        .formatted(i, toBits(field), read(field), fromBits(field)));
            }
        }
        if (!cases.isEmpty()) {
            boolean first = model.isTopmost(type);
            add(
                    "public %1$s %2$s(int id, %1$s value) { %1$s old; switch (id - %3$s.id()) { %4$sdefault: %5$s; } }",
                    primitives ? "long" : "java.lang.Object",
                    SWAP,
                    recordOf(logged.get(0)),
                    cases,
                    first ? "throw new java.lang.IllegalArgumentException()" : "return super." + SWAP + "(id, value)");
        }
    }

    private String toBits(VariableElement field) {
        return switch (field.asType().getKind()) {
            case BOOLEAN -> read(field) + " ? 1 : 0";
            case DOUBLE -> draft.qualifier(Double.class) + ".doubleToRawLongBits(" + read(field) + ")";
            case FLOAT -> draft.qualifier(Float.class) + ".floatToRawIntBits(" + read(field) + ")";
            default -> read(field);
        };
    }

    private String fromBits(VariableElement field) {
        return switch (field.asType().getKind()) {
            case BOOLEAN -> "value != 0";
            case DOUBLE -> draft.qualifier(Double.class) + ".longBitsToDouble(value)";
            case FLOAT -> draft.qualifier(Float.class) + ".intBitsToFloat((int) value)";
            case BYTE, CHAR, SHORT, INT, LONG -> draft.compoundCast(field.asType()) + "value";
            default -> writes() + ".cast(value)";
        };
    }

    /** A method is as visible as its field, so a call resolves wherever, and to whatever, the field's name did. */
    private String head(VariableElement field, TypeMirror result) {
        return field.getModifiers().stream()
                        .filter(each ->
                                each == Modifier.PUBLIC || each == Modifier.PROTECTED || each == Modifier.PRIVATE)
                        .map(each -> each + " ")
                        .collect(Collectors.joining())
                + "final " + print(result);
    }

    private String recordOf(VariableElement field) {
        return RECORD + model.accessorName(field);
    }

    private String read(VariableElement field) {
        return (model.isModCount(field) ? "super." : "this.") + field.getSimpleName();
    }

    private String print(TypeMirror mirror) {
        return draft.typeNames().print(mirror);
    }

    private String writes() {
        return draft.qualifier(Writes.class);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be this module's only use of Error Prone's jar.
    private void add(String template, Object... values) {
        lines.add((template.endsWith("}") ? draft.generatedMark() : "") + template.formatted(values));
    }
}
