package kazami.server.assess;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kazami.analysis.Refusal;
import kazami.ingest.read.logger.metadata.Task43;
import kazami.ingest.read.project.ProjectFile;
import kazami.server.question.catalogue.ImportParameters;
import kazami.server.request.Request;

/** The IEA Task 43 document that a project's site takes. */
record Metadata(ProjectFile file, Task43 document) {
    /** Of several, it is the one that describes most of the tables' columns. A site has only one. */
    static Optional<Metadata> of(Project project, Request asked, Journal journal) throws IOException {
        List<Metadata> sound = new ArrayList<>();
        for (ProjectFile file : project.of(ProjectFile.Content.METADATA)) {
            try (InputStream in = Files.newInputStream(file.file())) {
                sound.add(new Metadata(
                        file,
                        Task43.read(
                                in.readNBytes(Task43.MOST_BYTES + 1),
                                asked.text(ImportParameters.LOCATION).orElse(null))));
            } catch (Refusal refusal) {
                journal.leaveOut(file, refusal);
            }
        }
        Set<String> titles = project.files().stream()
                .flatMap(file -> file.tables().values().stream())
                .flatMap(table -> table.titles().stream())
                .collect(Collectors.toSet());
        Optional<Metadata> chosen = sound.stream()
                .max(Comparator.comparingLong(one -> one.document.habits(ZoneOffset.UTC).channels().stream()
                        .filter(channel -> titles.contains(channel.column()))
                        .count()));
        chosen.ifPresent(taken -> sound.stream()
                .filter(one -> !one.equals(taken))
                .forEach(one -> journal.leaveOut(
                        one.file, "a site has one document of metadata, and this one has " + taken.file.name() + ".")));
        return chosen;
    }

    Optional<ZoneId> zone() {
        return document.clocks().stream()
                .<ZoneId>flatMap(clock -> Stream.ofNullable(clock.offset()))
                .findFirst();
    }
}
