package dev.rewind.model.internal.moml;

import dev.rewind.config.InputException;
import dev.rewind.config.spi.XmlElement;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.spi.ModelFolders;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.MomlObject.Kind;
import dev.rewind.model.spi.ParsedFiles;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Reads a model's file, and those of its classes, into a tree of nodes. */
public final class MomlReader {

    private static final int MAX_DEPTH = 200;
    private static final int MAX_NODES = 2_000_000;
    private static final int MAX_ELEMENTS = 5_000_000;
    /** Past this many objects, the rest are only counted at first, so that a refusal needs little memory. */
    private static final int TRUSTED_NODES = 300_000;

    private final MomlFiles sources;
    private final Predicate<String> builtIn;
    private int settings;
    private int nodes;
    private int elements;
    private int trusted = TRUSTED_NODES;
    private boolean whole;
    private final @Nullable PtolemyVersion chosen;
    private @Nullable VersionSigns signs;

    /** A reader that seeks, in the folders and then on the class path, each class that is neither built in nor defined in the model. */
    public MomlReader(
            ModelFolders folders, ClassLoader loader, Predicate<String> builtIn, @Nullable PtolemyVersion chosen) {
        this.chosen = chosen;
        this.sources = new MomlFiles(folders, loader);
        this.builtIn = builtIn;
    }

    /** What the model's file shows of its version. */
    public VersionSigns signs() {
        if (signs == null) {
            signs = new VersionSigns(sources.model());
        }
        return signs;
    }
    /** The version that was chosen, or else that of the file. */
    public PtolemyVersion version() {
        return chosen != null ? chosen : signs().version();
    }

    /** As {@link #read}, with what only a drawing needs: icons, notes and definitions.  */
    public MomlObject readWhole() {
        whole = true;
        return read();
    }

    /** The top of the tree. A class that cannot be found stays as the class name of its instance. */
    public MomlObject read() {
        XmlElement root = sources.model();
        if (!root.name().equals("entity")
                && !root.name().equals("model")
                && !root.name().equals("class")) {
            throw new InputException(
                    root.file(), root.line(), "a model starts with <entity>, and this file with <" + root.name() + ">");
        }
        MomlObject top = tree(root);
        if (nodes <= trusted) {
            return top;
        }
        top.discard();
        trusted = MAX_NODES;
        return tree(root);
    }

    private MomlObject tree(XmlElement root) {
        nodes = 0;
        elements = 0;
        MomlObject top = new MomlObject(Kind.ENTITY, null, root.attributes().getOrDefault("name", ""));
        top.layers.add(root);
        expand(top, 0);
        return top;
    }

    /** The files that have been read. */
    public ParsedFiles files() {
        return sources.shelf();
    }

    /** Takes these files as another reader found them, and does not open them. */
    public void reuse(ParsedFiles shelf) {
        sources.reuse(shelf);
    }

    /** Whether an element is from a file of Ptolemy II before 7.2, when relations had a width of 1 by default. */
    public boolean isOld(XmlElement element) {
        return sources.isOld(element);
    }

    private void expand(MomlObject node, int depth) {
        if (depth > MAX_DEPTH || ++nodes > MAX_NODES) {
            XmlElement place = node.place();
            throw new InputException(
                    place.file(),
                    place.line(),
                    "at " + node.name()
                            + (depth > MAX_DEPTH
                                    ? ", the model is nested deeper than the limit of " + MAX_DEPTH
                                            + "; does a class contain itself?"
                                    : ", the model has more objects than the limit of " + MAX_NODES
                                            + "; use fewer instances of its classes"));
        }
        collect(node);
        for (Kind kind : List.of(Kind.PROPERTY, Kind.PORT, Kind.RELATION, Kind.ENTITY)) {
            for (MomlObject child : node.children(kind).values()) {
                if (whole || (child.kind() != Kind.CLASS && !isDecoration(child))) {
                    expand(child, depth + 1);
                }
            }
        }
        if (nodes > trusted && depth > 0 && node.kind() != Kind.CLASS) {
            node.discard();
        }
    }

    private static boolean isDecoration(MomlObject node) {
        String type = node.layers.get(0).attributes().getOrDefault("class", "");
        if (node.kind() == Kind.PROPERTY) {
            node.className = type;
        }
        return node.isDecoration();
    }

    /** Finds a node's class, and sorts the elements of all its layers into its children. */
    private void collect(MomlObject node) {
        if (node.collected) {
            return;
        }
        node.collected = true;
        List<XmlElement> all = new ArrayList<>();
        node.className = inherit(node, node.layers.get(0), all, 0);
        boolean sealed = !all.isEmpty() && sources.isPackaged(all.get(all.size() - 1));
        if (sealed && !whole) {
            refuseInnerChanges(node);
        }
        all.addAll(node.layers);
        if (!whole) {
            Containers.implicitParts(node).forEach(part -> sort(node, part, 0));
        }
        for (XmlElement layer : all) {
            if (layer.attribute("value") != null) {
                node.setting = layer;
                node.settingOrder = ++settings;
            }
            for (XmlElement element : layer.children()) {
                if (!sealed
                        || sources.isPackaged(layer)
                        || !Set.of("entity", "relation").contains(element.name())) {
                    sort(node, element, 0);
                }
            }
        }
        if (node.kind() == Kind.ENTITY && builtIn.test(node.className) && Containers.roleOf(node) == null) {
            // Ptolemy II builds some actors out of others, and saves those with them.
            node.empty();
        }
    }

