package dev.rewind.experiments.spi;

import dev.rewind.experiments.Experiment;
import dev.rewind.experiments.internal.JavaSubject;
import dev.rewind.experiments.internal.ModelSubject;
import dev.rewind.model.spi.RunRecipe;
import java.io.IOException;
import java.util.List;
import java.util.Set;

/** The model of a sweep. Any thread may use it. */
public interface Subject {
    /** The subject that another node's {@link #recipe} describes. */
    static Subject of(List<String> recipe, ClassLoader loader) throws IOException {
        return recipe.size() == 1
                ? new JavaSubject(ClassChecksums.create(recipe.get(0), Experiment.class, loader))
                : new ModelSubject(RunRecipe.read(recipe, loader));
    }

    /** How another node gets this subject. */
    List<String> recipe();

    /** Where its code is from. */
    ClassLoader loader();

    /** A digest of the model and its settings. */
    String fingerprint();

    /** The classes that the user has written for it, which may have changed since a sweep was interrupted. */
    Set<Class<?>> ownClasses();

    /** Throws if the model lacks a parameter. */
    void require(String parameter);

    /** Whether the data files that a run read are as they are here and now. */
    boolean agreesWith(RunFinding finding);

    /** Makes a run. If the thread is interrupted meanwhile, the finding is worthless. */
    RunFinding run(SweepPoint point);
}
