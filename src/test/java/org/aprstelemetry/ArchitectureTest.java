package org.aprstelemetry;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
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
            Map.entry("balloon", ""),
            Map.entry("channels", "codec"),
            Map.entry("logfile", "codec order"),
            Map.entry("platform", "codec"),
            Map.entry("stations", "codec order platform"),
            Map.entry("receptions", "codec order platform stations"),
            Map.entry("definitions", "codec channels order platform stations receptions"),
            Map.entry("transmissions", "codec order platform stations"),
            Map.entry("summaries", "platform stations"),
            Map.entry("replay", "codec order platform stations receptions transmissions summaries"),
            Map.entry("format1", "platform stations definitions"),
            Map.entry("dating", "codec order platform stations logfile transmissions format1"),
            Map.entry("logupload", "codec platform logfile dating"),
            Map.entry("readings", "codec channels order platform stations definitions transmissions replay summaries"),
            Map.entry("history", "codec channels order platform stations definitions readings"),
            Map.entry("flights", "codec order balloon platform stations transmissions replay"),
            Map.entry("receivers", "codec balloon platform stations receptions summaries"),
            Map.entry("tracks", "codec balloon platform stations transmissions flights order summaries"),
            Map.entry("heardlist", "codec order platform stations definitions transmissions format1 readings"),
            Map.entry("decode", "codec order platform stations definitions logfile logupload"),
            Map.entry("encode", "codec platform stations definitions"),
            Map.entry(
                    "ingest",
                    "codec order platform stations receptions definitions replay format1 logfile logupload dating"),
            Map.entry("erasure", "codec order platform stations receptions definitions transmissions replay summaries"),
            Map.entry("rebuild", "platform stations receptions definitions replay format1 ingest erasure"),
            Map.entry("backup", "platform logfile"),
            Map.entry("feeds", "codec platform logfile ingest"),
            Map.entry("live", "codec order balloon platform stations receptions definitions replay flights ingest"),
            Map.entry("webhooks", "codec platform"),
            Map.entry(
                    "alerts",
                    "codec order balloon channels platform stations receptions definitions replay readings flights ingest feeds webhooks"),
            Map.entry("mqtt", "codec order channels platform stations definitions replay readings ingest"),
            Map.entry("page", "platform"));

    @Test
    void eachPackageUsesOnlyWhatItMay() {
        assertThat(CLASSES.getPackage(ROOT).getSubpackages())
                .map(each -> each.getRelativeName())
                .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
        MAY_USE.forEach((name, allowed) -> {
            String[] forbidden = MAY_USE.keySet().stream()
                    .filter(other ->
                            !other.equals(name) && !List.of(allowed.split(" ")).contains(other))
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
    void codecOrderFlightModelAndLogReaderArePlainJava() {
        classes()
                .that()
                .resideInAnyPackage("..codec", "..order", "..balloon")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ROOT + "..", "java..", "org.jspecify..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage("..logfile")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..")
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
