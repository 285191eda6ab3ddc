package dev.rewind.transformer.internal.blocking;

import dev.rewind.transformer.internal.GeneratedNames;
import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Turns lambdas and method references into classes. The class that the JVM would spin has only the interface's method,
 * and so no room for a twin; nor has it a name by which a cluster or a snapshot could make it again.
 */
final class LambdaClasses implements Opcodes {
    private static final String FACTORY = "of";
    private static final Type OBJECT = Type.getType(Object.class);

    private final Hierarchy hierarchy;
    private final ClassNode host;
    private final Map<String, Integer> counts = new HashMap<>();
    private final List<ClassNode> made = new ArrayList<>();

    private LambdaClasses(Hierarchy hierarchy, ClassNode host) {
        this.hierarchy = hierarchy;
        this.host = host;
    }

    /** Replaces the lambdas of a class, and returns the new classes. The caller adds them to the nest. */
    static List<ClassNode> extract(Hierarchy hierarchy, ClassNode host) {
        LambdaClasses classes = new LambdaClasses(hierarchy, host);
        for (MethodNode method : host.methods) {
            int line = 0;
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof LineNumberNode number) {
                    line = number.line;
                } else if (instruction instanceof InvokeDynamicInsnNode lambda && classes.canReplace(lambda)) {
                    String name = classes.make(method, lambda, line).name;
                    method.instructions.set(
                            lambda, new MethodInsnNode(INVOKESTATIC, name, FACTORY, lambda.desc, false));
                }
            }
        }
        return classes.made;
    }

    /** The class of the object that an instruction makes, if it makes one. */
    static Optional<String> madeBy(AbstractInsnNode instruction) {
        if (instruction instanceof MethodInsnNode call && call.owner.contains(GeneratedNames.FUNCTION)) {
            return Optional.of(call.owner);
        }
        return instruction.getOpcode() == NEW ? Optional.of(((TypeInsnNode) instruction).desc) : Optional.empty();
    }

    /** A serializable lambda keeps its form, and a nestmate cannot call what its host only inherits. */
    private boolean canReplace(InvokeDynamicInsnNode lambda) {
        if (!lambda.bsm.getOwner().equals(Type.getInternalName(LambdaMetafactory.class))
                || (host.version & 0xffff) < V11
                || (flags(lambda) & LambdaMetafactory.FLAG_SERIALIZABLE) != 0) {
            return false;
        }
        Handle target = (Handle) lambda.bsmArgs[1];
        return hierarchy
                .resolve(target.getOwner(), target.getName(), target.getDesc())
                .filter(found -> Hierarchy.is(found.method(), ACC_PROTECTED)
                        ? !Hierarchy.packageOf(found.type().name).equals(Hierarchy.packageOf(host.name))
                        : target.getTag() == H_INVOKESPECIAL && !Hierarchy.is(found.method(), ACC_PRIVATE))
                .isEmpty();
    }

    private static int flags(InvokeDynamicInsnNode lambda) {
        return lambda.bsmArgs.length > 3 ? (Integer) lambda.bsmArgs[3] : 0;
    }

    private ClassNode make(MethodNode maker, InvokeDynamicInsnNode lambda, int line) {
        String stem = host.name + GeneratedNames.FUNCTION + maker.name.replaceAll("[<>]", "");
        Set<String> interfaces =
                new LinkedHashSet<>(List.of(Type.getReturnType(lambda.desc).getInternalName()));
        Set<Type> signatures = new LinkedHashSet<>(List.of((Type) lambda.bsmArgs[0]));
        // After the flags come the marker interfaces and the bridges' signatures, each list after its length.
        for (int i = 4; i < lambda.bsmArgs.length; i++) {
            if (lambda.bsmArgs[i] instanceof Type extra && extra.getSort() == Type.METHOD) {
                signatures.add(extra);
            } else if (lambda.bsmArgs[i] instanceof Type marker) {
                interfaces.add(marker.getInternalName());
            }
        }
        ClassNode type = new ClassNode();
        type.visit(
                host.version,
                ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
                stem + "$" + counts.merge(stem, 1, Integer::sum),
                null,
                OBJECT.getInternalName(),
                interfaces.toArray(String[]::new));
        type.sourceFile = host.sourceFile;
        type.nestHostClass = host.nestHostClass != null ? host.nestHostClass : host.name;
        addCreation(type, lambda.desc);
        signatures.forEach(signature -> addCall(type, lambda, signature, line));
        // Like any lambda in transformed code, it has the same hash in every run.
        GeneratorAdapter hash = method(type, ACC_PUBLIC, "hashCode", "()I");
        hash.push(0);
        end(hash, 1);
        made.add(type);
        return type;
    }

    private static void addCreation(ClassNode type, String factory) {
        Type self = Type.getObjectType(type.name);
        Type[] captured = Type.getArgumentTypes(factory);
        Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
        GeneratorAdapter init = method(type, ACC_PRIVATE, "<init>", constructor.getDescriptor());
        init.loadThis();
        init.invokeConstructor(OBJECT, new Method("<init>", "()V"));
        for (int i = 0; i < captured.length; i++) {
            type.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
            init.loadThis();
            init.loadArg(i);
            init.putField(self, field(i), captured[i]);
        }
        end(init, captured.length);
        GeneratorAdapter of = method(type, ACC_STATIC, FACTORY, factory);
        GeneratorAdapter creator = captured.length > 0 ? of : method(type, ACC_STATIC, "<clinit>", "()V");
        creator.newInstance(self);
        creator.dup();
        creator.loadArgs();
        creator.invokeConstructor(self, constructor);
        if (captured.length == 0) {
            type.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "ONLY", self.getDescriptor(), null, null);
            creator.putStatic(self, "ONLY", self);
            end(creator, 0);
            of.getStatic(self, "ONLY", self);
        }
        end(of, captured.length);
    }

    private static void addCall(ClassNode type, InvokeDynamicInsnNode lambda, Type signature, int line) {
        Handle target = (Handle) lambda.bsmArgs[1];
        Type instantiated = (Type) lambda.bsmArgs[2];
        Type owner = Type.getObjectType(target.getOwner());
        boolean creates = target.getTag() == H_NEWINVOKESPECIAL;
        List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(target.getDesc())));
        if (!creates && target.getTag() != H_INVOKESTATIC) {
            wanted.add(0, owner);
        }
        GeneratorAdapter code = method(type, ACC_PUBLIC, lambda.name, signature.getDescriptor());
        code.visitLineNumber(line, code.mark());
        if (creates) {
            code.newInstance(owner);
            code.dup();
        }
        Type[] captured = Type.getArgumentTypes(lambda.desc);
        for (int i = 0; i < captured.length; i++) {
            code.loadThis();
            code.getField(Type.getObjectType(type.name), field(i), captured[i]);
        }
        for (int i = 0; i < signature.getArgumentCount(); i++) {
            code.loadArg(i);
            convert(code, signature.getArgumentTypes()[i], instantiated.getArgumentTypes()[i]);
            convert(code, instantiated.getArgumentTypes()[i], wanted.get(captured.length + i));
        }
        int opcode = target.getTag() == H_INVOKESTATIC
                ? INVOKESTATIC
                : creates ? INVOKESPECIAL : target.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        code.visitMethodInsn(opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
        convert(code, creates ? owner : Type.getReturnType(target.getDesc()), signature.getReturnType());
        end(code, wanted.size());
    }

    /** Adapts the value on the stack as a lambda's linkage would. */
    private static void convert(GeneratorAdapter code, Type from, Type to) {
        boolean fromReference = from.getSort() >= Type.ARRAY;
        if (from.equals(to)) {
            return;
        } else if (to.getSort() == Type.VOID) {
            code.visitInsn(from.getSize() == 2 ? POP2 : POP);
        } else if (to.getSort() >= Type.ARRAY && fromReference) {
            code.checkCast(to);
        } else if (to.getSort() >= Type.ARRAY) {
            code.valueOf(from);
        } else if (fromReference) {
            Type primitive = from.equals(Type.getType(Character.class)) ? Type.CHAR_TYPE : to;
            code.unbox(primitive);
            code.cast(primitive, to);
        } else {
            code.cast(from, to);
        }
    }

    private static String field(int index) {
        return "captured" + index;
    }

    private static GeneratorAdapter method(ClassNode type, int access, String name, String descriptor) {
        return new GeneratorAdapter(type.visitMethod(access, name, descriptor, null, null), access, name, descriptor);
    }

    /** Ends a method that has no more than this many values at hand, besides a new object. */
    private static void end(GeneratorAdapter code, int values) {
        code.returnValue();
        ((MethodNode) code.getDelegate()).maxStack = 2 * values + 4;
        ((MethodNode) code.getDelegate()).maxLocals = 2 * values + 2;
    }
}
