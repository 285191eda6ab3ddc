package dev.rewind.engine.internal.wire;

import dev.rewind.runtime.spi.collections.ReversibleEnumMap;
import dev.rewind.runtime.spi.concurrent.ReversibleArrayBlockingQueue;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentHashMap;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentLinkedDeque;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentLinkedQueue;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentSkipListMap;
import dev.rewind.runtime.spi.concurrent.ReversibleConcurrentSkipListSet;
import dev.rewind.runtime.spi.concurrent.ReversibleCopyOnWriteArrayList;
import dev.rewind.runtime.spi.concurrent.ReversibleCopyOnWriteArraySet;
import dev.rewind.runtime.spi.concurrent.ReversibleLinkedBlockingDeque;
import dev.rewind.runtime.spi.concurrent.ReversibleLinkedBlockingQueue;
import dev.rewind.runtime.spi.concurrent.ReversibleLinkedTransferQueue;
import dev.rewind.runtime.spi.concurrent.ReversiblePriorityBlockingQueue;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The collections that keep the JDK's storage. A factory makes an empty one with the same settings, for its adapter to fill. */
final class JdkContainers {
    private JdkContainers() {}

    static Stream<JdkFactory> factories() {
        Function<Object, ?> keyType = JdkHolders.argumentOf(new EnumMap<>(Thread.State.class), Thread.State.class);
        return Stream.of(
                plain(ReversibleConcurrentLinkedDeque::new),
                plain(ReversibleConcurrentLinkedQueue::new),
                plain(ReversibleCopyOnWriteArrayList::new),
                plain(ReversibleCopyOnWriteArraySet::new),
                plain(ReversibleLinkedTransferQueue::new),
                bounded(ReversibleArrayBlockingQueue::new),
                bounded(ReversibleLinkedBlockingDeque::new),
                bounded(ReversibleLinkedBlockingQueue::new),
                sorted(map -> ((SortedMap<?, ?>) map).comparator(), ReversibleConcurrentSkipListMap::new),
                sorted(set -> ((SortedSet<?>) set).comparator(), ReversibleConcurrentSkipListSet::new),
                sorted(
                        queue -> ((PriorityBlockingQueue<?>) queue).comparator(),
                        order -> new ReversiblePriorityBlockingQueue<>(1, order)),
                withSetting(
                        JdkContainers::firstBins, 2, bins -> new ReversibleConcurrentHashMap<>((Integer) bins - 1, 1)),
                withSetting(keyType == null ? map -> null : keyType, Thread.State.class, JdkContainers::enumMap)
                        .when(map -> keyType != null));
    }

    private static JdkFactory plain(Supplier<Object> constructor) {
        return of(constructor.get(), container -> List.of(), settings -> constructor.get());
    }

    private static JdkFactory bounded(IntFunction<Object> constructor) {
        return withSetting(
                queue -> ((BlockingQueue<?>) queue).size() + ((BlockingQueue<?>) queue).remainingCapacity(),
                1,
                capacity -> constructor.apply((Integer) capacity));
    }

    @SuppressWarnings("unchecked") // Any comparator will do until there are elements.
    private static JdkFactory sorted(Function<Object, ?> order, Function<Comparator<Object>, Object> constructor) {
        return withSetting(order, Collections.reverseOrder(), given -> constructor.apply((Comparator<Object>) given));
    }

    private static JdkFactory withSetting(
            Function<Object, ?> setting, Object sample, Function<Object, Object> constructor) {
        return of(
                constructor.apply(sample),
                container -> Collections.singletonList(setting.apply(container)),
                settings -> constructor.apply(settings.get(0)));
    }

    /** It is named as the JDK's class is. */
    private static JdkFactory of(Object sample, Function<Object, List<?>> settings, Function<List<?>, ?> make) {
        Class<?> type = sample.getClass();
        return new JdkFactory(
                type.getSuperclass().getSimpleName(), object -> object.getClass() == type, settings, make);
    }

    /** The length of a map's first table, which decides its order. It shows once a twin has an entry. */
    @SuppressWarnings("unchecked") // The twin is empty.
    private static Object firstBins(Object map) {
        ReversibleConcurrentHashMap<Object, Object> twin = (ReversibleConcurrentHashMap<Object, Object>)
                ((ReversibleConcurrentHashMap<?, ?>) map).emptyTwin(part -> part);
        twin.put(0, 0);
        Object[] saved = twin.save();
        return saved[saved.length - 1];
    }

    @SuppressWarnings("unchecked") // Any enum will do, and EnumMap checks that it is one.
    private static <E extends Enum<E>> Object enumMap(Object keyType) {
        return new ReversibleEnumMap<E, Object>((Class<E>) keyType);
    }
}
