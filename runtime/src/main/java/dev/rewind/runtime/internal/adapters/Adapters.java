package dev.rewind.runtime.internal.adapters;

import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.JdkTypes;
import dev.rewind.runtime.spi.Shape;
import java.text.DecimalFormat;
import java.text.MessageFormat;
import java.text.SimpleDateFormat;
import java.util.Date;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The JDK classes that are saved and restored from outside, because they or their methods are final. */
@SuppressWarnings("JdkObsolete") // Models may use StringBuffer.
public final class Adapters {
    /** By name, so that the runtime needs no desktop module. */
    private static final Set<String> GEOMETRY = JdkTypes.names(
            "java.awt: Point Dimension Rectangle",
            "java.awt.geom: Point2D$Double Point2D$Float Line2D$Double Line2D$Float Rectangle2D$Double Rectangle2D$Float"
                    + " Ellipse2D$Double Ellipse2D$Float");

    private static final Set<String> ABSTRACT = JdkTypes.names(
            "java.text: Format NumberFormat DateFormat",
            "java.awt.geom: Point2D Dimension2D Line2D RectangularShape Rectangle2D Ellipse2D");

    private static final Map<Class<?>, Adapter<?>> ALL = new HashMap<>();

    static {
        value(
                StringBuilder.class,
                StringBuilder::toString,
                (text, saved) -> text.replace(0, text.length(), saved),
                StringBuilder::new);
        value(
                StringBuffer.class,
                StringBuffer::toString,
                (text, saved) -> text.replace(0, text.length(), saved),
                StringBuffer::new);
        value(AtomicBoolean.class, AtomicBoolean::get, AtomicBoolean::set, AtomicBoolean::new);
        value(AtomicInteger.class, AtomicInteger::get, AtomicInteger::set, AtomicInteger::new);
        value(AtomicLong.class, AtomicLong::get, AtomicLong::set, AtomicLong::new);
        value(
                AtomicIntegerArray.class,
                array -> IntStream.range(0, array.length()).map(array::get).toArray(),
                (array, saved) -> IntStream.range(0, saved.length).forEach(i -> array.set(i, saved[i])),
                AtomicIntegerArray::new);
        value(
                AtomicLongArray.class,
                array ->
                        IntStream.range(0, array.length()).mapToLong(array::get).toArray(),
                (array, saved) -> IntStream.range(0, saved.length).forEach(i -> array.set(i, saved[i])),
                AtomicLongArray::new);
        value(LongAdder.class, LongAdder::sum, Adapters::set, sum -> set(new LongAdder(), sum));
        value(DoubleAdder.class, DoubleAdder::sum, Adapters::set, sum -> set(new DoubleAdder(), sum));
        value(Date.class, Date::getTime, Date::setTime, Date::new);
        ALL.put(DecimalFormat.class, FormatSettings.DECIMAL);
        ALL.put(SimpleDateFormat.class, FormatSettings.DATE);
        ALL.put(MessageFormat.class, FormatSettings.MESSAGE);
        ALL.put(SplittableRandom.class, sealed(SplittableRandom.class, () -> new SplittableRandom(0)));
        ALL.put(IntSummaryStatistics.class, sealed(IntSummaryStatistics.class, IntSummaryStatistics::new));
        ALL.put(LongSummaryStatistics.class, sealed(LongSummaryStatistics.class, LongSummaryStatistics::new));
        ALL.put(DoubleSummaryStatistics.class, sealed(DoubleSummaryStatistics.class, DoubleSummaryStatistics::new));
        ALL.put(StringJoiner.class, sealed(StringJoiner.class, () -> new StringJoiner("")));
        ALL.put(AtomicReference.class, new Reference());
        ALL.put(AtomicReferenceArray.class, new References());
        ALL.put(EnumSet.class, new Enums<Thread.State>());
    }

    private Adapters() {}

    /** The adapter for exactly this JDK class, if it has one. */
    public static @Nullable Adapter<?> forClass(Class<?> type) {
        if (Throwable.class.isAssignableFrom(type)) {
            return Throwables.ADAPTER;
        } else if (isModernGenerator(type)) {
            return sealed(
                    type, () -> RandomGeneratorFactory.of(type.getSimpleName()).create(0));
        } else if (GEOMETRY.contains(type.getName())) {
            return publicFields(type);
        }
        return ALL.get(EnumSet.class.isAssignableFrom(type) ? EnumSet.class : type);
    }

    /** Whether it is a class that has an adapter, or an abstract class of the JDK's that stands for some which have. */
    public static boolean mayBeAdapted(Class<?> type) {
        return (!Throwable.class.isAssignableFrom(type) && forClass(type) != null) || ABSTRACT.contains(type.getName());
    }

    /** Whether it is a shape of {@code java.awt}, whose fields are public. */
    public static boolean hasPublicFields(String className) {
        return GEOMETRY.contains(className);
    }

    /** Whether objects of a class are saved through {@link RawFields}. */
    public static boolean needsRawFields(Class<?> type) {
        return Shape.of(type).adapter() instanceof Value<?, ?> adapter && adapter.raw();
    }