    /** Adds the layers of the class that an element names, and returns the built-in class behind it. */
    private String inherit(MomlObject node, XmlElement element, List<XmlElement> layers, int depth) {
        String name = Containers.current(
                element.attributes().getOrDefault(element.name().equals("class") ? "extends" : "class", ""));
        if ((node.kind() != Kind.ENTITY && node.kind() != Kind.CLASS) || name.isEmpty() || builtIn.test(name)) {
            return name;
        }
        if (depth > MAX_DEPTH) {
            throw node.fault("the class " + name + " extends itself");
        }
        MomlObject definition = definition(name, node);
        List<XmlElement> found = definition != null
                ? definition.layers
                : sources.classOf(element, name, version()).stream().toList();
        if (found.isEmpty()) {
            return name;
        }
        String base = inherit(definition != null ? definition : node, found.get(0), layers, depth + 1);
        layers.addAll(found);
        return base;
    }

    private @Nullable MomlObject definition(String name, MomlObject user) {
        String[] relative = name.split("\\.", -1);
        for (MomlObject scope = user.parent(); scope != null; scope = scope.parent()) {
            MomlObject found = scope;
            String prefix = name.startsWith(".") ? scope.fullName() + "." : ".";
            for (String part :
                    name.startsWith(prefix) ? name.substring(prefix.length()).split("\\.", -1) : relative) {
                if (found != null) {
                    collect(found);
                    found = found.children(Kind.CLASS).get(part);
                }
            }
            if (found != null && found.kind() == Kind.CLASS && !found.equals(user)) {
                return found;
            }
        }
        return null;
    }

    /** A class from a jar may be built differently from the one that the model was saved with. */
    private static void refuseInnerChanges(MomlObject instance) {
        for (XmlElement layer : instance.layers) {
            for (XmlElement child : layer.children()) {
                if (Set.of("entity", "relation", "link").contains(child.name()) && !isCosmetic(child)) {
                    throw instance.fault(
                            "it changes the inside of its class; give the folder with that class's file as --model-path");
                }
            }
        }
    }

    private static boolean isCosmetic(XmlElement element) {
        return switch (element.name()) {
            case "entity", "relation", "port" -> element.children().stream().allMatch(MomlReader::isCosmetic);
            case "property" ->
                element.required("name").startsWith("_")
                        && !element.required("name").equals("_type");
            default -> !element.name().equals("link");
        };
    }

    private void sort(MomlObject node, XmlElement element, int includes) {
        if (++elements > MAX_ELEMENTS) {
            throw new InputException(
                    element.file(),
                    element.line(),
                    "with its classes and includes written out, the model has more elements than the limit of "
                            + MAX_ELEMENTS);
        }
        switch (element.name()) {
            case "entity" ->
                node.open(Kind.ENTITY, element.required("name")).layers.add(element);
            case "class" ->
                node.open(Kind.CLASS, element.required("name")).layers.add(element);
            case "port" -> node.open(Kind.PORT, element.required("name")).layers.add(element);
            case "relation" ->
                node.open(Kind.RELATION, element.required("name")).layers.add(element);
            case "property", "director" ->
                node.open(Kind.PROPERTY, element.attributes().getOrDefault("name", "director"))
                        .layers
                        .add(element);
            case "link", "unlink" -> node.writableLinks().add(element);
            case "group" -> element.children().forEach(child -> sort(node, child, includes + 1));
            case "configure" -> {
                if (Containers.isLazy(node)) {
                    element.children().forEach(child -> sort(node, child, includes + 1));
                }
            }
            case "input" -> sort(node, included(element, includes), includes + 1);
            case "rename" -> rename(node, element);
            case "deleteEntity" -> delete(node, Kind.ENTITY, element);
            case "deletePort" -> delete(node, Kind.PORT, element);
            case "deleteRelation" -> delete(node, Kind.RELATION, element);
            case "deleteProperty" -> delete(node, Kind.PROPERTY, element);
            default -> {
                /* Documentation, icons and layout. */
            }
        }
    }

    private XmlElement included(XmlElement input, int includes) {
        if (includes > MAX_DEPTH) {
            throw new InputException(
                    input.file(),
                    input.line(),
                    input.required("source") + " includes itself, or includes are nested deeper than the limit of "
                            + MAX_DEPTH);
        }
        return sources.included(input);
    }

    private static void rename(MomlObject node, XmlElement element) {
        throw new InputException(
                element.file(),
                element.line(),
                "<rename> is an editing command; give " + node.name() + " its new name where it is declared");
    }

    private static void delete(MomlObject node, Kind kind, XmlElement element) {
        String name = element.required("name");
        MomlObject child = node.children(kind).get(name);
        if (child == null) {
            throw new InputException(
                    element.file(), element.line(), node.fullName() + " has no " + name + " to delete");
        }
        child.remove();
        node.writableLinks().removeIf(link -> switch (kind) {
            case RELATION ->
                name.equals(link.attribute("relation"))
                        || name.equals(link.attribute("relation1"))
                        || name.equals(link.attribute("relation2"));
            case PORT -> name.equals(link.attribute("port"));
            case ENTITY, CLASS -> link.attributes().getOrDefault("port", "").startsWith(name + ".");
            case PROPERTY -> false;
        });
    }
}
