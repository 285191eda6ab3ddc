package dev.rewind.transformer.internal.rewrite;

import dev.rewind.runtime.spi.barrier.Guards;
import dev.rewind.runtime.spi.barrier.Rewritten;
import dev.rewind.runtime.spi.calls.KeySetCalls;
import dev.rewind.transformer.internal.GeneratedNames;
import dev.rewind.transformer.internal.analysis.Calls.Call;
import dev.rewind.transformer.internal.analysis.StateModel;
import dev.rewind.transformer.internal.jdk.Treatment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A class at the end of the file, with one static method for each JDK method that needs guards. A bridge has the JDK's
 * signature, so a call's types are inferred as before; and it runs after all the arguments, which may take a checkpoint.
 */
final class Bridges {
    private record Key(String form, TypeElement owner, ExecutableElement method, Object treatment) {}

    private final Draft draft;
    private final TypeNames names;
    private final Map<Key, String> known = new HashMap<>();
    private final List<String> members = new ArrayList<>();

    Bridges(Draft draft) {
        this.draft = draft;
        this.names = draft.typeNames();
    }

    String home() {
        return draft.unit().topLevel().get(0).getSimpleName() + "$$Calls";
    }

    /** The name of a static method that takes the receiver, if there is one, and then the arguments. */
    String method(Call call, Treatment treatment) {
        Key key = new Key("call", call.owner(), call.method(), treatment);
        if (!known.containsKey(key)) {
            ExecutableType type = typeOf(call);
            boolean instance = !StateModel.isStatic(call.method());
            List<TypeMirror> variables =
                    new ArrayList<>(instance ? ownerType(call).getTypeArguments() : List.of());
            variables.addAll(type.getTypeVariables());
            String self = instance ? names.print(ownerType(call)) + " self" : "";
            members.add(signature("static", variables, result(type, treatment), name(key), self, call)
                    + body(call, type, treatment));
        }
        return Objects.requireNonNull(known.get(key));
    }

    /** A static method that wraps a receiver in an object with just the called method, for where it has to stay one. */
    String binder(Call call, Treatment treatment) {
        Key key = new Key("bind", call.owner(), call.method(), treatment);
        if (!known.containsKey(key)) {
            String bridge = method(call, treatment);
            String name = name(key);
            ExecutableType type = typeOf(call);
            List<? extends TypeMirror> variables = ownerType(call).getTypeArguments();
            String self = names.print(ownerType(call)) + " self";
            String bound = name + names.arguments(variables);
            List<String> operands = new ArrayList<>(List.of("self"));
            operands.addAll(arguments(type));
            String method = call.method().getSimpleName().toString();
            members.add(draft.generatedMark() + "record " + name + names.parameters(variables) + "(" + self
                    + ") implements java.io.Serializable { "
                    + signature("public", type.getTypeVariables(), result(type, treatment), method, "", call)
                    + "{ " + returning(type, bridge + "(" + String.join(", ", operands) + ")") + " } }");
            members.add("static " + names.parameters(variables) + " " + bound + " " + name + "(" + self
                    + ") { return new " + bound + "(self); }");
        }
        return home() + "." + known.get(key);
    }

    /** The name of a static method that makes the replacement, and gives it the type of the JDK's class. */
    String factory(Call call, Class<?> replacement) {
        Key key = new Key("new", call.owner(), call.method(), replacement);
        if (!known.containsKey(key)) {
            List<? extends TypeMirror> variables = ownerType(call).getTypeArguments();
            members.add(signature("static", variables, names.print(ownerType(call)), name(key), "", call)
                    + "{ return new " + draft.type(replacement) + names.arguments(variables) + "("
                    + String.join(", ", arguments(typeOf(call))) + "); }");
        }
        return Objects.requireNonNull(known.get(key));
    }