    /** The algorithms of {@link RandomGeneratorFactory} keep all their state in numbers. */
    private static boolean isModernGenerator(Class<?> type) {
        return RandomGenerator.class.isAssignableFrom(type)
                && List.of("jdk.random", "jdk.internal.random").contains(type.getPackageName());
    }

    private static Adapter<Object> publicFields(Class<?> type) {
        RawFields fields = new RawFields(type, field -> true);
        Supplier<Object> blank = () -> {
            try {
                return type.getConstructor().newInstance();
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(type + " has no public constructor without arguments", e);
            }
        };
        return new Value<Object, @Nullable Object[]>(
                fields::read, fields::write, saved -> fields.write(blank.get(), saved), false);
    }

    /** The classes that have one. */
    public static Set<Class<?>> classes() {
        return Set.copyOf(ALL.keySet());
    }

    private static <T, S> void value(Class<T> type, Function<T, S> get, BiConsumer<T, S> set, Function<S, T> make) {
        ALL.put(type, new Value<>(get, set, make, false));
    }

    /** An inner object, such as the one that serves a SplittableRandom's streams, belongs to its own outer object. */
    private static Adapter<Object> sealed(Class<?> type, Supplier<Object> blank) {
        RawFields fields = new RawFields(type, field -> field.getType().getEnclosingClass() != type);
        return new Value<Object, @Nullable Object[]>(
                fields::read, fields::write, saved -> fields.write(blank.get(), saved), true);
    }

    private static LongAdder set(LongAdder adder, long sum) {
        adder.reset();
        adder.add(sum);
        return adder;
    }

    private static DoubleAdder set(DoubleAdder adder, double sum) {
        adder.reset();
        adder.add(sum);
        return adder;
    }

    /** For a class that holds no references. */
    private record Value<T, S>(Function<T, S> get, BiConsumer<T, S> set, Function<S, T> make, boolean raw)
            implements Adapter<T> {
        @Override
        public Object save(T object) {
            return get.apply(object);
        }

        @Override
        @SuppressWarnings("unchecked") // It came from save.
        public void restore(T object, @Nullable Object saved) {
            set.accept(object, (S) Objects.requireNonNull(saved));
        }

        @Override
        public T copy(T object, UnaryOperator<@Nullable Object> copier) {
            return make.apply(get.apply(object));
        }
    }

    private static final class Enums<E extends Enum<E>> implements Adapter<EnumSet<E>> {
        @Override
        public Object save(EnumSet<E> set) {
            return set.clone();
        }

        @Override
        @SuppressWarnings("unchecked") // It came from save.
        public void restore(EnumSet<E> set, @Nullable Object saved) {
            set.clear();
            set.addAll((EnumSet<E>) Objects.requireNonNull(saved));
        }

        @Override
        public EnumSet<E> copy(EnumSet<E> set, UnaryOperator<@Nullable Object> copier) {
            return set.clone();
        }
    }

    private static final class Reference implements Adapter<AtomicReference<@Nullable Object>> {
        @Override
        public @Nullable Object save(AtomicReference<@Nullable Object> reference) {
            return reference.get();
        }

        @Override
        public void restore(AtomicReference<@Nullable Object> reference, @Nullable Object saved) {
            reference.set(saved);
        }

        @Override
        public AtomicReference<@Nullable Object> copy(
                AtomicReference<@Nullable Object> reference, UnaryOperator<@Nullable Object> copier) {
            return new AtomicReference<>(copier.apply(reference.get()));
        }

        @Override
        public void reach(AtomicReference<@Nullable Object> reference, Consumer<Object> visitor) {
            Object held = reference.get();
            if (held != null) {
                visitor.accept(held);
            }
        }
    }

    private static final class References implements Adapter<AtomicReferenceArray<@Nullable Object>> {
        @Override
        public @Nullable Object[] save(AtomicReferenceArray<@Nullable Object> array) {
            @Nullable Object[] saved = new Object[array.length()];
            for (int i = 0; i < saved.length; i++) {
                saved[i] = array.get(i);
            }
            return saved;
        }

        @Override
        public void restore(AtomicReferenceArray<@Nullable Object> array, @Nullable Object saved) {
            Object[] elements = (Object[]) Objects.requireNonNull(saved);
            for (int i = 0; i < elements.length; i++) {
                array.set(i, elements[i]);
            }
        }

        @Override
        public AtomicReferenceArray<@Nullable Object> copy(
                AtomicReferenceArray<@Nullable Object> array, UnaryOperator<@Nullable Object> copier) {
            AtomicReferenceArray<@Nullable Object> copy = new AtomicReferenceArray<>(array.length());
            for (int i = 0; i < array.length(); i++) {
                copy.set(i, copier.apply(array.get(i)));
            }
            return copy;
        }

        @Override
        public void reach(AtomicReferenceArray<@Nullable Object> array, Consumer<Object> visitor) {
            for (Object held : save(array)) {
                if (held != null) {
                    visitor.accept(held);
                }
            }
        }
    }
}
