package dev.rewind.engine.internal.plain;

import dev.rewind.engine.LogicalProcess;
import dev.rewind.engine.Population;
import dev.rewind.engine.spi.Gathering;
import dev.rewind.engine.spi.Kernel;
import dev.rewind.engine.spi.KernelProcess;
import dev.rewind.engine.spi.ProcessSource;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** A group whose processes a function makes. */
record MadeGroup<M extends @Nullable Object, P extends LogicalProcess<M>>(
        Group<M> group, IntFunction<P> function, long seed, Kernel kernel) implements ProcessSource, Population<P> {
    @Override
    public KernelProcess make(int id) {
        Group.Member<M> address = group.get(id - group.first);
        P logic = function.apply(address.index());
        return new PlainProcess<>(
                address, Objects.requireNonNull(logic, () -> "the function made no process for " + address), seed);
    }

    @Override
    public KernelProcess proxy(int id) {
        return new PlainProcess<M>(group.get(id - group.first), (context, message) -> {}, seed);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The state is a P, and the consumer gets what the function gave.
    public <R extends @Nullable Object> void gather(Function<? super P, R> result, ObjIntConsumer<? super R> consumer) {
        kernel.gather(new Gathering(
                group.first,
                group.size(),
                state -> result.apply((P) state),
                (value, index) -> consumer.accept((R) value, index)));
    }
}