    void append() {
        if (!members.isEmpty()) {
            String line = draft.unit().source().text().contains("\r\n") ? "\r\n" : "\n";
            draft.splice()
                    .close(
                            draft.unit().source().end(),
                            line + draft.generatedMark() + "@" + draft.type(Rewritten.class) + " final class " + home()
                                    + " {" + line
                                    + members.stream()
                                            .map(member -> "    " + member + line)
                                            .collect(Collectors.joining())
                                    + "}" + line);
        }
    }

    private String name(Key key) {
        String word = key.form().equals("call") ? key.method().getSimpleName().toString() : key.form();
        String name = GeneratedNames.CALL + word + (known.size() + 1);
        known.put(key, name);
        return name;
    }

    private String result(ExecutableType type, Treatment treatment) {
        boolean plainSet = treatment
                .redirect()
                .filter(method -> method.getDeclaringClass() == KeySetCalls.class)
                .isPresent();
        return plainSet
                ? "java.util.Set"
                        + names.arguments(((DeclaredType) type.getReturnType())
                                .getTypeArguments()
                                .subList(0, 1))
                : names.print(type.getReturnType());
    }

    private static DeclaredType ownerType(Call call) {
        return (DeclaredType) call.owner().asType();
    }

    private ExecutableType typeOf(Call call) {
        return (ExecutableType) draft.model().types().asMemberOf(ownerType(call), call.method());
    }

    private static List<String> arguments(ExecutableType type) {
        return IntStream.range(0, type.getParameterTypes().size())
                .mapToObj(i -> "a" + i)
                .toList();
    }

    private String signature(
            String modifier, List<? extends TypeMirror> variables, String result, String name, String self, Call call) {
        ExecutableType type = typeOf(call);
        List<String> parameters = new ArrayList<>(self.isEmpty() ? List.of() : List.of(self));
        List<? extends TypeMirror> types = type.getParameterTypes();
        for (int i = 0; i < types.size(); i++) {
            boolean spread = call.method().isVarArgs() && i == types.size() - 1;
            String text = spread
                    ? names.print(((ArrayType) types.get(i)).getComponentType()) + "..."
                    : names.print(types.get(i));
            parameters.add(text + " a" + i);
        }
        return (modifier + " " + names.parameters(variables)).strip() + " " + result + " " + name + "("
                + String.join(", ", parameters) + ")" + names.thrown(type.getThrownTypes()) + " ";
    }

    private String body(Call call, ExecutableType type, Treatment treatment) {
        boolean instance = !StateModel.isStatic(call.method());
        List<String> plain = new ArrayList<>(List.of("self"));
        plain.addAll(arguments(type));
        List<String> guarded = new ArrayList<>(plain);
        String all = String.join(", ", plain.subList(instance ? 0 : 1, plain.size()));
        StringBuilder after = new StringBuilder();
        for (Treatment.Guard guard : treatment.guards()) {
            String operands = plain.get(guard.operand() + 1) + (guard.kind() == Treatment.Kind.RANGE ? ", a1, a2" : "");
            guarded.set(guard.operand() + 1, guards() + "." + guard.kind().method() + "(" + operands + ")");
            after.append(guard.fills() ? guards() + ".filled(" + operands + "); " : "");
        }
        String invocation = treatment
                .redirect()
                .map(method -> draft.qualifier(method.getDeclaringClass()) + "." + method.getName() + "(" + all + ")")
                .orElseGet(() -> (instance ? guarded.get(0) : names.name(call.owner())) + "."
                        + names.arguments(type.getTypeVariables())
                        + call.method().getSimpleName() + "("
                        + String.join(", ", guarded.subList(1, guarded.size())) + ")");
        String statement = returning(
                type, treatment.holds() ? guards() + ".holding(" + invocation + ", " + all + ")" : invocation);
        return after.isEmpty() ? "{ " + statement + " }" : "{ try { " + statement + " } finally { " + after + "} }";
    }

    private String guards() {
        return draft.qualifier(Guards.class);
    }

    private static String returning(ExecutableType type, String expression) {
        return (type.getReturnType().getKind() == TypeKind.VOID ? "" : "return ") + expression + ";";
    }
}
