package dev.rewind.model.spi;

import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A model whose actors have been constructed, as those who report on it see it. */
public interface LoadedModel {
    /** The top of its tree. */
    MomlObject root();
    /** The version of Ptolemy II that it follows. */
    PtolemyVersion version();
    /** Every actor at any depth, in file order. */
    List<? extends LoadedActor> actors();
    /** The actors that are tests, each with the number of tokens that it compared. */
    Map<? extends LoadedActor, Long> tests();
    /** The value of a property; none if it is no parameter, is empty, or is broken. */
    Optional<Token> valueOf(@Nullable MomlObject property);
    /** The text that gives a named parameter a string as its value, given that string as an expression. Throws if there is no such parameter. */
    String spell(String parameter, String quoted);
    /** Throws if a user cannot set a parameter by this name. */
    void requireParameter(String name);
    /** Whether anything drew on the run's seed. */
    boolean isSeedUsed();
    /** The digest of each data file that was read, by the name that the model gave it. */
    Map<String, String> filesRead();
    /** Whether a data file has this digest here, or is unreadable here too. */
    boolean fileMatches(String name, String digest);
}
