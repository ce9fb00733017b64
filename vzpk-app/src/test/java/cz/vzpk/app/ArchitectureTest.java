package cz.vzpk.app;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.CanBeAnnotated.Predicates.annotatedWith;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.properties.HasName;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import cz.vzpk.core.table.Entrances;
import cz.vzpk.io.bridge.ScanThread;
import cz.vzpk.io.controller.StationService;
import cz.vzpk.io.guard.GuardService;
import cz.vzpk.io.modbus.Registers;
import cz.vzpk.io.modbus.Space;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Date;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("cz.vzpk");

  private static final String[] VITAL = {
    "cz.vzpk.core.crossing",
    "cz.vzpk.core.guard",
    "cz.vzpk.core.input",
    "cz.vzpk.core.output",
    "cz.vzpk.core.table",
    "cz.vzpk.core.text",
    "cz.vzpk.io.controller",
    "cz.vzpk.io.store",
    "cz.vzpk.io.link",
    "cz.vzpk.io.field",
    "cz.vzpk.io.bridge",
    "cz.vzpk.io.wiring",
    "cz.vzpk.io.peer",
    "cz.vzpk.io.guard",
    "cz.vzpk.radio",
    "cz.vzpk.io.log",
    "cz.vzpk.io.process"
  };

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
  void theVitalPackagesNeedOnlyTheJdkAndOneAnother() {
    classes()
        .that()
        .resideInAnyPackage(VITAL)
        // They decide nothing, and hand the others their connections to broker and modules.
        .and(not(belongToAnyOf(StationService.class, GuardService.class, ScanThread.class)))
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(VITAL)
                .or(resideInAnyPackage("java..", "org.jspecify..", ""))
                .or(belongToAnyOf(Registers.class, Space.class)))
        .check(CODE);
  }

  @Test
  void theGuardsRulesShareNoCodeWithTheLogicOrTheJudge() {
    noClasses()
        .that()
        .resideInAPackage("cz.vzpk.core.guard")
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage("cz.vzpk.core.crossing", "cz.vzpk.bench..")
        .check(CODE);
    noClasses()
        .that()
        .resideInAnyPackage("cz.vzpk.core.crossing", "cz.vzpk.bench.judge")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("cz.vzpk.core.guard")
        .check(CODE);
  }

  @Test
  void theGuardReadsNoDelayOfATable() {
    noClasses()
        .that()
        .resideInAPackage("cz.vzpk.core.guard")
        .should()
        .callMethodWhere(
            JavaCall.Predicates.target(
                HasName.Predicates.nameMatching(
                    "delay|longestDelay|signalDelay|leastSignalDelay|approachLength")))
        .orShould()
        .dependOnClassesThat()
        .belongToAnyOf(Entrances.class)
        .check(CODE);
  }

  @Test
  void theManualNamesTheVitalPackages() throws IOException {
    String manual = Files.readString(Path.of("../docs/architecture.md"));
    String section = manual.split("## The vital packages")[1].split("\n## ")[0];
    assertThat(
            Pattern.compile("`(cz\\.vzpk\\.[a-z.]+)`")
                .matcher(section)
                .results()
                .map(found -> found.group(1)))
        .containsExactlyInAnyOrder(VITAL);
  }

  @Test
  void nothingThatRunsARealCrossingReachesTheTestBench() {
    noClasses()
        .that()
        .haveNameMatching(
            "cz\\.vzpk\\.app\\.(Run|Guard|Unguard|Keygen|Rekey|Broker|Bridge|Operator)Command.*")
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAPackage("cz.vzpk.bench..")
        .check(CODE);
  }

  @Test
  void theGuardRunsNoneOfTheControllersCode() {
    noClasses()
        .that()
        .resideInAPackage("cz.vzpk.io.guard")
        .or()
        .haveSimpleName("GuardCommand")
        .should()
        .transitivelyDependOnClassesThat()
        .resideInAnyPackage("cz.vzpk.core.crossing", "cz.vzpk.io.controller", "cz.vzpk.bench..")
        .check(CODE);
  }

  @Test
  void onlyWhatIsDeprecatedUsesTheMarkedModel() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "cz.vzpk.bench.station", "cz.vzpk.bench.traffic", "cz.vzpk.bench.judge")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("cz.vzpk.bench..").and(annotatedWith(Deprecated.class)))
        .check(CODE);
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(CODE.stream().map(type -> type.getPackage()).distinct())
        .allMatch(each -> each.isAnnotatedWith("org.jspecify.annotations.NullMarked"));
  }
}
