package stt.bench;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import stt.common.problem.Corbel;
import stt.common.problem.Problem;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final String[] GENERATORS = {"stt.simp..", "stt.voronoi..", "stt.stringer..", "stt.baselines.."};
    private static final String[] CHECK = {"stt.common.codes..", "stt.common.internal.rebar.."};
    private static final String[] DESIGN = {
        "stt.common.design..", "stt.common.bars..", "stt.common.internal.detailing.."
    };
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages(
                    "stt.common",
                    "stt.simp",
                    "stt.voronoi",
                    "stt.stringer",
                    "stt.baselines",
                    "stt.workbench",
                    "stt.bench")
            .that(describe("are main code", ArchitectureTest::isMainCode));

    /** An IDE may put the classes of tests and benchmarks beside the product's. */
    private static boolean isMainCode(JavaClass type) {
        String source = type.getName().replace('.', '/').replaceAll("\\$.*", "") + ".java";
        return Stream.of("common", "simp", "voronoi-fsd", "stringer-lp", "baselines", "workbench", "bench")
                .anyMatch(module -> Files.exists(Path.of("../stt-" + module, "src/main/java", source)));
    }

    @Test
    void modulesDependOnTheCommonOneAlone() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("common")
                .definedBy("stt.common..")
                .layer("simp")
                .definedBy("stt.simp..")
                .layer("voronoi")
                .definedBy("stt.voronoi..")
                .layer("stringer")
                .definedBy("stt.stringer..")
                .layer("baselines")
                .definedBy("stt.baselines..")
                .layer("workbench")
                .definedBy("stt.workbench..")
                .layer("bench")
                .definedBy("stt.bench..")
                .whereLayer("simp")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("voronoi")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("stringer")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("baselines")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("workbench")
                .mayOnlyBeAccessedByLayers("bench")
                .whereLayer("bench")
                .mayNotBeAccessedByAnyLayer()
                .check(PRODUCT);
    }

    @Test
    void generatorsUseOnlyWhatAPlugInCan() {
        noClasses()
                .that()
                .resideInAnyPackage(GENERATORS)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("stt.common..internal..")
                .check(PRODUCT);
    }

    @Test
    void noPackageIsInACycle() {
        slices().matching("stt.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theCheckNeverCallsDesign() {
        noClasses()
                .that()
                .resideInAnyPackage(CHECK)
                .should()
                .transitivelyDependOnClassesThat()
                .resideInAnyPackage(DESIGN)
                .check(PRODUCT);
    }

    /** So that it can catch both out. */
    @Test
    void capacityUsesNeitherTheCheckNorDesign() {
        noClasses()
                .that()
                .resideInAPackage("stt.common.capacity..")
                .should()
                .transitivelyDependOnClassesThat(resideInAnyPackage(CHECK).or(resideInAnyPackage(DESIGN)))
                .check(PRODUCT);
    }

    @Test
    void noGeneratorKnowsWhatShapeItIsGiven() {
        noClasses()
                .that()
                .resideInAnyPackage(GENERATORS)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Corbel.class)
                .orShould()
                .callMethod(Problem.class, "corbel")
                .check(PRODUCT);
    }

    @Test
    void theLibraryNeitherPrintsNorExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("stt.bench..")
                .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PRODUCT);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
                .isNotEmpty()
                .allMatch(found -> found.isAnnotatedWith(NullMarked.class));
    }
}
