package dev.rewind.engine.internal.wire;

import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.internal.state.Trusted;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.LambdaMetafactory;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandleInfo;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Names the class of a lambda so that another JVM can make its like. The name is that of the place in a class file
 * where the lambda is made, so only lambdas that the class really has can be made from a name.
 *
 * <p>No public method says which method a lambda calls. The JVM's copy of its constant pool does, and that is read
 * with a lookup made through {@code jdk.unsupported}.
 */
final class Lambdas {
    private static final String ARROW = "->";
    private static final String HIDDEN = "$$Lambda";
    private static final String BODY = "lambda$";

    private static final ClassValue<List<LambdaSite>> SITES = new ClassValue<>() {
        @Override
        protected List<LambdaSite> computeValue(Class<?> host) {
            try (InputStream file =
                    host.getResourceAsStream("/" + host.getName().replace('.', '/') + ".class")) {
                return file == null ? List.of() : LambdaSite.readAll(file);
            } catch (IOException unreadable) {
                return List.of();
            }
        }
    };

    private Lambdas() {}

    static boolean isName(String name) {
        return name.contains(ARROW);
    }

    /** The name of the class in which the lambda with a name is made. */
    static String hostIn(String name) {
        return name.substring(0, name.indexOf(ARROW));
    }

    /** The name of the class in which a hidden class's objects are made. It is the same in every JVM. */
    static String hostOf(Class<?> hidden) {
        int end = hidden.getName().lastIndexOf(HIDDEN);
        return end < 0 ? hidden.getNestHost().getName() : hidden.getName().substring(0, end);
    }

    /**
     * The name for the class of a lambda.
     *
     * @throws Unwritable if its place cannot be found
     */
    static String nameOf(Class<?> lambda) {
        try {
            Class<?> host = Class.forName(hostOf(lambda), false, lambda.getClassLoader());
            Set<List<String>> called = membersNamedBy(lambda);
            Class<?>[] captured =
                    Layout.of(lambda).fields().stream().map(Field::getType).toArray(Class<?>[]::new);
            String factory =
                    MethodType.methodType(lambda.getInterfaces()[0], captured).toMethodDescriptorString();
            List<LambdaSite> sites = SITES.get(host).stream()
                    .filter(site -> site.factory().equals(factory))
                    .filter(site -> called.contains(List.of(
                            site.body().owner(), site.body().name(), site.body().descriptor())))
                    .toList();
            // A lambda's class may also call a method that boxes, to which there may be a reference elsewhere.
            List<LambdaSite> bodies = sites.stream().filter(Lambdas::hasOwnBody).toList();
            List<LambdaSite> found = bodies.isEmpty() ? sites : bodies;
            if (found.size() == 1) {
                return nameOf(host, found.get(0));
            }
        } catch (Throwable denied) {
            throw new Unwritable(null, "a lambda of " + hostOf(lambda) + ", which this JVM keeps closed: " + denied);
        }
        throw new Unwritable(null, "a lambda of " + hostOf(lambda) + ", whose place in the class file is unknown");
    }

    private static boolean hasOwnBody(LambdaSite site) {
        return site.body().name().startsWith(BODY);
    }

    /** The compiler numbers lambdas through a class. Counting within a method keeps the name when others change. */
    private static String nameOf(Class<?> host, LambdaSite site) {
        LambdaSite.Body body = site.body();
        String method = body.owner() + "." + body.name();
        if (hasOwnBody(site)) {
            String prefix = body.name().substring(0, body.name().lastIndexOf('$') + 1);
            List<String> siblings = SITES.get(host).stream()
                    .map(other -> other.body().name())
                    .filter(name -> name.startsWith(prefix))
                    .distinct()
                    .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                    .toList();
            method = prefix + (siblings.indexOf(body.name()) + 1) + "/" + siblings.size();
        }
        return host.getName()
                + ARROW
                + method
                + body.descriptor()
                + site.factory()
                + ((LambdaSite.Descriptor) site.arguments().get(2)).text();
    }

