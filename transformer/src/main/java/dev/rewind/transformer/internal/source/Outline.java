package dev.rewind.transformer.internal.source;

import com.github.javaparser.JavaParser;
import com.github.javaparser.JavaToken;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.expr.SimpleName;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePathScanner;
import dev.rewind.transformer.Problem;
import dev.rewind.transformer.internal.ProblemKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The places in a file's declarations where text is added, and the names that it uses, as JavaParser finds them. */
public final class Outline {
    /** Where a class's header takes one more interface, and the text that introduces it there. */
    public record Slot(int offset, String separator) {}

    private record Range(int start, int end) {}

    private final SourceText source;
    private final Map<Integer, Slot> slots = new HashMap<>();
    private final Set<String> identifiers = new HashSet<>();
    private final List<Problem> problems = new ArrayList<>();
    private int importsOffset;
    private boolean compact;

    private Outline(SourceText source) {
        this.source = source;
    }

    /** Parses a file. Any thread may call this. */
    public static Outline of(SourceText source) {
        Outline outline = new Outline(source);
        outline.parse(source.text());
        return outline;
    }

    /** Parses a file in pieces, for JavaParser knows no local enums: each is parsed as if it stood alone. */
    public static Outline inPieces(Unit unit) {
        String text = unit.source().text();
        List<Range> pieces = new ArrayList<>(List.of(new Range(0, text.length())));
        new TreePathScanner<Void, Void>() {
            @Override
            public Void visitClass(ClassTree type, Void unused) {
                Tree parent = getCurrentPath().getParentPath().getLeaf();
                if (type.getKind() == Tree.Kind.ENUM && (parent instanceof BlockTree || parent instanceof CaseTree)) {
                    pieces.add(new Range(unit.start(type), unit.end(type)));
                }
                return super.visitClass(type, null);
            }
        }.scan(unit.tree(), null);
        Outline outline = new Outline(unit.source());
        for (Range piece : pieces) {
            char[] masked = text.toCharArray();
            blank(masked, 0, piece.start());
            blank(masked, piece.end(), masked.length);
            pieces.stream()
                    .filter(inner -> inner.start() > piece.start())
                    .forEach(inner -> blank(masked, inner.start(), inner.end()));
            outline.parse(new String(masked));
        }
        return outline;
    }

    private static void blank(char[] text, int start, int end) {
        for (int i = start; i < end; i++) {
            if (text[i] != '\n' && text[i] != '\r') {
                text[i] = ' ';
            }
        }
    }

    private void parse(String original) {
        Unescaped text = new Unescaped(source.path(), original);
        ParserConfiguration configuration = new ParserConfiguration()
                .setLanguageLevel(ParserConfiguration.LanguageLevel.BLEEDING_EDGE)
                .setAttributeComments(false)
                .setDetectOriginalLineSeparator(false);
        // javac has the last word on what is valid, so JavaParser's own validators stay off.
        configuration.getProcessors().clear();
        ParseResult<CompilationUnit> result = new JavaParser(configuration).parse(text.text());
        for (com.github.javaparser.Problem problem : result.getProblems()) {
            if (problem.getCause().isPresent() || result.getResult().isEmpty()) {
                int offset = problem.getLocation()
                        .flatMap(tokens -> tokens.getBegin().getRange())
                        .map(range -> text.before(range.begin))
                        .orElse(0);
                problems.add(source.problem(true, ProblemKind.SYNTAX, offset, "Rewind cannot parse this construct"));
                return;
            }
        }
        CompilationUnit unit = result.getResult().orElseThrow();
        compact = unit.findFirst(ClassOrInterfaceDeclaration.class, ClassOrInterfaceDeclaration::isCompact)
                .isPresent();
        if (compact) {
            importsOffset =
                    unit.getImports().getLast().map(last -> end(last, text)).orElse(0);
            return;
        }
        unit.getPackageDeclaration().ifPresent(declaration -> importsOffset = end(declaration, text));
        unit.walk(SimpleName.class, name -> identifiers.add(name.getIdentifier()));
        unit.getImports().forEach(each -> identifiers.add(each.getName().getIdentifier()));
        unit.walk(ClassOrInterfaceDeclaration.class, type -> slots.put(end(type, text), slotOf(type, text)));
    }

    private static Slot slotOf(ClassOrInterfaceDeclaration type, Unescaped text) {
        if (type.getImplementedTypes().isNonEmpty()) {
            return new Slot(end(type.getImplementedTypes().getLast().orElseThrow(), text), ", ");
        }
        if (type.getExtendedTypes().isNonEmpty()) {
            return new Slot(end(type.getExtendedTypes().getLast().orElseThrow(), text), " implements ");
        }
        if (type.getTypeParameters().isEmpty()) {
            return new Slot(end(type.getName(), text), " implements ");
        }
        JavaToken bracket = type.getTypeParameters()
                .getLast()
                .orElseThrow()
                .getTokenRange()
                .orElseThrow()
                .getEnd();
        do {
            bracket = bracket.getNextToken().orElseThrow();
        } while (bracket.getCategory().isWhitespaceOrComment());
        return new Slot(text.after(bracket.getRange().orElseThrow().begin), " implements ");
    }

    private static int end(Node node, Unescaped text) {
        return text.after(node.getEnd().orElseThrow());
    }

    /** The file with the class written out that a compact source file implies, on the same lines; any other as it is. */
    public SourceText explicit() {
        if (!compact) {
            return source;
        }
        String text = source.text();
        String name = source.path().getFileName().toString().replaceFirst("\\.java$", "");
        return new SourceText(
                source.path(),
                text.substring(0, importsOffset) + " import module java.base; final class " + name + " { "
                        + text.substring(importsOffset, source.end()) + "\n}\n");
    }

    /** The slot of the class that ends at the offset. */
    public Slot interfaceSlot(int classEnd) {
        return Objects.requireNonNull(slots.get(classEnd), source.path().toString());
    }

    /** Where an import can go without moving a line. */
    public int importsOffset() {
        return importsOffset;
    }

    /** Whether the file declares, imports or mentions this name. */
    public boolean uses(String identifier) {
        return identifiers.contains(identifier);
    }

    public List<Problem> problems() {
        return problems;
    }
}
