package kazami.server;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("kazami");

    @Test
    void dependenciesRunOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("server")
                .definedBy("kazami.server..")
                .layer("ingest")
                .definedBy("kazami.ingest..")
                .layer("analysis")
                .definedBy("kazami.analysis..")
                .whereLayer("server")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("ingest")
                .mayOnlyBeAccessedByLayers("server")
                .check(CLASSES);
    }

    /** Each package is a slice of its own, so a parent and its child count as two. */
    @Test
    void noPackagesFormACycle() {
        slices().matching("kazami.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyLoadKnowsBothTheReadersAndTheStore() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("shared")
                .definedBy(
                        "kazami.ingest",
                        "kazami.ingest.file",
                        "kazami.ingest.gis",
                        "kazami.ingest.grid",
                        "kazami.ingest.records")
                .layer("read")
                .definedBy("kazami.ingest.read..")
                .layer("store")
                .definedBy("kazami.ingest.store..")
                .layer("load")
                .definedBy("kazami.ingest.load..")
                .layer("query")
                .definedBy("kazami.ingest.query..")
                .whereLayer("read")
                .mayOnlyBeAccessedByLayers("load")
                .whereLayer("store")
                .mayOnlyBeAccessedByLayers("load", "query")
                .whereLayer("load")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("query")
                .mayNotBeAccessedByAnyLayer()
                .check(CLASSES.that(resideInAnyPackage("kazami.ingest..")));
    }

    /** This reads the sources, because a class file keeps no Javadoc. */
    @Test
    void eachPackageSaysWhatItIsFor() throws IOException {
        for (String module : List.of("analysis", "ingest", "server")) {
            Path sources = Path.of(System.getProperty("kazami.root"), module, "src/main/java/kazami", module);
            try (Stream<Path> tree = Files.walk(sources)) {
                assertThat(tree.filter(Files::isDirectory))
                        .allSatisfy(folder -> assertThat(folder.resolve("package-info.java"))
                                .content(StandardCharsets.UTF_8)
                                .containsPattern("(?s)^/\\*\\*\\W*\\w.*\\*/"));
            }
        }
    }

    @Test
    void theWritersKnowNoAnswer() {
        noClasses()
                .that()
                .resideInAPackage("kazami.server.document..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("kazami.server.answer..", "kazami.server.question..")
                .check(CLASSES);
    }

    @Test
    void analysisDoesNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAPackage("kazami.analysis..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.io..", "java.nio.file..", "java.net..", "java.sql..")
                .check(CLASSES);
    }

    @Test
    void eachLargeLibraryStaysInItsOwnPackages() {
        keep("ucar..", "kazami.ingest.read.grid.grib", "kazami.ingest.read.grid.netcdf", "kazami.ingest.query.export");
        keep("org.jdbi..", "kazami.ingest.store.catalogue");
        keep("org.geotools..", "kazami.ingest.gis");
        keep("it.geosolutions..", "kazami.ingest.read.gis");
        keep("org.sqlite..", "kazami.ingest.read.gis");
        keep("io.javalin..", "kazami.server.http");
        keep("picocli..", "kazami.server.cli");
    }

    private static void keep(String library, String... packages) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(CLASSES);
    }
}
