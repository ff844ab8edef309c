package org.d3d4j.project;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    private static final JavaClasses PROJECT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("-tests.jar") && !location.contains("jmh_generated"))
            .importPackages("org.d3d4j");

    /**
     * These refer to each other by their nature: {@code Direct3DCreate9} lives beside the interface that it returns and
     * finds it through {@code spi}, whose services return that interface and name its constants.
     */
    private static final String[] MIRROR = {"org.d3d4j", "org.d3d4j.d3d8", "org.d3d4j.d3d9", "org.d3d4j.spi"};

    @Test
    void eachModuleUsesOnlyThoseAboveIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("d3d9-api")
                .definedBy(resideInAnyPackage(MIRROR)
                        .or(resideInAnyPackage("org.d3d4j.abi", "org.d3d4j.com", "org.d3d4j.d3dx..")))
                .layer("translator")
                .definedBy("org.d3d4j.translator..")
                .layer("gl-backend")
                .definedBy("org.d3d4j.gl..")
                .layer("apitrace-replay")
                .definedBy("org.d3d4j.replay..", "org.d3d4j.junit..")
                .layer("samples")
                .definedBy("org.d3d4j.samples..")
                .whereLayer("d3d9-api")
                .mayNotAccessAnyLayer()
                .whereLayer("translator")
                .mayOnlyAccessLayers("d3d9-api")
                .whereLayer("gl-backend")
                .mayOnlyAccessLayers("d3d9-api", "translator")
                .whereLayer("samples")
                .mayNotBeAccessedByAnyLayer()
                .check(PROJECT);
    }

    @ParameterizedTest
    @CsvSource({
        "org.lwjgl.., org.d3d4j.gl..",
        "com.sun.jna.., org.d3d4j.com",
        "picocli.., org.d3d4j.replay.cli..",
        "org.junit.., org.d3d4j..junit.."
    })
    void aLibraryStaysInItsPlace(String library, String place) {
        noClasses()
                .that()
                .resideOutsideOfPackages(place, "org.d3d4j.samples..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PROJECT);
    }

    /** AWT hangs on macOS once GLFW has the first thread. */
    @Test
    void nothingUsesAwt() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.imageio..", "javax.swing..")
                .check(PROJECT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().assignedFrom(new Packages()).should().beFreeOfCycles().check(PROJECT);
    }

    @Test
    void noMethodIsNative() {
        noMethods().should().haveModifier(JavaModifier.NATIVE).check(PROJECT);
    }

    private static final class Packages implements SliceAssignment {
        @Override
        public SliceIdentifier getIdentifierOf(JavaClass type) {
            return SliceIdentifier.of(resideInAnyPackage(MIRROR).test(type) ? "the mirror" : type.getPackageName());
        }

        @Override
        public String getDescription() {
            return "packages";
        }
    }
}