    /** A class like that of the lambda with a name. */
    static Class<?> classOf(Class<?> host, String name) {
        LambdaSite site = SITES.get(host).stream()
                .filter(each -> nameOf(host, each).equals(name))
                .findAny()
                .orElseThrow(() -> new IllegalArgumentException("the class " + host.getName()
                        + " no longer has the same lambdas: " + name.substring(name.indexOf(ARROW) + ARROW.length())));
        try {
            MethodHandles.Lookup lookup = Trusted.lookup().in(host);
            List<Object> arguments = new ArrayList<>();
            for (Object argument : site.arguments()) {
                arguments.add(resolve(argument, lookup));
            }
            MethodType factory = MethodType.fromMethodDescriptorString(site.factory(), host.getClassLoader());
            MethodHandle maker = (site.metafactory().equals("metafactory")
                            ? LambdaMetafactory.metafactory(
                                    lookup,
                                    site.method(),
                                    factory,
                                    (MethodType) arguments.get(0),
                                    (MethodHandle) arguments.get(1),
                                    (MethodType) arguments.get(2))
                            : LambdaMetafactory.altMetafactory(lookup, site.method(), factory, arguments.toArray()))
                    .getTarget();
            for (Class<?> captured : factory.parameterList()) {
                maker = MethodHandles.collectArguments(maker, 0, MethodHandles.zero(captured));
            }
            return maker.invoke().getClass();
        } catch (Throwable denied) {
            throw new IllegalArgumentException("a lambda of " + host.getName() + " cannot be made: " + denied, denied);
        }
    }

    private static Object resolve(Object constant, MethodHandles.Lookup lookup) throws ReflectiveOperationException {
        ClassLoader loader = lookup.lookupClass().getClassLoader();
        if (constant instanceof String name) {
            return Class.forName(name.replace('/', '.'), false, loader);
        } else if (constant instanceof LambdaSite.Descriptor descriptor) {
            return MethodType.fromMethodDescriptorString(descriptor.text(), loader);
        } else if (constant instanceof LambdaSite.Body body) {
            Class<?> owner = (Class<?>) resolve(body.owner(), lookup);
            MethodType type = MethodType.fromMethodDescriptorString(body.descriptor(), loader);
            return switch (body.kind()) {
                case MethodHandleInfo.REF_invokeStatic -> lookup.findStatic(owner, body.name(), type);
                case MethodHandleInfo.REF_newInvokeSpecial -> lookup.findConstructor(owner, type);
                case MethodHandleInfo.REF_invokeSpecial ->
                    lookup.findSpecial(owner, body.name(), type, lookup.lookupClass());
                default -> lookup.findVirtual(owner, body.name(), type);
            };
        }
        return constant;
    }

    /** The class, name and descriptor of each field and method that a class's code names. */
    private static Set<List<String>> membersNamedBy(Class<?> type) throws Throwable {
        MethodHandles.Lookup lookup = Trusted.lookup();
        Class<?> poolClass = Class.forName("jdk.internal.reflect.ConstantPool");
        Object pool = lookup.findVirtual(Class.class, "getConstantPool", MethodType.methodType(poolClass))
                .invoke(type);
        int size = (int) lookup.findVirtual(poolClass, "getSize", MethodType.methodType(int.class))
                .invoke(pool);
        MethodHandle member =
                lookup.findVirtual(poolClass, "getMemberRefInfoAt", MethodType.methodType(String[].class, int.class));
        Set<List<String>> members = new HashSet<>();
        for (int index = 1; index < size; index++) {
            members.add(memberAt(member, pool, index));
        }
        return members;
    }

    /** Empty if the entry is of another kind. */
    private static List<String> memberAt(MethodHandle member, Object pool, int index) throws Throwable {
        try {
            return List.of((String[]) member.invoke(pool, index));
        } catch (IllegalArgumentException noMember) {
            return List.of();
        }
    }
}
