package dev.rewind.model.spi;

import static java.util.Objects.requireNonNull;

import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.ModelException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A named object of a model. It is described by layers of XML: those of its class, then its own, then overrides. */
public final class MomlObject {
    /** What a node is. Entities and classes share their names; each other kind has its own. */
    public enum Kind {
        ENTITY,
        CLASS,
        PORT,
        RELATION,
        PROPERTY
    }

    private final Kind kind;
    private final @Nullable MomlObject parent;
    private final String name;
    public final List<XmlElement> layers = new ArrayList<>(1);
    /** The link and unlink elements, in order. */
    List<XmlElement> links = List.of();

    public String className = "";

    @Nullable
    public XmlElement setting;

    public int settingOrder;
    public boolean collected;

    private Map<String, MomlObject> entities = Map.of();
    private Map<String, MomlObject> ports = Map.of();
    private Map<String, MomlObject> relations = Map.of();
    private Map<String, MomlObject> properties = Map.of();

    public MomlObject(Kind kind, @Nullable MomlObject parent, String name) {
        this.kind = kind;
        this.parent = parent;
        this.name = name;
    }

    public Kind kind() {
        return kind;
    }

    public String name() {
        return name;
    }

    public @Nullable MomlObject parent() {
        return parent;
    }

    /** The built-in class that this node is of, behind all classes written in MoML; empty if it has none. */
    public String className() {
        return className;
    }

    /** The XML that describes this node, with what Rewind ignores. */
    public List<XmlElement> layers() {
        return layers;
    }

    /** The link and unlink elements of a composite, in order. */
    public List<XmlElement> links() {
        return links;
    }

    /** The value that the file last gives this property, or null. */
    public @Nullable String value() {
        return setting == null ? null : setting.attribute("value");
    }

    /** A number that is greater for a value that comes later in the file; 0 if there is no value. */
    public int settingOrder() {
        return settingOrder;
    }

    public String fullName() {
        return (parent == null ? "" : parent.fullName()) + "." + name;
    }

    /** Whether this is the other node, or lies inside it. */
    public boolean isWithin(MomlObject other) {
        return equals(other) || (parent != null && parent.isWithin(other));
    }

    /** The children of a kind by name, in file order. For entities, that includes classes. */
    public Map<String, MomlObject> children(Kind of) {
        return switch (of) {
            case ENTITY, CLASS -> entities;
            case PORT -> ports;
            case RELATION -> relations;
            case PROPERTY -> properties;
        };
    }

    /** The entities inside that run. */
    public List<MomlObject> instances() {
        return entities.values().stream()
                .filter(child -> child.kind == Kind.ENTITY)
                .toList();
    }

    public @Nullable MomlObject property(String key) {
        return properties.get(key);
    }

    /** Whether this is a property of a class that only serves an editor or another tool, with all that is in it. */
    public boolean isDecoration() {
        return kind == Kind.PROPERTY && Decorations.includes(className);
    }
    /** Adds a copy of this object and all that is in it at the end of a container, and tells of each pair of original and copy. */
    public MomlObject copy(MomlObject container, String copyName, BiConsumer<MomlObject, MomlObject> pairs) {
        MomlObject copy = container.open(kind, copyName);
        copy.layers.addAll(layers);
        copy.links = links;
        copy.className = className;
        copy.setting = setting;
        copy.settingOrder = settingOrder;
        pairs.accept(this, copy);
        Stream.of(properties, ports, relations, entities)
                .flatMap(children -> children.values().stream())
                .forEach(child -> child.copy(copy, child.name, pairs));
        return copy;
    }
    /** Whether a property such as {@code input} is present and not false. */
    public boolean isFlagged(String key) {
        MomlObject flag = properties.get(key);
        return flag != null
                ? !"false".equals(flag.value())
                : (key.equals("output") && className.equals("ptolemy.actor.PublisherPort"))
                        || (key.equals("input") && className.equals("ptolemy.actor.SubscriberPort"));
    }

    /** The child of this kind and name, which is made if there is none. */
    public MomlObject open(Kind of, String key) {
        MomlObject child = children(of).get(key);
        if (child == null) {
            child = new MomlObject(of, this, key);
            writable(of).put(key, child);
        }
        return child;
    }

    /** The node at a dotted path of entities from here, or from the top if it starts with a dot; or null. */
    public @Nullable MomlObject find(Kind of, String path) {
        if (path.startsWith(".")) {
            return parent != null
                    ? parent.find(of, path)
                    : path.startsWith(fullName() + ".") ? find(of, path.substring(name.length() + 2)) : null;
        }
        int dot = path.indexOf('.');
        if (dot < 0) {
            return children(of).get(path);
        }
        MomlObject next = entities.get(path.substring(0, dot));
        next = next == null && of == Kind.PROPERTY ? properties.get(path.substring(0, dot)) : next;
        return next == null ? null : next.find(of, path.substring(dot + 1));
    }

    /** The links, in a list that can change. Most nodes have none, and share an empty one. */
    public List<XmlElement> writableLinks() {
        if (links.isEmpty()) {
            links = new ArrayList<>();
        }
        return links;
    }

    public void empty() {
        entities = Map.of();
        relations = Map.of();
        links = List.of();
    }

    /** Forgets all that is inside, which can be collected again from the layers. */
    public void discard() {
        empty();
        collected = false;
        ports = Map.of();
        properties = Map.of();
    }

    public void remove() {
        requireNonNull(parent).writable(kind).remove(name);
    }

    private Map<String, MomlObject> writable(Kind of) {
        if (children(of).isEmpty()) {
            Map<String, MomlObject> map = new LinkedHashMap<>(4);
            switch (of) {
                case ENTITY, CLASS -> entities = map;
                case PORT -> ports = map;
                case RELATION -> relations = map;
                case PROPERTY -> properties = map;
            }
        }
        return children(of);
    }

    /** The element that best shows this node to a reader of the file. */
    public XmlElement place() {
        return setting != null
                ? setting
                : layers.isEmpty() ? requireNonNull(parent).place() : layers.get(layers.size() - 1);
    }

    /** A line that reads as a compiler's: file, line, severity, full name, cause. */
    public String report(String severity, String cause) {
        return place().file() + ":" + place().line() + ": " + severity + ": " + fullName() + ": " + cause;
    }

    public Fault fault(String cause) {
        return new Fault(report("error", cause)).of(fullName(), cause);
    }

    /** A failure as a fault of this node, unless it has a place already. */
    public Fault blame(RuntimeException failure) {
        if (failure instanceof Fault fault) {
            return fault;
        }
        if (failure instanceof ModelException || failure instanceof UncheckedIOException) {
            return new Fault(report("error", String.valueOf(failure.getMessage())), failure)
                    .of(fullName(), String.valueOf(failure.getMessage()));
        }
        String frame = Arrays.stream(failure.getStackTrace())
                .filter(each ->
                        each.getModuleName() == null && !each.getClassName().startsWith("dev.rewind.runtime."))
                .findFirst()
                .map(each -> " (" + each.getFileName() + ":" + each.getLineNumber() + ")")
                .orElse("");
        return new Fault(report("error", failure + frame), failure);
    }
}
