package dev.rewind.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.rewind");

    @ParameterizedTest
    @CsvSource({
        "runtime, runtime, java",
        "transformer, runtime, com.github.javaparser org.objectweb.asm com.sun.source",
        "config, config, com.ctc.wstx org.codehaus.stax2",
        "engine, runtime, java",
        "math, math, org.apache.commons.math3",
        "model, runtime engine math config, org.antlr org.apache.commons.math3",
        "report, runtime engine math config model, org.jsoup org.eclipse org.apache.commons.csv",
        "actors, runtime model math report, org.apache.commons.math3",
        "experiments, engine math config model, org.apache.commons.math3 org.apache.commons.csv",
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
