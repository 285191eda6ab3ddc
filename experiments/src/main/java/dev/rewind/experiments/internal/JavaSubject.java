package dev.rewind.experiments.internal;

import dev.rewind.engine.SimulationException;
import dev.rewind.experiments.Experiment;
import dev.rewind.experiments.spi.ClassChecksums;
import dev.rewind.experiments.spi.RunFinding;
import dev.rewind.experiments.spi.Subject;
import dev.rewind.experiments.spi.SweepPoint;
import dev.rewind.model.ModelException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A model in plain Java. */
public record JavaSubject(Experiment experiment) implements Subject {
    @Override
    public List<String> recipe() {
        ClassChecksums.requireCreatable(experiment.getClass());
        if (hasFields(experiment.getClass())) {
            throw new IllegalArgumentException(experiment.getClass().getName()
                    + " has fields, whose values other nodes would not get. Make them constants or parameters.");
        }
        return List.of(experiment.getClass().getName());
    }

    /** The owner and the marks that the transformer adds do not count. */
    private static boolean hasFields(Class<?> type) {
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && !field.getName().matches("\\$(CHECKPOINT|STAMP.*)")) {
                return true;
            }
        }
        return type.getSuperclass() != null && hasFields(type.getSuperclass());
    }

    @Override
    public ClassLoader loader() {
        return experiment.getClass().getClassLoader();
    }

    @Override
    public String fingerprint() {
        Class<?> type = experiment.getClass();
        return (type.isHidden() ? type.getNestHost() : type).getName();
    }

    @Override
    public Set<Class<?>> ownClasses() {
        return Set.of(experiment.getClass());
    }

    @Override
    public void require(String parameter) {
        // Only the experiment knows which it reads.
    }

    @Override
    public boolean agreesWith(RunFinding finding) {
        return true;
    }

    @Override
    public RunFinding run(SweepPoint point) {
        try {
            return new RunFinding("", "", false, new TreeMap<>(Map.copyOf(experiment.run(point))), Map.of());
        } catch (SimulationException | ModelException failure) {
            return RunFinding.failure(String.valueOf(failure.getMessage()), Map.of());
        } catch (RuntimeException | AssertionError | StackOverflowError failure) {
            return RunFinding.failure(failure.toString(), Map.of());
        }
    }
}
