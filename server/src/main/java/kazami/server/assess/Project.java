package kazami.server.assess;

import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kazami.ingest.Progress;
import kazami.ingest.file.NamedFile;
import kazami.ingest.read.project.FileSorter;
import kazami.ingest.read.project.ProjectFile;

/** A project's sorted files, and how a command names some of them. */
public record Project(String name, List<ProjectFile> files, boolean uploaded) {
    private static final Pattern ENDINGS = Pattern.compile("(?i)(\\.(tar|gz|xz|bz2|lzma))*(\\.[a-z7][a-z0-9]{0,4})?$");
    private static final Pattern OWN_REPORT = Pattern.compile(".*-report\\.(html|xlsx)");
    private static final int LONGEST_NAME = 48;

    /** {@code title} is the folder's or the archive's name. Members of archives are unpacked into {@code scratch}. */
    public static Project of(String title, List<NamedFile> given, Path scratch, boolean uploaded, Progress progress)
            throws IOException {
        List<NamedFile> wanted = given.stream()
                .filter(file -> !OWN_REPORT.matcher(file.name()).matches())
                .toList();
        return new Project(nameOf(title, "site"), FileSorter.sort(wanted, scratch, uploaded, progress), uploaded);
    }

    /** Makes a site's or a turbine's name of a file's. */
    static String nameOf(String fileName, String otherwise) {
        String name = ENDINGS.matcher(Normalizer.normalize(fileName, Normalizer.Form.NFC))
                .replaceFirst("")
                .replaceAll("[^\\p{L}\\p{N}._-]+|[\\x{10000}-\\x{10ffff}]", "-")
                .replaceAll("^[._-]+|[._-]+$", "");
        return name.isEmpty() ? otherwise : name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    List<ProjectFile> of(ProjectFile.Content content) {
        return files.stream().filter(file -> file.content() == content).toList();
    }

    /** Returns the files to hand to an import. An archive whose members are all chosen stands for them, and is kept whole. */
    List<NamedFile> toImport(List<ProjectFile> chosen) {
        Set<NamedFile> divided = others(chosen).map(ProjectFile::given).collect(Collectors.toSet());
        return chosen.stream()
                .map(file -> divided.contains(file.given())
                        ? file.named()
                        : new NamedFile(
                                NamedFile.lastPart(file.given().name()),
                                file.given().path()))
                .distinct()
                .toList();
    }

    /** Returns the fewest paths that name these files and no other: a folder or an archive stands for all that it holds. */
    List<String> arguments(List<ProjectFile> chosen) {
        Set<String> shared = others(chosen).flatMap(file -> paths(file.name())).collect(Collectors.toSet());
        // Above the folder that all files share lie other files, which were not given.
        String top = files.stream()
                .map(file -> file.given().name())
                .reduce(Project::commonPath)
                .orElse("");
        return chosen.stream()
                .map(file -> paths(file.name())
                        .filter(path -> path.length() >= top.length() && !shared.contains(path))
                        .findFirst()
                        .orElse(file.name()))
                .distinct()
                .toList();
    }

    private Stream<ProjectFile> others(List<ProjectFile> chosen) {
        Set<String> names = chosen.stream().map(ProjectFile::name).collect(Collectors.toSet());
        return files.stream().filter(file -> !names.contains(file.name()));
    }

    /** Returns a path's folders from the top, and then the path itself. */
    private static Stream<String> paths(String name) {
        return IntStream.rangeClosed(1, name.length())
                .filter(end -> end == name.length() || name.charAt(end) == '/')
                .mapToObj(end -> name.substring(0, end));
    }

    private static String commonPath(String one, String other) {
        return paths(one)
                .filter(path -> other.equals(path) || other.startsWith(path + "/"))
                .reduce((shorter, longer) -> longer)
                .orElse("");
    }
}
