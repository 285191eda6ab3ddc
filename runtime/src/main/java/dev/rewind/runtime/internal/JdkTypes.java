package dev.rewind.runtime.internal;

import java.util.List;
import java.util.Set;

/** What the runtime knows of JDK classes, whose fields it cannot read. */
final class JdkTypes {
    private static final Set<String> IMMUTABLE = Set.of(
            "java.lang.String",
            "java.lang.Boolean",
            "java.lang.Byte",
            "java.lang.Character",
            "java.lang.Short",
            "java.lang.Integer",
            "java.lang.Long",
            "java.lang.Float",
            "java.lang.Double",
            "java.lang.Class",
            "java.lang.StackTraceElement",
            "java.lang.reflect.Method",
            "java.lang.reflect.Constructor",
            "java.lang.reflect.Field",
            "java.math.BigDecimal",
            "java.math.BigInteger",
            "java.math.MathContext",
            "java.io.File",
            "java.net.URI",
            "java.time.format.DateTimeFormatter",
            "java.util.Currency",
            "java.util.HexFormat",
            "java.util.Locale",
            "java.util.OptionalDouble",
            "java.util.OptionalInt",
            "java.util.OptionalLong",
            "java.util.UUID",
            "java.util.regex.Pattern",
            "java.util.Collections$EmptyList",
            "java.util.Collections$EmptySet",
            "java.util.Collections$EmptyMap",
            "java.util.Collections$UnmodifiableNavigableSet$EmptyNavigableSet",
            "java.util.Collections$UnmodifiableNavigableMap$EmptyNavigableMap");

    /** Immutable with all their subtypes. Loggers count: what they write is not state. */
    private static final Set<String> IMMUTABLE_FAMILIES = Set.of(
            "java.nio.file.Path",
            "java.nio.charset.Charset",
            "java.time.ZoneId",
            "java.time.temporal.TemporalAccessor",
            "java.time.temporal.TemporalAmount",
            "java.lang.System$Logger",
            "java.util.logging.Logger",
            "java.util.logging.Level",
            "org.slf4j.Logger",
            "org.apache.logging.log4j.Logger",
            "org.apache.commons.logging.Log");

    /** Immutable themselves, and show all that they hold through their public methods. */
    private static final List<String> CONTAINERS = List.of(
            "java.util.ImmutableCollections$List12",
            "java.util.ImmutableCollections$ListN",
            "java.util.ImmutableCollections$SubList",
            "java.util.ImmutableCollections$Set12",
            "java.util.ImmutableCollections$SetN",
            "java.util.ImmutableCollections$Map1",
            "java.util.ImmutableCollections$MapN",
            "java.util.Collections$SingletonList",
            "java.util.Collections$SingletonSet",
            "java.util.Collections$SingletonMap",
            "java.util.Collections$CopiesList",
            "java.util.KeyValueHolder",
            "java.util.AbstractMap$SimpleImmutableEntry",
            "java.util.Optional");

    private JdkTypes() {}

    static boolean isJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    static boolean isImmutable(Class<?> type) {
        return IMMUTABLE.contains(type.getName()) || IMMUTABLE_FAMILIES.contains(type.getName());
    }

    static boolean isImmutableFamily(Class<?> type) {
        return IMMUTABLE_FAMILIES.contains(type.getName());
    }

    static boolean isContainer(Class<?> type) {
        return CONTAINERS.contains(type.getName());
    }
}
