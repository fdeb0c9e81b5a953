package org.aprstelemetry;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.web.bind.annotation.RestController;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "org.aprstelemetry";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("codec", ""),
            Map.entry("order", "codec"),
            Map.entry("logfile", "codec"),
            Map.entry("platform", "codec"),
            Map.entry("logupload", "codec platform logfile"),
            Map.entry("stations", "codec platform"),
            Map.entry("definitions", "codec platform stations order"),
            Map.entry("history", "codec platform stations definitions order"),
            Map.entry("tracks", "codec platform stations order"),
            Map.entry("heardlist", "codec platform stations definitions history"),
            Map.entry("decode", "codec platform stations definitions logfile logupload"),
            Map.entry("encode", "codec platform stations definitions"),
            Map.entry("ingest", "codec platform stations definitions history tracks logfile logupload"),
            Map.entry("feeds", "codec platform logfile ingest"),
            Map.entry("live", "codec platform stations definitions ingest"),
            Map.entry("page", ""));

    @Test
    void eachPackageUsesOnlyWhatItMay() {
        assertThat(CLASSES.getPackage(ROOT).getSubpackages())
                .map(each -> each.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
        MAY_USE.forEach((name, allowed) -> {
            String[] forbidden = MAY_USE.keySet().stream()
                    .filter(other -> !other.equals(name) && !allowed.contains(other))
                    .map(other -> ROOT + "." + other + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(ROOT + "." + name + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(forbidden)
                    .check(CLASSES);
        });
        slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void codecOrderAndLogReaderArePlainJava() {
        classes()
                .that()
                .resideInAnyPackage("..codec", "..order")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ROOT + "..", "java..", "org.jspecify..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("..logfile")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "tools.jackson..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("..codec")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.util.regex")
                .check(CLASSES);
    }

    @Test
    void controllersArePackagePrivateAndLeaveSqlToOthers() {
        classes()
                .that()
                .areAnnotatedWith(RestController.class)
                .should()
                .bePackagePrivate()
                .check(CLASSES);
        noClasses()
                .that()
                .areAnnotatedWith(RestController.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework.jdbc..", "java.sql")
                .check(CLASSES);
        noFields().should().beAnnotatedWith(Autowired.class).check(CLASSES);
    }
}
