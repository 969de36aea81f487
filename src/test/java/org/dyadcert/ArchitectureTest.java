package org.dyadcert;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.dyadcert.check.Checker;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.dyadcert");

  @Test
  void theCheckerStandsAlone() {
    classes()
        .that()
        .resideInAPackage("org.dyadcert.check")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.dyadcert.check",
            "java..",
            "com.fasterxml.jackson.core..",
            "org.jspecify.annotations")
        .check(PRODUCT);
  }

  @Test
  void theCheckerDoesNoMatrixArithmetic() {
    noClasses()
        .that()
        .resideInAPackage("org.dyadcert.check")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.math")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCheckerMakesAVerifiedClaim() {
    constructors().that().areDeclaredIn(Checker.Verified.class).should().bePrivate().check(PRODUCT);
  }

  /** Its guards on files and time are its own, and all else a caller of the library can do too. */
  @Test
  void theCommandLineUsesOnlyThePublicApi() {
    classes()
        .that()
        .resideInAPackage("org.dyadcert.cli..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.dyadcert",
            "org.dyadcert.check",
            "org.dyadcert.cli..",
            "org.dyadcert.io",
            "org.dyadcert.limits",
            "java..",
            "picocli..",
            "com.fasterxml..",
            "org.apache..",
            "org.jspecify..")
        .check(PRODUCT);
  }

  @Test
  void thePaperNeverCallsTheFastStrategy() {
    noClasses()
        .that()
        .resideInAnyPackage("org.dyadcert.word.paper", "org.dyadcert.word.lemmas")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.dyadcert.word.fast")
        .check(PRODUCT);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("org.dyadcert.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }
}
