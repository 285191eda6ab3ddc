package dev.rewind.engine.internal.wire;

import java.io.File;
import java.math.MathContext;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The JDK's less common values, which are made again from a text or a few numbers. */
final class JdkValues {
    private JdkValues() {}

    static Stream<JdkFactory> factories() {
        return Stream.of(
                parsed(Period.class, Period::parse),
                parsed(Year.class, text -> Year.of(Integer.parseInt(text))),
                parsed(YearMonth.class, YearMonth::parse),
                parsed(MonthDay.class, MonthDay::parse),
                parsed(OffsetTime.class, OffsetTime::parse),
                parsed(OffsetDateTime.class, OffsetDateTime::parse),
                parsed(ZoneId.class, ZoneId::of),
                parsed(MathContext.class, MathContext::new),
                parsed(Currency.class, Currency::getInstance),
                parsed(Charset.class, Charset::forName),
                parsed(URI.class, URI::create),
                parsed(File.class, File::new),
                parsed(Path.class, Path::of)
                        .when(path -> ((Path) path).getFileSystem().equals(FileSystems.getDefault())),
                of(
                        ZonedDateTime.class,
                        time -> List.of(time.toInstant(), time.getZone()),
                        parts -> ((Instant) parts.get(0)).atZone((ZoneId) parts.get(1))),
                of(
                        Locale.class,
                        locale -> List.of(locale.toLanguageTag()),
                        parts -> Locale.forLanguageTag((String) parts.get(0))),
                of(InetAddress.class, JdkValues::nameAndBytes, JdkValues::address),
                of(
                        InetSocketAddress.class,
                        place -> List.of(
                                place.isUnresolved() ? place.getHostString() : place.getAddress(), place.getPort()),
                        parts -> parts.get(0) instanceof InetAddress host
                                ? new InetSocketAddress(host, (Integer) parts.get(1))
                                : InetSocketAddress.createUnresolved((String) parts.get(0), (Integer) parts.get(1))),
                // A flag that is set inside an expression shows in flags(), as if it had held from the start.
                of(
                                Pattern.class,
                                pattern -> List.of(pattern.pattern(), pattern.flags()),
                                parts -> Pattern.compile((String) parts.get(0), (Integer) parts.get(1)),
                                false)
                        .when(pattern -> !pattern.toString().matches("(?s).*\\(\\?[a-zA-Z-]+\\).*")));
    }

    /** Its text has the name, if it has one. Asking for that would look it up. */
    private static List<?> nameAndBytes(InetAddress address) {
        String text = address.toString();
        return List.of(text.substring(0, text.lastIndexOf('/')), HexFormat.of().formatHex(address.getAddress()));
    }

    private static InetAddress address(List<?> parts) {
        String name = (String) parts.get(0);
        try {
            return InetAddress.getByAddress(
                    name.isEmpty() ? null : name, HexFormat.of().parseHex((String) parts.get(1)));
        } catch (UnknownHostException wrongLength) {
            throw new IllegalArgumentException("it holds an address of the wrong length", wrongLength);
        }
    }

    private static <T> JdkFactory parsed(Class<T> type, Function<String, ?> parse) {
        return of(type, value -> List.of(value.toString()), parts -> parse.apply((String) parts.get(0)));
    }

    private static <T> JdkFactory of(Class<T> type, Function<T, List<?>> parts, Function<List<?>, ?> make) {
        return of(type, parts, make, true);
    }

    /** @param hasEquals whether it can be checked that a value comes back equal; one that does not has no factory */
    private static <T> JdkFactory of(
            Class<T> type, Function<T, List<?>> parts, Function<List<?>, ?> make, boolean hasEquals) {
        JdkFactory factory =
                new JdkFactory(type.getSimpleName(), type::isInstance, value -> parts.apply(type.cast(value)), make);
        return hasEquals ? factory.when(value -> comesBack(factory, value)) : factory;
    }

    private static boolean comesBack(JdkFactory factory, Object value) {
        try {
            Object back = factory.make().apply(factory.arguments().apply(value));
            return value.equals(back) && value.toString().equals(back.toString());
        } catch (IllegalArgumentException | DateTimeException unparsed) {
            return false;
        }
    }
}
