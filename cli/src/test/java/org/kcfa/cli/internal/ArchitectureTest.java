package org.kcfa.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("-tests.jar"))
          .importPackages("org.kcfa");

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("reader")
        .definedBy("org.kcfa.reader..")
        .layer("cps")
        .definedBy("org.kcfa.cps..")
        .layer("cfa")
        .definedBy("org.kcfa.cfa..")
        .layer("cli")
        .definedBy("org.kcfa.cli..")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("cfa")
        .mayOnlyBeAccessedByLayers("cli")
        .whereLayer("cps")
        .mayOnlyBeAccessedByLayers("cfa", "cli")
        .check(CLASSES);
  }

  @Test
  void kawaStaysInTheReaderButForItsNumbers() {
    confine(
        "org.kcfa.reader..",
        "kawa..",
        "gnu.kawa..",
        "gnu.text..",
        "gnu.mapping..",
        "gnu.expr..",
        "gnu.lists..");
  }

  @Test
  void librariesOfTheCommandLineStayThere() {
    confine("org.kcfa.cli..", "picocli..", "org.jline..", "com.google.gson..");
  }

  @Test
  void oneClassNamesTheLayoutLibrary() {
    noClasses()
        .that()
        .doNotHaveSimpleName("Elk")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse..")
        .check(CLASSES);
  }

  private static void confine(String home, String... libraries) {
    noClasses()
        .that()
        .resideOutsideOfPackage(home)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(libraries)
        .check(CLASSES);
  }

  @Test
  void reportsKnowNothingOfOptions() {
    noClasses()
        .that()
        .resideInAnyPackage("org.kcfa.cli.internal.report", "org.kcfa.cli.internal.terminal")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.kcfa.cli.internal.command", "picocli..")
        .check(CLASSES);
  }

  @Test
  void nothingBelowTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.kcfa.cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .check(CLASSES);
  }

  @Test
  void noStaticFieldIsAssignable() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(CLASSES);
  }

  @Test
  void everyPackageIsNullMarked() {
    List<String> unmarked =
        CLASSES.stream()
            .filter(type -> !type.getPackage().isAnnotatedWith(NullMarked.class))
            .map(type -> type.getPackageName())
            .distinct()
            .toList();
    assertEquals(List.of(), unmarked);
  }
}
