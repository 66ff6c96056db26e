package dev.isolane.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.GeneralCodingRules.USE_JAVA_UTIL_LOGGING;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.isolane.field.Field;
import dev.isolane.field.Volume;
import dev.isolane.mesh.Mesh;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.isolane");

    /** An owner hands its private accessors to a registry, whose signatures in turn name the owner. */
    private static final DescribedPredicate<JavaClass> OWNERS = belongToAnyOf(Field.class, Volume.class, Mesh.class);

    private static final DescribedPredicate<JavaClass> REGISTRIES = resideInAPackage("..access..");

    private static final String WORKERS = "dev\\.isolane\\.mesh\\.internal\\.";

    private static final String TRANSCENDENTALS =
            "a?(sin|cos|tan)|atan2|sinh|cosh|tanh|exp|expm1|log|log10|log1p|pow|cbrt|hypot";

    @Test
    void modulesDependOnlyDownwards() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("cli")
                .definedBy("dev.isolane.cli..")
                .layer("io")
                .definedBy("dev.isolane.io..")
                .layer("mesh")
                .definedBy("dev.isolane.mesh..")
                .layer("sparse")
                .definedBy("dev.isolane.sparse..")
                .layer("kernels")
                .definedBy("dev.isolane.field..", "dev.isolane.simd..", "dev.isolane.run..")
                .whereLayer("io")
                .mayOnlyAccessLayers("mesh", "sparse", "kernels")
                .whereLayer("mesh")
                .mayOnlyAccessLayers("sparse", "kernels")
                .whereLayer("sparse")
                .mayOnlyAccessLayers("kernels")
                .whereLayer("kernels")
                .mayNotAccessAnyLayer()
                .check(CLASSES);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.isolane.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(OWNERS, REGISTRIES)
                .check(CLASSES);
    }

    @Test
    void theMeshKnowsNothingThatMakesOrChangesOne() {
        noClasses()
                .that()
                .resideInAPackage("dev.isolane.mesh")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.isolane.mesh.*..")
                        .and(resideOutsideOfPackages("..util.collect", "..internal.access")))
                .check(CLASSES);
    }

    @Test
    void theWorkersOfMeshDependOnlyDownwards() {
        List<String> upwards = List.of(
                "(util|access)",
                "sampling",
                "spatial",
                "sheet",
                "shape",
                "(surface|contour|stuffing|quadratic)",
                "edit",
                "(improvement|decimation)",
                "cut");
        for (int layer = 0; layer < upwards.size() - 1; layer++) {
            String above = String.join("|", upwards.subList(layer + 1, upwards.size()));
            noClasses()
                    .that()
                    .haveNameMatching(WORKERS + upwards.get(layer) + "\\..*")
                    .should()
                    .dependOnClassesThat()
                    .haveNameMatching(WORKERS + "(" + above + ")\\..*")
                    .check(CLASSES);
        }
    }

    @Test
    void improvementKnowsNoTetMesher() {
        noClasses()
                .that()
                .resideInAPackage("dev.isolane.mesh.improve..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.isolane.mesh.tet..")
                .allowEmptyShould(true)
                .check(CLASSES);
    }

    @Test
    void onlyTheKernelsUseTheVectorApi() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.isolane.simd.internal")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("jdk.incubator.vector..")
                .check(CLASSES);
    }

    @Test
    void nothingUsesFunctionsThatDifferBetweenJvms() {
        noClasses()
                .should()
                .accessTargetWhere(member(
                        Set.of("java.lang.Math", "jdk.incubator.vector.VectorOperators"), "(?i)" + TRANSCENDENTALS))
                .check(CLASSES);
    }

    @Test
    void theLibraryPrintsNothingAndNeverExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.isolane.cli..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould(USE_JAVA_UTIL_LOGGING)
                .orShould()
                .accessTargetWhere(
                        member(Set.of("java.lang.System", "java.lang.Runtime"), "exit|halt|console|getLogger"))
                .check(CLASSES);
    }

    private static DescribedPredicate<JavaAccess<?>> member(Set<String> owners, String namePattern) {
        return DescribedPredicate.describe(
                "it is " + namePattern + " of " + owners,
                access -> owners.contains(access.getTargetOwner().getName())
                        && access.getName().matches(namePattern));
    }
}
