package dev.rewind.transformer.internal.blocking;

import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.ProblemKind;
import dev.rewind.transformer.internal.classes.CompiledMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/**
 * Refuses a call that is sure to reach a blocking method from where an activity could not be suspended. One that only
 * might is left to the run, where the blocking method finds that it has no caller to suspend, and refuses.
 */
final class MisplacedCalls {
    private final Hierarchy hierarchy;
    private final BlockingMethods blocking;
    private final Set<String> own;
    private final List<Problem> problems = new ArrayList<>();

    private MisplacedCalls(Hierarchy hierarchy, BlockingMethods blocking, Set<String> own) {
        this.hierarchy = hierarchy;
        this.blocking = blocking;
        this.own = own;
    }

    static List<Problem> in(List<ClassNode> classes, Hierarchy hierarchy, BlockingMethods blocking)
            throws AnalyzerException {
        MisplacedCalls search = new MisplacedCalls(
                hierarchy, blocking, classes.stream().map(type -> type.name).collect(Collectors.toSet()));
        for (ClassNode type : classes) {
            for (MethodNode method : type.methods) {
                search.direct(new CompiledMethod(type, method));
                search.handedOver(new CompiledMethod(type, method));
            }
        }
        return search.problems;
    }

    private void direct(CompiledMethod place) {
        Optional<String> where = BlockingMethods.whyNotSuspendable(place.method());
        Set<AbstractInsnNode> locked = ControlFlow.synchronizedIn(place.method());
        BlockingMethods.callsIn(place.method())
                .filter(call -> (where.isPresent() || locked.contains(call)) && blocking.of(call) == Blocking.SURELY)
                .forEach(call -> refuse(
                        place,
                        call,
                        call.name + " can block, which it cannot do in " + where.orElse("synchronized code")));
    }

    /** Finds a function that blocks and is given to code that would call its plain method. */
    private void handedOver(CompiledMethod place) throws AnalyzerException {
        InsnList code = place.method().instructions;
        if (Arrays.stream(code.toArray())
                .noneMatch(each -> blockingMethodsOf(each).findAny().isPresent())) {
            return;
        }
        Frame<SourceValue>[] frames = new Analyzer<>(new Creations()).analyze(place.type().name, place.method());
        for (MethodInsnNode call : BlockingMethods.callsIn(place.method()).toList()) {
            Frame<SourceValue> frame = frames[code.indexOf(call)];
            Type[] parameters = Type.getArgumentTypes(call.desc);
            for (int i = 0; frame != null && isForeign(call) && i < parameters.length; i++) {
                Type parameter = parameters[i];
                if (frame.getStack(frame.getStackSize() - parameters.length + i).insns.stream()
                        .flatMap(this::blockingMethodsOf)
                        .anyMatch(method -> isCalledPlain(parameter, method))) {
                    String callee = call.name.replace(GeneratedNames.CALL, "").replaceFirst("\\d+$", "");
                    refuse(
                            place,
                            call,
                            "the function given to " + callee + " can block, and " + callee + " cannot be suspended");
                }
            }
        }
    }

    private Stream<MethodNode> blockingMethodsOf(AbstractInsnNode creation) {
        return LambdaClasses.madeBy(creation).flatMap(hierarchy.index()::find).stream()
                .flatMap(type -> type.methods.stream()
                        .filter(method -> Hierarchy.isOverridable(method)
                                && blocking.of(new CompiledMethod(type, method)) == Blocking.SURELY));
    }

    /** Whether a call goes to the JDK or a library, perhaps through a generated wrapper. */
    private boolean isForeign(MethodInsnNode call) {
        return call.name.startsWith(GeneratedNames.CALL)
                ? blocking.of(call) == Blocking.NEVER
                : blocking.resolve(call)
                        .filter(callee -> own.contains(callee.type().name))
                        .isEmpty();
    }

    private boolean isCalledPlain(Type parameter, MethodNode method) {
        return parameter.getSort() == Type.OBJECT
                && !parameter.equals(Type.getType(Object.class))
                && hierarchy.has(parameter.getInternalName(), method.name, method.desc)
                && hierarchy
                        .resolve(parameter.getInternalName(), method.name, method.desc)
                        .filter(declared -> blocking.of(declared) != Blocking.NEVER)
                        .isEmpty();
    }

    private void refuse(CompiledMethod place, AbstractInsnNode at, String message) {
        problems.add(ProblemKind.BLOCKING.at(
                true, CompiledMethod.file(place.type()), CompiledMethod.lineOf(at), message, ""));
    }

    /** Follows a value back through variables and casts to the instruction that made it. */
    private static final class Creations extends SourceInterpreter {
        Creations() {
            super(ASM9);
        }

        @Override
        public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
            return value;
        }

        @Override
        public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
            return instruction.getOpcode() == CHECKCAST ? value : super.unaryOperation(instruction, value);
        }
    }
}
