package dev.rewind.transformer.internal.analysis;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.rewind.runtime.Reversible;
import dev.rewind.transformer.internal.Role;
import dev.rewind.transformer.internal.source.Unit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files of a module that hold state: models, actors, annotated classes, and all that their code reaches. The
 * graph's nodes are classes and static methods, so a main method and what only it uses are not reached.
 */
public final class Discovery {
    /** Code that hands something to a class, or writes its field. */
    private record Handover(Unit from, TypeElement to, List<Element> given) {}

    private final StateModel model;
    private final Map<TypeElement, Unit> files = new HashMap<>();
    private final Map<Element, Set<Element>> uses = new HashMap<>();
    private final List<Handover> handovers = new ArrayList<>();

    /** The top-level classes that are asked for, or hold one that is. They are state even in an untracked package. */
    private final Set<TypeElement> roots = new HashSet<>();

    private final Set<Element> reached = new HashSet<>();
    private final Deque<Element> waiting = new ArrayDeque<>();

    private Discovery(StateModel model) {
        this.model = model;
    }

    /**
     * Gives each file its role.
     *
     * @param model one in which every source is plain
     */
    public static Map<Unit, Role> roles(
            List<Unit> units, StateModel model, Predicate<Unit> included, Predicate<Unit> excluded) {
        Discovery discovery = new Discovery(model);
        List<Unit> candidates = units.stream().filter(excluded.negate()).toList();
        candidates.forEach(unit -> unit.topLevel().forEach(type -> discovery.files.put(type, unit)));
        candidates.forEach(unit -> discovery.new Survey(unit, included.test(unit)).walk());
        Map<Unit, Role> roles = new HashMap<>();
        units.forEach(unit -> roles.put(unit, Role.PLAIN));
        do {
            discovery.close();
            for (Handover handover : discovery.handovers) {
                if (discovery.isState(handover.to())) {
                    roles.put(handover.from(), Role.DRIVER);
                    handover.given().forEach(discovery::reach);
                }
            }
        } while (!discovery.waiting.isEmpty());
        discovery.reached.forEach(node -> roles.put(discovery.files.get(StateModel.topLevel(node)), Role.STATE));
        return roles;
    }

    private boolean isState(TypeElement type) {
        return reached.contains(type) || model.role(type) == Role.STATE;
    }

    private void close() {
        while (!waiting.isEmpty()) {
            uses.getOrDefault(waiting.pop(), Set.of()).forEach(this::reach);
        }
    }

    private void reach(Element node) {
        TypeElement home = node instanceof TypeElement type ? type : StateModel.declaring(node);
        boolean exempt =
                model.isUntracked(home) || (model.isFramework(home) && !roots.contains(StateModel.topLevel(home)));
        if (!exempt && files.containsKey(StateModel.topLevel(node)) && reached.add(node)) {
            waiting.push(node);
        }
    }

    private void edge(Element from, Element to) {
        uses.computeIfAbsent(from, unused -> new HashSet<>()).add(to);
    }

    private static void classesIn(@Nullable TypeMirror type, List<Element> found) {
        if (type instanceof ArrayType array) {
            classesIn(array.getComponentType(), found);
        } else if (type instanceof IntersectionType intersection) {
            // It is a DeclaredType too, of a class that exists only in the compiler.
            intersection.getBounds().forEach(bound -> classesIn(bound, found));
        } else if (type instanceof DeclaredType declared && !found.contains(declared.asElement())) {
            found.add(declared.asElement());
            declared.getTypeArguments().forEach(argument -> classesIn(argument, found));
        }
    }

    private final class Survey extends SiteScanner {
        private final Unit unit;
        private final boolean included;
        /** What each lambda or method reference uses: that becomes state if the function is handed to state. */
        private final Map<Tree, List<Element>> functions = new HashMap<>();

        Survey(Unit unit, boolean included) {
            super(unit, model);
            this.unit = unit;
            this.included = included;
        }

