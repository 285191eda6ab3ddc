package dev.rewind.model.spi;

import dev.rewind.config.spi.XmlElement;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/** The parsed files of a model: the top element of each, those that are from jars, and those that are old. */
public record ParsedFiles(Map<Path, XmlElement> roots, Set<Path> packaged, Set<Path> old) {}
