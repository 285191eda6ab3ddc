package dev.rewind.transformer.internal.blocking;

import dev.rewind.runtime.spi.barrier.GeneratedByRewind;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Lays out the twins of a module's methods, and turns calls to them.
 *
 * <p>The code of a method {@code m} that can block moves to a private overload that takes the caller's frame. The plain
 * {@code m} calls that with none, so blocking under code that cannot be suspended is found and refused. Other classes
 * call {@code m$blocking}, which is overridden wherever {@code m} is. Where the declaration that a call names has no
 * twin, as {@code Runnable.run} has not, the classes that do have one implement a generated interface.
 */
final class Twins implements Opcodes {
    private final Hierarchy hierarchy;
    private final BlockingMethods blocking;

    /** The generated interfaces, by the name and descriptor of the plain method. */
    private final Map<String, ClassNode> interfaces = new TreeMap<>();

    private final Set<ClassNode> changed = new HashSet<>();

    Twins(Hierarchy hierarchy, BlockingMethods blocking) {
        this.hierarchy = hierarchy;
        this.blocking = blocking;
    }

    /** The classes that it has changed or made. */
    Set<ClassNode> changed() {
        return changed;
    }

    /** Makes a call, which has the frame on top of its arguments, go to the twin. */
    void redirect(ClassNode from, MethodInsnNode call) {
        Optional<CompiledMethod> callee =
                blocking.resolve(call).filter(method -> blocking.of(method) != Blocking.NEVER);
        if (callee.isPresent()) {
            call.name = Hierarchy.is(callee.get().method(), ACC_PRIVATE) ? call.name : TwinNames.name(call.name);
            call.desc = TwinNames.descriptor(call.desc);
            return;
        }
        String name = call.name + GeneratedNames.DISPATCH;
        String descriptor =
                "(L" + call.owner + ";" + TwinNames.descriptor(call.desc).substring(1);
        if (Hierarchy.declared(from, name, descriptor).isEmpty()) {
            addDispatcher(from, call, name, descriptor);
        }
        call.setOpcode(INVOKESTATIC);
        call.owner = from.name;
        call.name = name;
        call.desc = descriptor;
        call.itf = Hierarchy.isInterface(from);
    }

    /** Adds a method that calls the twin of a receiver that has one, and otherwise the plain method. */
    private void addDispatcher(ClassNode type, MethodInsnNode call, String name, String descriptor) {
        Type twinned = Type.getObjectType(
                interfaces.computeIfAbsent(call.name + call.desc, key -> newInterface(type, call)).name);
        Code code = add(type, ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, name, descriptor, 0);
        Label plain = new Label();
        code.load(0, twinned);
        code.instanceOf(twinned);
        code.ifeq(plain);
        code.load(0, twinned);
        code.checkcast(twinned);
        code.loadAll(1, Type.getArgumentTypes(TwinNames.descriptor(call.desc)));
        code.invokeinterface(twinned.getInternalName(), TwinNames.name(call.name), TwinNames.descriptor(call.desc));
        code.areturn(Type.getReturnType(call.desc));
        code.target(
                plain,
                Arrays.stream(Type.getArgumentTypes(descriptor))
                        .map(VerifierTypes::from)
                        .toList(),
                List.of());
        code.load(0, twinned);
        code.loadAll(1, Type.getArgumentTypes(call.desc));
        call.accept(code);
        code.areturn(Type.getReturnType(call.desc));
    }

    private ClassNode newInterface(ClassNode near, MethodInsnNode call) {
        ClassNode type = new ClassNode();
        type.visit(
                near.version,
                ACC_PUBLIC | ACC_INTERFACE | ACC_ABSTRACT,
                near.name + "$$Twin$" + interfaces.size(),
                null,
                Type.getInternalName(Object.class),
                null);
        type.visitMethod(
                ACC_PUBLIC | ACC_ABSTRACT | ACC_SYNTHETIC,
                TwinNames.name(call.name),
                TwinNames.descriptor(call.desc),
                null,
                null);
        changed.add(type);
        return type;
    }

