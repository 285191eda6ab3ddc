package dev.rewind.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.rewind");

    private static Stream<String> modules() {
        return ALL.stream()
                .map(type -> type.getPackageName().split("\\.")[2])
                .distinct()
                .sorted();
    }

    /** The types that start work, as opposed to the data types that the work is done on. */
    private static final Set<String> ENTRY_POINTS = Set.of(
            "dev.rewind.engine.Simulation",
            "dev.rewind.transformer.Transformer",
            "dev.rewind.transformer.spi.ModuleBuild",
            "dev.rewind.transformer.spi.StandaloneBuild",
            "dev.rewind.cluster.Cluster",
            "dev.rewind.cluster.spi.Caller",
            "dev.rewind.cluster.spi.StandingNode",
            "dev.rewind.config.LibraryDescription",
            "dev.rewind.model.Model",
            "dev.rewind.model.spi.ModelRunner",
            "dev.rewind.report.Diagram",
            "dev.rewind.report.Report",
            "dev.rewind.report.spi.Recording",
            "dev.rewind.actors.PtolemyLibrary",
            "dev.rewind.experiments.Study",
            "dev.rewind.experiments.Sweep",
            "dev.rewind.experiments.spi.SweepRunner");

    @ParameterizedTest
    @MethodSource("modules")
    void noOtherModuleUsesAModulesInternals(String module) {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.rewind." + module + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.rewind." + module + ".internal..")
                .check(ALL);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void aModulesInternalPackagesUseEachOtherOneWay(String module) {
        slices().assignedFrom(new InternalPackages(module))
                .should()
                .beFreeOfCycles()
                .allowEmptyShould(true)
                .check(ALL);
    }

    @ParameterizedTest
    @MethodSource("modules")
    void anInternalPackageNeverUsesItsModulesEntryPoints(String module) {
        noClasses()
                .that()
                .resideInAPackage("dev.rewind." + module + ".internal..")
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "are entry points",
                        (JavaClass type) -> ENTRY_POINTS.contains(type.getName())
                                && type.getName().startsWith("dev.rewind." + module + ".")))
                .allowEmptyShould(true)
                .check(ALL);
    }

    /** Makes each internal package of a module a slice of its own. */
    private record InternalPackages(String module) implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getPackageName().startsWith("dev.rewind." + module + ".internal")
                    ? SliceIdentifier.of(type.getPackageName())
                    : SliceIdentifier.ignore();
        }

        @Override
        public String getDescription() {
            return "the internal packages of " + module;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "runtime, runtime, java",
        "transformer, runtime config, com.github.javaparser org.objectweb.asm com.sun.source",
        "config, config, com.ctc.wstx org.codehaus.stax2",
        "engine, runtime, java",
        "activities, runtime engine, org.apache.commons.rng",
        "math, math, org.apache.commons.math3",
        "model, runtime engine math config, org.antlr org.apache.commons.math3",
        "report, runtime engine math config model, org.jsoup org.eclipse org.apache.commons.csv",
        "actors, runtime model math report, org.apache.commons.math3 org.apache.commons.csv cern.jet.random",
        "experiments, engine activities math config model report, org.apache.commons.math3 org.apache.commons.csv",
        "cluster, engine model experiments, org.apache.pekko com.typesafe.config scala",
        "examples, runtime engine, java"
    })
    void aModuleUsesOnlyTheModulesAndLibrariesBelowIt(String module, String modules, String libraries) {
        Stream<String> ours = Arrays.stream((module + " " + modules).split(" ")).map(name -> "dev.rewind." + name);
        Stream<String> others = Arrays.stream((libraries + " java javax org.jspecify").split(" "));
        classes()
                .that()
                .resideInAPackage("dev.rewind." + module + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        Stream.concat(ours, others).map(name -> name + "..").toArray(String[]::new))
                .check(ALL);
    }
}
