package dev.rewind.runtime.spi.concurrent;

import dev.rewind.runtime.internal.hashing.HashBins;
import dev.rewind.runtime.internal.snapshots.ConcurrentCursor;
import dev.rewind.runtime.internal.snapshots.ConcurrentTable;
import dev.rewind.runtime.internal.snapshots.ConcurrentView;
import dev.rewind.runtime.internal.snapshots.Snapshots;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A ConcurrentHashMap that is saved whole, once in each interval in which it changes. Its order depends on the length of
 * its table, which never shrinks, so it keeps its contents in another one, which a restore replaces. Its bulk
 * operations run on the calling thread, whatever their threshold.
 */
@SuppressWarnings({"NullAway", "JdkObsolete", "HashtableContains", "ReferenceEquality", "this-escape"
}) // As the JDK's class.
public class ReversibleConcurrentHashMap<K, V> extends ConcurrentHashMap<K, V> implements Snapshots.Whole {
    private static final long serialVersionUID = 1;
    private static final int DEFAULT_BINS = 16;

    private final int firstBins;
    private ConcurrentTable<K, V> table;

    /** What takes the place of the table's contents, if a restore has not been carried out yet. */
    private volatile Object @Nullable [] restored;

    public ReversibleConcurrentHashMap() {
        firstBins = DEFAULT_BINS;
        table = new ConcurrentTable<>(this, firstBins);
    }

    public ReversibleConcurrentHashMap(int capacity) {
        this(capacity, HashBins.DEFAULT_LOAD, 1);
    }

    public ReversibleConcurrentHashMap(int capacity, float loadFactor) {
        this(capacity, loadFactor, 1);
    }

    public ReversibleConcurrentHashMap(int capacity, float loadFactor, int threads) {
        super(capacity, loadFactor, threads);
        firstBins = (int) Math.max(2, 1.0 + Math.max(capacity, threads) / loadFactor);
        table = new ConcurrentTable<>(this, firstBins);
    }

    public ReversibleConcurrentHashMap(Map<? extends K, ? extends V> map) {
        this();
        table.putAll(map);
    }

    /** Keys and values in turn, and then the number of bins. */
    public Object[] save() {
        Object[] known = restored;
        if (known != null) {
            return known.clone();
        }
        List<Object> flat = new ArrayList<>();
        forEach((key, value) -> Collections.addAll(flat, key, value));
        flat.add(table.bins());
        return flat.toArray();
    }

    /** The keys are hashed at the next use: in the middle of a rollback their fields belong to different times. */
    public void restore(Object[] flat) {
        restored = flat;
    }

    private ConcurrentTable<K, V> table() {
        if (restored != null) {
            rebuild();
        }
        return table;
    }

    private synchronized void rebuild() {
        Object[] flat = restored;
        if (flat != null) {
            int bins = (Integer) flat[flat.length - 1];
            table = new ConcurrentTable<>(this, bins == 1 ? firstBins : bins);
            table.fill(flat);
            restored = null;
        }
    }

    @Override
    public Object emptyTwin(UnaryOperator<@Nullable Object> copier) {
        return new ReversibleConcurrentHashMap<K, V>(firstBins - 1, 1);
    }

    public Iterator<Map.Entry<K, V>> cursor() {
        return new ConcurrentCursor<>(this, table().steadily());
    }

    /** What transformed code gets for {@link #keySet()}; with a value, for {@link #keySet(Object)}. */
    public Set<K> keyView(@Nullable V mappedValue) {
        return new ConcurrentView.Keys<>(this, mappedValue);
    }

    /** For code that needs the JDK's own view. That cannot be wrapped, so asking for it counts as a change. */
    @Override
    public KeySetView<K, V> keySet() {
        Snapshots.touchUnlessFrozen(this);
        return table().keySet();
    }

    @Override
    public KeySetView<K, V> keySet(V mappedValue) {
        Snapshots.touchUnlessFrozen(this);
        return table().keySet(mappedValue);
    }

    @Override
    public Collection<V> values() {
        return new ConcurrentView.Values<>(this);
    }

    @Override
    public Set<Map.Entry<K, V>> entrySet() {
        return new ConcurrentView.Pairs<>(this);
    }

    @Override
    public int size() {
        return table().size();
    }

    @Override
    public boolean isEmpty() {
        return table().isEmpty();
    }

    @Override
    public V get(Object object) {
        return table().get(object);
    }

    @Override
    public boolean containsKey(Object object) {
        return table().containsKey(object);
    }

    @Override
    public boolean containsValue(Object object) {
        return table().containsValue(object);
    }

    @Override
    public V put(K key, V value) {
        return table().put(key, value);
    }

    @Override
    public void putAll(Map<? extends K, ? extends V> map) {
        table().putAll(map);
    }

