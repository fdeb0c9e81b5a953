package org.aprstelemetry;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.time.Clock;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.modulith.core.ApplicationModule;
import org.springframework.modulith.core.ApplicationModules;
import org.springframework.web.bind.annotation.RestController;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "org.aprstelemetry";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    /** Each module may use those before it. */
    private static final List<String> MODULES = List.of(
            "codec", "model", "platform", "storage", "ingest", "query", "translation", "notification", "maintenance");

    @Test
    void modulesUseOnlyWhatEarlierModulesExpose() {
        ApplicationModules modules =
                ApplicationModules.of(AprsTelemetryApplication.class).verify();

        assertThat(modules.stream().map(ArchitectureTest::name)).containsExactlyInAnyOrderElementsOf(MODULES);
        modules.forEach(module -> assertThat(
                        module.getDirectDependencies(modules).uniqueModules().map(ArchitectureTest::name))
                .as("the modules that %s uses", name(module))
                .isSubsetOf(MODULES.subList(0, MODULES.indexOf(name(module)))));
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void codecModelAndLogReaderArePlainJava() {
        classes()
                .that()
                .resideInAnyPackage(ROOT + ".codec", ROOT + ".model..")
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(ROOT + "..", "java..", "org.jspecify..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + ".model..", "..logfile")
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "jakarta..", "java.sql")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".codec")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.util.regex")
                .check(CLASSES);
    }

    @Test
    void storageKnowsNothingOfHttp() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".storage..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..web..", "..http..", "jakarta.servlet..")
                .check(CLASSES);
    }

    @Test
    void controllersArePackagePrivateAndCallServices() {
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
                .resideInAnyPackage("org.springframework.jdbc..", "java.sql", "jakarta.persistence")
                .orShould()
                .dependOnClassesThat()
                .haveSimpleNameEndingWith("Repository")
                .check(CLASSES);
        noFields().should().beAnnotatedWith(Autowired.class).check(CLASSES);
    }

    @Test
    void onlyStationServiceConvertsFromFormat1() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..format1")
                .and()
                .doNotHaveSimpleName("StationService")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..format1")
                .check(CLASSES);
    }

    @Test
    void timeComesFromTheClockBean() {
        noClasses()
                .should()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethodWhere(describe(
                        "reads the wall clock",
                        call -> call.getName().equals("now")
                                && call.getTargetOwner().getPackageName().equals("java.time")
                                && call.getTarget().getRawParameterTypes().stream()
                                        .noneMatch(type -> type.isEquivalentTo(Clock.class))))
                .check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(topLevel().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
    }

    @Test
    void classIsPublicOnlyIfAnotherPackageNeedsIt() {
        assertThat(topLevel()
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC)
                                && !List.of(ROOT, ROOT + ".codec").contains(type.getPackageName())))
                // The compiler copies constants, so their use leaves no dependency to be found.
                .filteredOn(type -> type.getFields().stream()
                        .noneMatch(field -> field.getModifiers().contains(JavaModifier.PUBLIC)))
                .allMatch(type -> type.getDirectDependenciesToSelf().stream()
                                .map(Dependency::getOriginClass)
                                .anyMatch(user -> !user.getPackageName().equals(type.getPackageName()))
                        || CLASSES.stream()
                                .filter(other -> !other.equals(type))
                                .flatMap(other -> other.getMethods().stream())
                                .anyMatch(method -> method.getModifiers().contains(JavaModifier.PUBLIC)
                                        && method.getOwner().getModifiers().contains(JavaModifier.PUBLIC)
                                        && method.getAllInvolvedRawTypes().contains(type)));
    }

    private static Stream<JavaClass> topLevel() {
        return CLASSES.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().matches("package-info|.*__Javadoc"));
    }

    private static String name(ApplicationModule module) {
        return module.getIdentifier().toString();
    }
}
