package dev.rewind.transformer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.transformer.internal.jdk.ArrayArguments;
import dev.rewind.transformer.internal.jdk.Hazard;
import dev.rewind.transformer.internal.jdk.JdkMember;
import dev.rewind.transformer.internal.jdk.JdkState;
import dev.rewind.transformer.internal.jdk.Treatment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.DecimalFormat;
import java.text.SimpleDateFormat;
import java.util.Arrays;
import java.util.Date;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/** Walks the public API of {@code java.base}, in whichever JDK runs the tests. Nothing in it may be harmless by default. */
class JdkApiTest {
    private static final List<Class<?>> CLASSES = exportedClasses();

    private static List<Class<?>> exportedClasses() {
        Path root = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(file -> root.relativize(file).toString())
                    .filter(name -> name.endsWith(".class") && name.contains("/"))
                    .filter(name -> Object.class
                            .getModule()
                            .isExported(name.replaceFirst("/[^/]*$", "").replace('/', '.')))
                    .flatMap(name -> JdkMember.jdkClass(name.replaceFirst("\\.class$", "")).stream())
                    .filter(JdkApiTest::isPublic)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static boolean isPublic(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    private static Stream<JdkMember> members() {
        return CLASSES.stream()
                .flatMap(type -> Stream.<Executable>concat(
                                Arrays.stream(type.getDeclaredMethods()), Arrays.stream(type.getDeclaredConstructors()))
                        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                        .map(member -> new JdkMember(type, member)));
    }

    private static List<String> names(Stream<JdkMember> members) {
        return members.map(member -> member.owner().getName() + "." + member.name())
                .distinct()
                .toList();
    }

    @Test
    void theWalkSeesTheWholeModule() {
        assertThat(CLASSES).hasSizeGreaterThan(1000).contains(String.class, Map.Entry.class, CRC32.class);
    }

    @Test
    void everyMethodThatTakesAnArrayIsKnownToReadItOrToWriteIt() {
        assertThat(names(members().filter(member -> {
                    List<Class<?>> fixed = member.parameters()
                            .subList(
                                    0,
                                    member.parameters().size()
                                            - (member.executable().isVarArgs() ? 1 : 0));
                    return fixed.stream().anyMatch(Class::isArray)
                            && ArrayArguments.of(member).isEmpty();
                })))
                .isEmpty();
    }

    @Test
    void everyMethodThatAsksAFunctionForAnArrayIsRedirected() {
        assertThat(names(members()
                        .filter(member -> Arrays.stream(member.executable().getGenericParameterTypes())
                                .anyMatch(type -> type.getTypeName()
                                        .matches("java.util.function.(IntFunction|Supplier)<.*\\[]>")))
                        .filter(member -> Treatment.of(member).redirect().isEmpty())))
                .isEmpty();
    }

    /** A static method with no result can only be there for its effect. */
    @Test
    void everyStaticMethodWithNoResultIsRefusedOrTreatedOrKnownToChangeNothingOfTheModels() {
        String harmless = "java.lang.(System.(gc|runFinalization)|Thread.(onSpinWait|yield)|invoke.VarHandle..*Fence"
                + "|invoke.MutableCallSite.syncAll|ref.Reference.reachabilityFence|reflect.AccessibleObject.setAccessible|Compiler..*)"
                + "|java.security.AccessController.checkPermission|java.util.concurrent.ForkJoinTask.helpQuiesce";
        assertThat(names(members()
                        .filter(member ->
                                member.isStatic() && ((Method) member.executable()).getReturnType() == void.class)
                        .filter(member -> Hazard.of(member).isEmpty()
                                && Treatment.of(member).isNone()
                                && !JdkState.mutatesFirstArgument(member))))
                .allMatch(name -> name.matches(harmless));
    }

    /** Reflection is the oracle: a class that a field may have, and that nothing undoes, must have no way to change. */
    @Test
    void everyClassThatTheStateMayHoldIsUndoneOrHasNoMutator() {
        Stream<JdkMember> mutators = CLASSES.stream()
                .filter(type -> !type.isInterface()
                        && !Modifier.isAbstract(type.getModifiers())
                        && JdkState.asField(type).isEmpty())
                .filter(type ->
                        JdkState.reversible(type).isEmpty() && Shape.of(type).adapter() == null)
                .filter(type -> Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                        .flatMap(level -> Arrays.stream(level.getDeclaredFields()))
                        .anyMatch(field -> !Modifier.isStatic(field.getModifiers())))
                .flatMap(type -> Arrays.stream(type.getMethods())
                        .filter(method ->
                                !Modifier.isStatic(method.getModifiers()) && method.getDeclaringClass() != Object.class)
                        .filter(method -> method.getReturnType() == void.class
                                || method.getName().matches("(set|add|put|remove|next)[A-Z]?.*"))
                        .map(method -> new JdkMember(type, method)))
                .filter(member -> Hazard.of(member).isEmpty());
        assertThat(names(mutators))
                .allMatch(name -> name.matches(
                        ".*\\.(setAccessible|deleteOnExit|getChars|getBytes|ifPresent.*|formatTo)|java.math.Big\\w+\\.\\w+|java.time.*\\.(addTo|nextTransition)"
                                + "|java.lang.Module\\.add\\w+|java.util.AbstractMap.SimpleImmutableEntry.setValue"));
    }

    /** Calls each such method that needs no argument, and sees whether the adapter saves something else afterwards. */
    @Test
    @SuppressWarnings("deprecation")
    void aMethodThatIsTakenOnlyToReadAnAdaptedObjectLeavesItAsItIs() throws Exception {
        List<Object> samples = List.of(
                new StringBuilder("ab"),
                new StringBuffer("ab"),
                new AtomicLong(3),
                new LongAdder(),
                new Date(5),
                new SplittableRandom(1),
                new StringJoiner(",").add("a"),
                new DecimalFormat("0.0"),
                new SimpleDateFormat("HH"),
                new IntSummaryStatistics(),
                new AtomicIntegerArray(2));
        int called = 0;
        for (Object sample : samples) {
            Adapter<Object> adapter = Shape.of(sample.getClass()).adapter();
            for (Method method : sample.getClass().getMethods()) {
                if (method.getParameterCount() == 0
                        && !Modifier.isStatic(method.getModifiers())
                        && method.getDeclaringClass() != Object.class
                        && method.canAccess(sample)
                        && !JdkState.mutatesReceiver(new JdkMember(sample.getClass(), method))) {
                    Object before = adapter.save(sample);
                    method.invoke(sample);
                    assertThat(adapter.save(sample)).as("after %s", method).isEqualTo(before);
                    called++;
                }
            }
        }
        assertThat(called).isGreaterThan(80);
    }
}
