package kazami.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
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
        keep("ucar..", "kazami.ingest.read.grid..", "kazami.ingest.query.export");
        keep("org.jdbi..", "kazami.ingest.store.catalogue");
        keep("org.geotools..", "kazami.server.map");
        keep("io.javalin..", "kazami.server.http");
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