    @Override
    public V remove(Object object) {
        return table().remove(object);
    }

    @Override
    public void clear() {
        table().clear();
    }

    @Override
    public int hashCode() {
        return table().hashCode();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        forEach((key, value) ->
                text.add((key == this ? "(this Map)" : key) + "=" + (value == this ? "(this Map)" : value)));
        return text.toString();
    }

    @Override
    public boolean equals(Object object) {
        return table().equals(object);
    }

    @Override
    public V putIfAbsent(K key, V value) {
        return table().putIfAbsent(key, value);
    }

    @Override
    public boolean remove(Object object1, Object object2) {
        return table().remove(object1, object2);
    }

    @Override
    public boolean replace(K key, V value1, V value2) {
        return table().replace(key, value1, value2);
    }

    @Override
    public V replace(K key, V value) {
        return table().replace(key, value);
    }

    @Override
    public V getOrDefault(Object object, V value) {
        return table().getOrDefault(object, value);
    }

    @Override
    public void forEach(BiConsumer<? super K, ? super V> action) {
        Objects.requireNonNull(action);
        cursor().forEachRemaining(entry -> action.accept(entry.getKey(), entry.getValue()));
    }

    @Override
    public void replaceAll(BiFunction<? super K, ? super V, ? extends V> function) {
        Objects.requireNonNull(function);
        forEach((key, value) -> replace(key, function.apply(key, value)));
    }

    @Override
    public V computeIfAbsent(K key, Function<? super K, ? extends V> function) {
        return table().computeIfAbsent(key, function);
    }

    @Override
    public V computeIfPresent(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return table().computeIfPresent(key, function);
    }

    @Override
    public V compute(K key, BiFunction<? super K, ? super V, ? extends V> function) {
        return table().compute(key, function);
    }

    @Override
    public V merge(K key, V value, BiFunction<? super V, ? super V, ? extends V> function) {
        return table().merge(key, value, function);
    }

    @Override
    public boolean contains(Object object) {
        return table().contains(object);
    }

    @Override
    public Enumeration<K> keys() {
        return Collections.enumeration(keyView(null));
    }

    @Override
    public Enumeration<V> elements() {
        return Collections.enumeration(values());
    }

    @Override
    public long mappingCount() {
        return table().mappingCount();
    }

    @Override
    public void forEach(long threshold, BiConsumer<? super K, ? super V> action) {
        forEach(action);
    }

    @Override
    public <U> void forEach(
            long threshold, BiFunction<? super K, ? super V, ? extends U> function, Consumer<? super U> action) {
        entrySet().stream()
                .<U>map(entry -> function.apply(entry.getKey(), entry.getValue()))
                .filter(Objects::nonNull)
                .forEach(action);
    }

    @Override
    public <U> U search(long threshold, BiFunction<? super K, ? super V, ? extends U> function) {
        return first(entrySet().stream().<U>map(entry -> function.apply(entry.getKey(), entry.getValue())));
    }

    @Override
    public <U> U reduce(
            long threshold,
            BiFunction<? super K, ? super V, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(entrySet().stream().<U>map(entry -> function.apply(entry.getKey(), entry.getValue())), reducer);
    }

    @Override
    public double reduceToDouble(
            long threshold,
            ToDoubleBiFunction<? super K, ? super V> function,
            double basis,
            DoubleBinaryOperator reducer) {
        return entrySet().stream()
                .mapToDouble(entry -> function.applyAsDouble(entry.getKey(), entry.getValue()))
                .reduce(basis, reducer);
    }

    @Override
    public long reduceToLong(
            long threshold, ToLongBiFunction<? super K, ? super V> function, long basis, LongBinaryOperator reducer) {
        return entrySet().stream()
                .mapToLong(entry -> function.applyAsLong(entry.getKey(), entry.getValue()))
                .reduce(basis, reducer);
    }

    @Override
    public int reduceToInt(
            long threshold, ToIntBiFunction<? super K, ? super V> function, int basis, IntBinaryOperator reducer) {
        return entrySet().stream()
                .mapToInt(entry -> function.applyAsInt(entry.getKey(), entry.getValue()))
                .reduce(basis, reducer);
    }

    @Override
    public void forEachKey(long threshold, Consumer<? super K> action) {
        keyView(null).forEach(action);
    }

    @Override
    public <U> void forEachKey(long threshold, Function<? super K, ? extends U> function, Consumer<? super U> action) {
        keyView(null).stream().<U>map(function).filter(Objects::nonNull).forEach(action);
    }

    @Override
    public <U> U searchKeys(long threshold, Function<? super K, ? extends U> function) {
        return first(keyView(null).stream().<U>map(function));
    }

    @Override
    public K reduceKeys(long threshold, BiFunction<? super K, ? super K, ? extends K> reducer) {
        return fold(keyView(null).stream(), reducer);
    }

