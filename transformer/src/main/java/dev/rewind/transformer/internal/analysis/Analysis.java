package dev.rewind.transformer.internal.analysis;

import java.util.Set;
import javax.lang.model.element.Element;

/**
 * What the analysis of all the sources has found, for the rewriter of each.
 *
 * @param setUp the static fields that code around the run sets or fills
 * @param readInEvents the static fields that code which may run in an event reads
 */
public record Analysis(
        StateModel model, SourcePhases phases, LazyGetters getters, Set<Element> setUp, Set<Element> readInEvents) {}