    /** Moves a method's code, which is resumable by now, to its twin. */
    void split(CompiledMethod place, Blocking how) {
        ClassNode type = place.type();
        MethodNode plain = place.method();
        int line = CompiledMethod.firstLine(plain);
        int statics = plain.access & ACC_STATIC;
        MethodNode body = new MethodNode(
                ACC_PRIVATE | statics | (plain.access & (ACC_SYNTHETIC | ACC_STRICT)),
                plain.name,
                TwinNames.descriptor(plain.desc),
                null,
                null);
        body.instructions.add(plain.instructions);
        body.tryCatchBlocks = plain.tryCatchBlocks;
        body.localVariables = plain.localVariables;
        plain.tryCatchBlocks = new ArrayList<>();
        plain.localVariables = null;
        plain.visibleLocalVariableAnnotations = null;
        plain.invisibleLocalVariableAnnotations = null;
        type.methods.add(body);
        int opcode = statics != 0 ? INVOKESTATIC : INVOKESPECIAL;
        Code code = begin(plain, line);
        loadParameters(code, plain.access, plain.desc);
        code.aconst(null);
        finish(code, type, opcode, body.name, body.desc);
        plain.visitAnnotation(Type.getDescriptor(GeneratedByRewind.class), false);
        if (!Hierarchy.is(plain, ACC_PRIVATE)) {
            int access = ACC_PUBLIC | ACC_SYNTHETIC | statics;
            Code twin = add(type, access, TwinNames.name(plain.name), body.desc, line);
            if (how == Blocking.MAYBE) {
                twin.visitAnnotation(TwinNames.MAY_BLOCK, false);
            }
            loadParameters(twin, access, body.desc);
            finish(twin, type, opcode, body.name, body.desc);
        }
        ClassNode twinned = interfaces.get(plain.name + plain.desc);
        if (twinned != null && Hierarchy.isOverridable(plain)) {
            type.interfaces.add(twinned.name);
        }
        changed.add(type);
    }

    /**
     * Keeps each twin in step with its method: where a class overrides one that can block with one that cannot, it gets
     * a twin that calls its own. Supertypes must come first.
     */
    List<Problem> bridge(ClassNode type) {
        Map<String, MethodNode> methods = new TreeMap<>();
        List<Problem> problems = new ArrayList<>();
        for (ClassNode up : hierarchy.supertypes(type.name)) {
            for (MethodNode method : up.methods) {
                boolean twinned = BlockingMethods.declaredTwin(new CompiledMethod(up, method))
                        .isPresent();
                if (Hierarchy.isOverridable(method)
                        && (twinned ? !Hierarchy.is(method, ACC_ABSTRACT) : blocking.needsTwin(method))) {
                    methods.put(method.name + method.desc, method);
                    if (!Hierarchy.is(method, ACC_PUBLIC | ACC_PROTECTED)
                            && !Hierarchy.packageOf(up.name).equals(Hierarchy.packageOf(type.name))
                            && Hierarchy.declared(type, method.name, method.desc)
                                    .isPresent()) {
                        problems.add(ProblemKind.BLOCKING.about(
                                CompiledMethod.file(type),
                                method.name + " is named like a method of " + up.name.replace('/', '.')
                                        + " that can block, and does not override it. Rename one of them."));
                    }
                }
            }
        }
        for (MethodNode method : methods.values()) {
            String name = TwinNames.name(method.name);
            String descriptor = TwinNames.descriptor(method.desc);
            Optional<CompiledMethod> twin = hierarchy.resolve(type.name, name, descriptor);
            if (twin.isEmpty()
                    || !twin.map(CompiledMethod::type)
                            .equals(hierarchy
                                    .resolve(type.name, method.name, method.desc)
                                    .map(CompiledMethod::type))) {
                Code code = add(type, ACC_PUBLIC | ACC_SYNTHETIC | ACC_BRIDGE, name, descriptor, 0);
                loadParameters(code, 0, method.desc);
                finish(
                        code,
                        type,
                        Hierarchy.isInterface(type) ? INVOKEINTERFACE : INVOKEVIRTUAL,
                        method.name,
                        method.desc);
            }
        }
        return problems;
    }

    private Code add(ClassNode type, int access, String name, String descriptor, int line) {
        MethodNode method = new MethodNode(access, name, descriptor, null, null);
        type.methods.add(method);
        changed.add(type);
        return begin(method, line);
    }

    private static Code begin(MethodNode method, int line) {
        Code code = new Code(method);
        if (line > 0) {
            Label start = new Label();
            code.mark(start);
            code.visitLineNumber(line, start);
        }
        return code;
    }

    private static void loadParameters(Code code, int access, String descriptor) {
        boolean instance = (access & ACC_STATIC) == 0;
        if (instance) {
            code.load(0, InstructionAdapter.OBJECT_TYPE);
        }
        code.loadAll(instance ? 1 : 0, Type.getArgumentTypes(descriptor));
    }

    private static void finish(Code code, ClassNode type, int opcode, String name, String descriptor) {
        code.visitMethodInsn(opcode, type.name, name, descriptor, Hierarchy.isInterface(type));
        code.areturn(Type.getReturnType(descriptor));
    }
}
