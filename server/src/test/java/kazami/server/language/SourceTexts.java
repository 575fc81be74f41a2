package kazami.server.language;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * The texts that Java source can build. Each concatenation or format is folded into one text for each way through its
 * conditionals and switches. Constants, local variables and private methods are followed to their own texts, and any
 * other value becomes a {@link #SLOT}.
 */
final class SourceTexts {
    /** Stands in a text for a value that is known only when the program runs. */
    static final String SLOT = "\uFFFC";

    private static final List<String> UNKNOWN = List.of(SLOT);
    private static final int MOST_ALTERNATIVES = 256;
    private static final Pattern CONVERSION = Pattern.compile("%(\\d+\\$)?[-+ 0,#]*\\d*(\\.\\d+)?[sdfegx]");

    /**
     * A text, and where it is built.
     *
     * @param user what takes it, such as {@code LOG.warn}, {@code .contains} or {@code new IOException}
     */
    record Text(String text, String user, Path file, long line) {}

    private final List<Text> texts = new ArrayList<>();
    private final Set<String> constantNames = new HashSet<>();
    private final Map<String, TreePath> constants = new HashMap<>();
    private final Set<Tree> reassigned = new HashSet<>();
    private final Set<Tree> referenced = new HashSet<>();
    private final Set<Tree> folded = new HashSet<>();
    private final Set<Tree> following = new HashSet<>();

    SourceTexts(List<Path> folders) throws IOException {
        List<Path> files = new ArrayList<>();
        for (Path folder : folders) {
            try (Stream<Path> all = Files.walk(folder)) {
                all.filter(file -> file.toString().endsWith(".java")).sorted().forEach(files::add);
            }
        }
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, manager, null, null, null, manager.getJavaFileObjectsFromPaths(files));
            List<TreePath> nodes = new ArrayList<>();
            task.parse().forEach(unit -> walk(new TreePath(unit), nodes::add));
            nodes.forEach(this::index);
            collect(nodes, Trees.instance(task).getSourcePositions());
        }
    }

    List<Text> texts() {
        return texts;
    }

    /** The names of all constants, those of enums among them. */
    Set<String> constantNames() {
        return constantNames;
    }

    private static void walk(TreePath root, Consumer<TreePath> visitor) {
        new TreePathScanner<Void, Void>() {
            @Override
            public Void scan(Tree tree, Void unused) {
                if (tree == null || tree instanceof ImportTree) {
                    return null;
                }
                visitor.accept(new TreePath(getCurrentPath(), tree));
                return super.scan(tree, null);
            }
        }.scan(root, null);
    }

    private void index(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof VariableTree field && path.getParentPath().getLeaf() instanceof ClassTree owner) {
            if (field.getModifiers().getFlags().contains(Modifier.STATIC)) {
                constants.put(owner.getSimpleName() + "." + field.getName(), path);
                constantNames.add(field.getName().toString());
            }
        } else if (tree instanceof AssignmentTree assignment) {
            declaration(new TreePath(path, assignment.getVariable())).ifPresent(v -> reassigned.add(v.getLeaf()));
        } else if (tree instanceof CompoundAssignmentTree assignment) {
            declaration(new TreePath(path, assignment.getVariable())).ifPresent(v -> reassigned.add(v.getLeaf()));
        } else if (tree instanceof MemberReferenceTree reference) {
            privateMethod(path, reference.getName().toString()).ifPresent(m -> referenced.add(m.getLeaf()));
        }
    }

    /** Keeps the texts that are not part of a longer one, which is known only when all have been folded. */
    private void collect(List<TreePath> nodes, SourcePositions positions) {
        List<Map.Entry<TreePath, List<String>>> found = new ArrayList<>();
        for (TreePath path : nodes) {
            if (path.getLeaf() instanceof ExpressionTree && !folded.contains(path.getLeaf())) {
                List<String> alternatives = fold(path);
                if (isText(alternatives)) {
                    found.add(Map.entry(path, alternatives));
                }
            }
        }
        for (Map.Entry<TreePath, List<String>> entry : found) {
            TreePath path = entry.getKey();
            if (!folded.contains(path.getLeaf())) {
                CompilationUnitTree unit = path.getCompilationUnit();
                long line = unit.getLineMap().getLineNumber(positions.getStartPosition(unit, path.getLeaf()));
                Path file = Path.of(unit.getSourceFile().toUri());
                entry.getValue().forEach(text -> texts.add(new Text(text, user(path), file, line)));
            }
        }
    }

    private static String user(TreePath path) {
        Tree parent = path.getParentPath().getLeaf();
        if (parent instanceof MethodInvocationTree call) {
            return call.getMethodSelect() instanceof MemberSelectTree method
                    ? (method.getExpression() instanceof IdentifierTree receiver ? receiver.getName() : "") + "."
                            + method.getIdentifier()
                    : "." + call.getMethodSelect();
        } else if (parent instanceof MemberSelectTree method) {
            return "." + method.getIdentifier();
        } else if (parent instanceof NewClassTree creation) {
            return "new " + creation.getIdentifier();
        }
        return parent instanceof CaseTree choice && choice.getExpressions().contains(path.getLeaf()) ? "case" : "";
    }

    private static boolean isText(List<String> alternatives) {
        return !alternatives.isEmpty() && !alternatives.equals(UNKNOWN);
    }

    private List<String> fold(TreePath path) {
        Tree tree = path.getLeaf();
        if (tree instanceof LiteralTree literal) {
            Object value = literal.getValue();
            return value == null
                    ? List.of()
                    : value instanceof String || value instanceof Character ? List.of(value.toString()) : UNKNOWN;
        } else if (tree instanceof ParenthesizedTree inner) {
            return part(path, inner.getExpression());
        } else if (tree instanceof BinaryTree sum && tree.getKind() == Tree.Kind.PLUS) {
            List<String> right = part(path, sum.getRightOperand());
            return limited(part(path, sum.getLeftOperand()).stream()
                    .flatMap(left -> right.stream().map(end -> (left + end).replace(SLOT + SLOT, SLOT))));
        } else if (tree instanceof ConditionalExpressionTree choice) {
            return anyOf(path, Stream.of(choice.getTrueExpression(), choice.getFalseExpression()));
        } else if (tree instanceof SwitchExpressionTree choice) {
            return anyOf(
                    path, choice.getCases().stream().map(CaseTree::getBody).filter(ExpressionTree.class::isInstance));
        } else if (tree instanceof MethodInvocationTree call) {
            return foldCall(path, call);
        }
        return declaration(path)
                .filter(variable -> !reassigned.contains(variable.getLeaf()))
                .map(variable -> follow(
                        variable,
                        Stream.ofNullable(((VariableTree) variable.getLeaf()).getInitializer())
                                .map(value -> new TreePath(variable, value))
                                .toList()))
                .orElse(UNKNOWN);
    }

    private List<String> foldCall(TreePath path, MethodInvocationTree call) {
        List<? extends ExpressionTree> arguments = call.getArguments();
        if (!(call.getMethodSelect() instanceof MemberSelectTree method)) {
            return privateMethod(path, call.getMethodSelect().toString())
                    .filter(own -> !referenced.contains(own.getLeaf()))
                    .map(own -> follow(own, returned(own)))
                    .orElse(UNKNOWN);
        }
        ExpressionTree receiver = method.getExpression();
        if (method.getIdentifier().contentEquals("formatted")) {
            return format(path, receiver, arguments);
        } else if (method.getIdentifier().contentEquals("format")
                && receiver instanceof IdentifierTree type
                && type.getName().contentEquals("String")) {
            int at = arguments.get(0).toString().startsWith("Locale.") ? 1 : 0;
            return format(path, arguments.get(at), arguments.subList(at + 1, arguments.size()));
        } else if (method.getIdentifier().contentEquals("orElse")
                && receiver instanceof MethodInvocationTree map
                && map.getMethodSelect() instanceof MemberSelectTree name
                && name.getIdentifier().contentEquals("map")
                && map.getArguments().get(0) instanceof LambdaExpressionTree lambda) {
            return anyOf(path, Stream.of(lambda.getBody(), arguments.get(0)));
        }
        return UNKNOWN;
    }

    private List<String> format(TreePath path, Tree pattern, List<? extends Tree> arguments) {
        return limited(part(path, pattern).stream().flatMap(text -> {
            String[] pieces = CONVERSION.split(text.replace("%%", "\0").replace("%n", "\n"), -1);
            List<String> filled = List.of(pieces[0]);
            for (int i = 1; i < pieces.length; i++) {
                String piece = pieces[i];
                List<String> values = i <= arguments.size() ? part(path, arguments.get(i - 1)) : UNKNOWN;
                filled =
                        limited(filled.stream().flatMap(start -> values.stream().map(value -> start + value + piece)));
            }
            return filled.stream().map(whole -> whole.replace('\0', '%'));
        }));
    }

    private List<String> anyOf(TreePath path, Stream<? extends Tree> branches) {
        return limited(branches.flatMap(branch -> part(path, branch).stream()));
    }

    private static List<String> limited(Stream<String> alternatives) {
        List<String> all = alternatives.distinct().toList();
        if (all.size() > MOST_ALTERNATIVES) {
            throw new IllegalStateException("Too many texts are built in one expression, such as: " + all.get(0));
        }
        return all;
    }

    private List<String> part(TreePath whole, Tree part) {
        folded.add(part);
        return fold(new TreePath(whole, part));
    }

    /** The texts of a variable or a method, which are unknown while it is being followed into itself. */
    private List<String> follow(TreePath declaration, List<TreePath> values) {
        if (values.isEmpty() || !following.add(declaration.getLeaf())) {
            return UNKNOWN;
        }
        List<String> all =
                limited(values.stream().flatMap(value -> part(value.getParentPath(), value.getLeaf()).stream()));
        following.remove(declaration.getLeaf());
        return all.isEmpty() ? UNKNOWN : all;
    }

    private static List<TreePath> returned(TreePath method) {
        List<TreePath> values = new ArrayList<>();
        walk(method, path -> {
            if (path.getLeaf() instanceof ReturnTree statement && statement.getExpression() != null) {
                TreePath owner = path;
                while (!(owner.getLeaf() instanceof MethodTree || owner.getLeaf() instanceof LambdaExpressionTree)) {
                    owner = owner.getParentPath();
                }
                if (owner.getLeaf().equals(method.getLeaf())) {
                    values.add(new TreePath(path, statement.getExpression()));
                }
            }
        });
        return values;
    }

    /** The one method of this name in the classes around a call, if it is private and returns a string. */
    private static Optional<TreePath> privateMethod(TreePath call, String name) {
        for (TreePath scope = call; scope != null; scope = scope.getParentPath()) {
            if (scope.getLeaf() instanceof ClassTree owner) {
                List<MethodTree> named = owner.getMembers().stream()
                        .filter(member -> member instanceof MethodTree method
                                && method.getName().contentEquals(name))
                        .map(MethodTree.class::cast)
                        .toList();
                if (!named.isEmpty()) {
                    MethodTree method = named.get(0);
                    return named.size() == 1
                                    && method.getModifiers().getFlags().contains(Modifier.PRIVATE)
                                    && String.valueOf(method.getReturnType()).equals("String")
                            ? Optional.of(new TreePath(scope, method))
                            : Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    /** The string variable that a name stands for. */
    private Optional<TreePath> declaration(TreePath use) {
        TreePath found = null;
        if (use.getLeaf() instanceof MemberSelectTree field && field.getExpression() instanceof IdentifierTree owner) {
            found = constants.get(owner.getName() + "." + field.getIdentifier());
        } else if (use.getLeaf() instanceof IdentifierTree name
                && !(use.getParentPath().getLeaf() instanceof MethodInvocationTree call
                        && call.getMethodSelect().equals(name))) {
            for (TreePath inner = use; found == null && inner.getParentPath() != null; inner = inner.getParentPath()) {
                for (Tree declared : declaredBefore(inner)) {
                    if (declared instanceof VariableTree variable
                            && variable.getName().equals(name.getName())) {
                        found = new TreePath(inner.getParentPath(), variable);
                    }
                }
            }
        }
        return Optional.ofNullable(found).filter(SourceTexts::holdsOneString);
    }

    private static boolean holdsOneString(TreePath declaration) {
        VariableTree variable = (VariableTree) declaration.getLeaf();
        return variable.getType() instanceof IdentifierTree type
                && type.getName().contentEquals("String")
                && (!(declaration.getParentPath().getLeaf() instanceof ClassTree)
                        || variable.getModifiers().getFlags().contains(Modifier.FINAL));
    }

    private static List<? extends Tree> declaredBefore(TreePath inner) {
        Tree scope = inner.getParentPath().getLeaf();
        if (scope instanceof BlockTree block) {
            return block.getStatements()
                    .subList(0, Math.max(0, block.getStatements().indexOf(inner.getLeaf())));
        } else if (scope instanceof MethodTree method) {
            return method.getParameters();
        } else if (scope instanceof LambdaExpressionTree lambda) {
            return lambda.getParameters();
        }
        return scope instanceof ClassTree owner ? owner.getMembers() : List.of();
    }
}
