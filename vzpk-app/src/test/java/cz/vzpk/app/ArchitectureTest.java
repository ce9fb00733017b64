package cz.vzpk.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Date;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("cz.vzpk");

  @Test
  void modulesDependOnlyAlongTheArrows() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("cz.vzpk.core..")
        .layer("tables")
        .definedBy("cz.vzpk.tables..")
        .layer("radio")
        .definedBy("cz.vzpk.radio..")
        .layer("io")
        .definedBy("cz.vzpk.io..")
        .layer("bench")
        .definedBy("cz.vzpk.bench..")
        .layer("app")
        .definedBy("cz.vzpk.app..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("tables")
        .mayOnlyAccessLayers("core")
        .whereLayer("radio")
        .mayOnlyAccessLayers("core")
        .whereLayer("io")
        .mayOnlyAccessLayers("core")
        .whereLayer("app")
        .mayNotBeAccessedByAnyLayer()
        .check(CODE);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("cz.vzpk.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theCoreHasNoDependencyThreadClockFileOrLog() {
    classes()
        .that()
        .resideInAPackage("cz.vzpk.core..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "cz.vzpk.core..",
            "java.lang",
            "java.lang.invoke",
            "java.lang.runtime",
            "java.math",
            "java.util",
            "java.util.function",
            "java.util.regex",
            "java.util.stream",
            "org.jspecify..",
            "")
        .check(CODE);
    noClasses()
        .that()
        .resideInAPackage("cz.vzpk.core..")
        .should()
        .accessClassesThat()
        .belongToAnyOf(Thread.class, Runtime.class, Random.class, Date.class)
        .orShould()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "nanoTime")
        .orShould()
        .callMethod(System.class, "currentTimeMillis")
        .check(CODE);
  }

  @Test
  void nothingThatRunsARealCrossingReachesTheTestBench() {
    noClasses()
        .that()
        .haveNameMatching("cz\\.vzpk\\.app\\.(Run|Keygen|Rekey|Broker|Bridge|Operator)Command.*")
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAPackage("cz.vzpk.bench..")
        .check(CODE);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CODE.stream().map(type -> type.getPackage()).distinct())
        .allMatch(each -> each.isAnnotatedWith("org.jspecify.annotations.NullMarked"));
  }
}
