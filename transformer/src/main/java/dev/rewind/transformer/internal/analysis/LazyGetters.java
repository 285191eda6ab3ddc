package dev.rewind.transformer.internal.analysis;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.rewind.transformer.internal.classes.LazyGetter;
import dev.rewind.transformer.internal.source.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** The sources' methods that fill a cache on first use. The proof is made on class files, as for a woven library. */
public final class LazyGetters {
    /** For sources that have none. */
    public static final LazyGetters NONE = new LazyGetters(List.of());

    /** The fields of each, by its class's binary name and its own. */
    private final Map<String, String> fields = new HashMap<>();

    public LazyGetters(List<LazyGetter> getters) {
        getters.forEach(getter ->
                fields.put(getter.owner().name.replace('/', '.') + "#" + getter.method().name, getter.fieldList()));
    }

    /**
     * Whether it is worth compiling the sources to find out: some method without arguments both assigns and reads a
     * field that no other reads.
     */
    public static boolean mayExist(List<Unit> units, StateModel model) {
        Map<Element, Set<Tree>> readers = new HashMap<>();
        Map<Element, Set<Tree>> writers = new HashMap<>();
        for (Unit unit : units) {
            new SiteScanner(unit, model) {
                @Override
                protected void leave(Site site) {
                    VariableElement field = Expressions.field(unit, site.node());
                    if (field == null || StateModel.isStatic(field)) {
                        return;
                    } else if (!(site.parent() instanceof AssignmentTree store
                            && store.getVariable().equals(site.node()))) {
                        readers.computeIfAbsent(field, unused -> new HashSet<>())
                                .add(site.member());
                    } else if (site.member() instanceof MethodTree method
                            && method.getParameters().isEmpty()
                            && method.getReturnType() != null
                            && !method.getReturnType().toString().equals("void")
                            && model.isLogged(field)) {
                        writers.computeIfAbsent(field, unused -> new HashSet<>())
                                .add(method);
                    }
                }
            }.walk();
        }
        return writers.entrySet().stream()
                .anyMatch(field -> readers.containsKey(field.getKey())
                        && field.getValue().containsAll(readers.get(field.getKey())));
    }

    /** The fields that a member sets, as the runtime takes them, if it is such a method. */
    public Optional<String> fieldsOf(StateModel model, TypeElement type, Tree member) {
        return !fields.isEmpty()
                        && member instanceof MethodTree method
                        && method.getParameters().isEmpty()
                        && model.isRollbackable(type)
                ? Optional.ofNullable(fields.get(model.binaryName(type) + "#" + method.getName()))
                : Optional.empty();
    }
}