        @Override
        protected void leave(Site site) {
            Tree node = site.node();
            Element element = unit.element(node);
            if (node instanceof ClassTree) {
                declaration(site.type(), site);
            } else if (node instanceof MethodTree && included && element != null && !SourcePhases.isMain(element)) {
                reach(element);
            } else if (node instanceof ExpressionTree && element != null && !site.exempt()) {
                use(site, element);
            }
            if (isFunction(node)) {
                function(site);
            } else if (element instanceof ExecutableElement callee && node instanceof MethodInvocationTree call) {
                handover(callee, call.getArguments());
            } else if (element instanceof ExecutableElement callee && node instanceof NewClassTree creation) {
                handover(callee, creation.getArguments());
            }
            Tree target = Expressions.target(node);
            while (target instanceof ArrayAccessTree access) {
                target = Unit.bare(access.getExpression());
            }
            VariableElement field = target == null ? null : Expressions.field(unit, target);
            if (field != null && !StateModel.isStatic(field) && !model.isUntracked(field)) {
                handovers.add(new Handover(unit, StateModel.declaring(field), List.of()));
            }
        }

        private void declaration(TypeElement type, Site site) {
            boolean root = included || StateModel.annotation(type, Reversible.class) != null || model.isModel(type);
            for (TypeMirror parent : model.types().directSupertypes(type.asType())) {
                TypeElement up = StateModel.classOf(parent);
                if (up != null) {
                    edge(up, type);
                    edge(type, up);
                    root |= model.role(up) == Role.STATE || StateModel.annotation(up, Reversible.class) != null;
                }
            }
            if (included || StateModel.annotation(type, Reversible.class) != null || model.isModel(type)) {
                roots.add(StateModel.topLevel(type));
            }
            if (root) {
                reach(type);
            }
            if (site.parent() instanceof ClassTree outer && !StateModel.isStatic(type)) {
                edge(type, unit.declared(outer));
            }
        }

        private void use(Site site, Element element) {
            List<Element> used = new ArrayList<>();
            if (element instanceof TypeElement) {
                used.add(element);
            } else if (element.getKind() == ElementKind.METHOD && StateModel.isStatic(element)) {
                used.add(element);
            } else if (element instanceof VariableElement variable && variable.getConstantValue() != null) {
                return;
            } else if (element.getEnclosingElement() instanceof TypeElement declaring) {
                used.add(declaring);
            }
            // The class before the dot of a constant is not needed at run time.
            if (element instanceof TypeElement
                    && unit.element(site.parent()) instanceof VariableElement constant
                    && constant.getConstantValue() != null) {
                return;
            }
            Element member = site.member() instanceof MethodTree ? unit.element(site.member()) : null;
            Element from = member != null && StateModel.isStatic(member) ? member : site.type();
            used.forEach(to -> edge(from, to));
            for (TreePath path = site.path(); path != null; path = path.getParentPath()) {
                if (isFunction(path.getLeaf())) {
                    functions
                            .computeIfAbsent(path.getLeaf(), unused -> new ArrayList<>())
                            .addAll(used);
                }
            }
        }

        private void function(Site site) {
            TypeElement type = StateModel.classOf(unit.type(site.node()));
            List<Element> used = functions.getOrDefault(site.node(), List.of());
            if (model.isModel(type)) {
                reach(site.type());
                used.forEach(Discovery.this::reach);
            } else if (type != null) {
                handovers.add(new Handover(unit, type, used));
            }
        }

        private void handover(ExecutableElement callee, List<? extends Tree> arguments) {
            for (Tree argument : arguments) {
                TypeMirror type = unit.type(argument);
                TypeElement declared = StateModel.classOf(type);
                List<Element> given = new ArrayList<>(functions.getOrDefault(Unit.bare(argument), List.of()));
                classesIn(type, given);
                boolean madeByTheJdk =
                        declared == null || model.jdkClass(declared).isPresent();
                if (model.isImmutable(type) || argument.getKind() == Tree.Kind.NULL_LITERAL) {
                    continue;
                }
                if (madeByTheJdk || isFunction(argument)) {
                    handovers.add(new Handover(unit, StateModel.declaring(callee), given));
                } else {
                    given.forEach(to -> edge(StateModel.declaring(callee), to));
                }
            }
        }

        private static boolean isFunction(Tree node) {
            return node instanceof LambdaExpressionTree || node instanceof MemberReferenceTree;
        }
    }
}