    @Override
    public <U> U reduceKeys(
            long threshold,
            Function<? super K, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(keyView(null).stream().<U>map(function), reducer);
    }

    @Override
    public double reduceKeysToDouble(
            long threshold, ToDoubleFunction<? super K> function, double basis, DoubleBinaryOperator reducer) {
        return keyView(null).stream().mapToDouble(function).reduce(basis, reducer);
    }

    @Override
    public long reduceKeysToLong(
            long threshold, ToLongFunction<? super K> function, long basis, LongBinaryOperator reducer) {
        return keyView(null).stream().mapToLong(function).reduce(basis, reducer);
    }

    @Override
    public int reduceKeysToInt(
            long threshold, ToIntFunction<? super K> function, int basis, IntBinaryOperator reducer) {
        return keyView(null).stream().mapToInt(function).reduce(basis, reducer);
    }

    @Override
    public void forEachValue(long threshold, Consumer<? super V> action) {
        values().forEach(action);
    }

    @Override
    public <U> void forEachValue(
            long threshold, Function<? super V, ? extends U> function, Consumer<? super U> action) {
        values().stream().<U>map(function).filter(Objects::nonNull).forEach(action);
    }

    @Override
    public <U> U searchValues(long threshold, Function<? super V, ? extends U> function) {
        return first(values().stream().<U>map(function));
    }

    @Override
    public V reduceValues(long threshold, BiFunction<? super V, ? super V, ? extends V> reducer) {
        return fold(values().stream(), reducer);
    }

    @Override
    public <U> U reduceValues(
            long threshold,
            Function<? super V, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(values().stream().<U>map(function), reducer);
    }

    @Override
    public double reduceValuesToDouble(
            long threshold, ToDoubleFunction<? super V> function, double basis, DoubleBinaryOperator reducer) {
        return values().stream().mapToDouble(function).reduce(basis, reducer);
    }

    @Override
    public long reduceValuesToLong(
            long threshold, ToLongFunction<? super V> function, long basis, LongBinaryOperator reducer) {
        return values().stream().mapToLong(function).reduce(basis, reducer);
    }

    @Override
    public int reduceValuesToInt(
            long threshold, ToIntFunction<? super V> function, int basis, IntBinaryOperator reducer) {
        return values().stream().mapToInt(function).reduce(basis, reducer);
    }

    @Override
    public void forEachEntry(long threshold, Consumer<? super Map.Entry<K, V>> action) {
        entrySet().forEach(action);
    }

    @Override
    public <U> void forEachEntry(
            long threshold, Function<Map.Entry<K, V>, ? extends U> function, Consumer<? super U> action) {
        entrySet().stream().<U>map(function).filter(Objects::nonNull).forEach(action);
    }

    @Override
    public <U> U searchEntries(long threshold, Function<Map.Entry<K, V>, ? extends U> function) {
        return first(entrySet().stream().<U>map(function));
    }

    @Override
    public Map.Entry<K, V> reduceEntries(
            long threshold, BiFunction<Map.Entry<K, V>, Map.Entry<K, V>, ? extends Map.Entry<K, V>> reducer) {
        return fold(entrySet().stream(), reducer);
    }

    @Override
    public <U> U reduceEntries(
            long threshold,
            Function<Map.Entry<K, V>, ? extends U> function,
            BiFunction<? super U, ? super U, ? extends U> reducer) {
        return fold(entrySet().stream().<U>map(function), reducer);
    }

    @Override
    public double reduceEntriesToDouble(
            long threshold, ToDoubleFunction<Map.Entry<K, V>> function, double basis, DoubleBinaryOperator reducer) {
        return entrySet().stream().mapToDouble(function).reduce(basis, reducer);
    }

    @Override
    public long reduceEntriesToLong(
            long threshold, ToLongFunction<Map.Entry<K, V>> function, long basis, LongBinaryOperator reducer) {
        return entrySet().stream().mapToLong(function).reduce(basis, reducer);
    }

    @Override
    public int reduceEntriesToInt(
            long threshold, ToIntFunction<Map.Entry<K, V>> function, int basis, IntBinaryOperator reducer) {
        return entrySet().stream().mapToInt(function).reduce(basis, reducer);
    }

    private static <U> U first(Stream<U> results) {
        return results.filter(Objects::nonNull).findFirst().orElse(null);
    }

    /** Null stands for no result, from the reducer too. */
    private static <U> U fold(Stream<U> results, BiFunction<? super U, ? super U, ? extends U> reducer) {
        Objects.requireNonNull(reducer);
        return results.filter(Objects::nonNull)
                .reduce(null, (sum, next) -> sum == null ? next : reducer.apply(sum, next));
    }
}
