package dev.rewind.runtime.spi;

import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.internal.adapters.Adapters;
import dev.rewind.runtime.internal.adapters.FormatSettings;
import dev.rewind.runtime.internal.adapters.RawFields;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What the runtime knows of JDK classes, whose fields it cannot read. A class with fields that is not named here, and
 * has no adapter or reversible subclass, is refused.
 */
public final class JdkTypes {
    /** These classes are immutable, and so are the JDK's own subclasses of them. A program's subclass need not be. */
    private static final Set<String> VALUES = names(
            "java.lang: String Boolean Byte Character Short Integer Long Float Double Class StackTraceElement Module"
                    + " Package Runtime$Version Character$Subset",
            "java.lang.reflect: Method Constructor Field",
            "java.lang.invoke: MethodType",
            "java.math: BigDecimal BigInteger MathContext",
            "java.io: File",
            "java.net: URI URL InetAddress InetSocketAddress UnixDomainSocketAddress",
            "java.nio: ByteOrder",
            "java.nio.charset: Charset",
            "java.nio.file: Path",
            "java.nio.file.attribute: FileTime",
            "java.time: ZoneId Clock$FixedClock",
            "java.time.chrono: Chronology",
            "java.time.format: DateTimeFormatter DecimalStyle",
            "java.time.temporal: TemporalAccessor TemporalAmount TemporalField ValueRange WeekFields",
            "java.time.zone: ZoneRules ZoneOffsetTransition ZoneOffsetTransitionRule",
            "java.util: Base64$Encoder Base64$Decoder Currency HexFormat Locale OptionalDouble OptionalInt OptionalLong"
                    + " UUID Collections$EmptyList Collections$EmptySet Collections$EmptyMap"
                    + " Collections$UnmodifiableNavigableSet$EmptyNavigableSet"
                    + " Collections$UnmodifiableNavigableMap$EmptyNavigableMap",
            "java.util.concurrent.atomic: AtomicIntegerFieldUpdater AtomicLongFieldUpdater AtomicReferenceFieldUpdater",
            "java.util.logging: Level",
            "java.util.random: RandomGeneratorFactory",
            "java.util.regex: Pattern Matcher$ImmutableMatchResult",
            "java.awt: Color Font BasicStroke");

    /** Open classes that programs do not extend with state, so that a field of one needs no barrier for its value. */
    private static final Set<String> ONLY_VALUES = names(
            "java.math: BigDecimal BigInteger",
            "java.time: ZoneId",
            "java.nio.charset: Charset",
            "java.net: InetAddress");

    /** What is written to a logger is output, and not state. */
    private static final Set<String> LOGGERS = names(
            "java.lang: System$Logger",
            "java.util.logging: Logger",
            "org.slf4j: Logger Marker",
            "org.apache.logging.log4j: Logger Level Marker",
            "org.apache.commons.logging: Log");

    /** A library takes and frees these within one call, so that they hold nothing at a checkpoint. */
    private static final Set<String> LOCKS = names("java.util.concurrent.locks: ReentrantLock ReentrantReadWriteLock"
            + " ReentrantReadWriteLock$ReadLock ReentrantReadWriteLock$WriteLock");

    /** Immutable themselves, and show all that they hold through their public methods. */
    private static final Set<String> CONTAINERS = names(
            "java.util: ImmutableCollections$List12 ImmutableCollections$ListN"
                    + " ImmutableCollections$SubList ImmutableCollections$Set12 ImmutableCollections$SetN"
                    + " ImmutableCollections$Map1 ImmutableCollections$MapN Collections$SingletonList Collections$SingletonSet"
                    + " Collections$SingletonMap Collections$CopiesList KeyValueHolder AbstractMap$SimpleImmutableEntry Optional");

    private JdkTypes() {}

    /** Each line is a package, a colon, and classes in it. */
    public static Set<String> names(String... lines) {
        return Arrays.stream(lines)
                .map(line -> line.split(": ", 2))
                .flatMap(parts -> Arrays.stream(parts[1].split(" ", -1)).map(name -> parts[0] + "." + name))
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Whether a class is the JDK's own. Some of its modules belong to the application's class loader. */
    public static boolean isJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null
                || loader == ClassLoader.getPlatformClassLoader()
                || "jdk.random".equals(type.getModule().getName());
    }

    /** Whether a class is one of the runtime's stand-ins, or a part of one. */
    static boolean isRuntimes(Class<?> type) {
        Class<?> element = type.isArray() ? type.getComponentType() : type;
        return element.getName().startsWith(Checkpoint.class.getPackageName() + ".")
                && !element.getPackageName().equals(Checkpoint.class.getPackageName());
    }

    /** Whether it is the JDK's own, and no object of just this class ever changes. */
    public static boolean isValue(Class<?> type) {
        return isJdk(type) && descendsFrom(type, VALUES);
    }

    /** Whether no object of this JDK type or of a subtype ever changes, as far as any result shows. */
    public static boolean hasOnlyValues(Class<?> type) {
        return Enum.class.isAssignableFrom(type)
                || isLogger(type)
                || ONLY_VALUES.contains(type.getName())
                || (Modifier.isFinal(type.getModifiers()) && isValue(type));
    }

    /** Whether a class, by its binary name, is a logger or one of the constants that a logger takes. */
    public static boolean isLogger(String name) {
        return LOGGERS.contains(name);
    }

    static boolean isLogger(Class<?> type) {
        return descendsFrom(type, LOGGERS);
    }

    static boolean isLock(Class<?> type) {
        return LOCKS.contains(type.getName());
    }

    static boolean isContainer(Class<?> type) {
        return CONTAINERS.contains(type.getName());
    }

    private static boolean descendsFrom(@Nullable Class<?> type, Set<String> names) {
        return type != null
                && (names.contains(type.getName())
                        || descendsFrom(type.getSuperclass(), names)
                        || Arrays.stream(type.getInterfaces()).anyMatch(parent -> descendsFrom(parent, names)));
    }

    /** Whether it is a class that has an adapter, or an abstract class that stands for some which have. */
    public static boolean mayBeAdapted(Class<?> type) {
        return Adapters.mayBeAdapted(type);
    }

    /** Whether a class, by its binary name, has an adapter and public fields, which are written without a call. */
    public static boolean hasPublicFields(String name) {
        return Adapters.hasPublicFields(name);
    }

    /** Whether a rollback undoes what a formatter's method of this name changes, or lets its caller change. */
    public static boolean undoesFormatSetting(String method) {
        return FormatSettings.undoes(method);
    }

    /** Why this JVM lets no engine save objects of a class, if it does not. */
    public static @Nullable String whyDenied(Class<?> type) {
        return RawFields.DENIED && Adapters.needsRawFields(type) && !RawFields.canSave(type)
                ? RawFields.problem(type)
                : null;
    }
}
