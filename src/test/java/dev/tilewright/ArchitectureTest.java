package dev.tilewright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the layers apart. */
class ArchitectureTest {
    /** From the top. Imports point downward or along a row. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("editor", "cli"),
            List.of("api"),
            List.of("formats", "render"),
            List.of("rules", "learn", "workshop", "layers", "evolve", "objects"),
            List.of("core"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.tilewright");

    private static String[] packages(List<List<String>> layers) {
        return layers.stream()
                .flatMap(List::stream)
                .map(name -> "dev.tilewright." + name + "..")
                .toArray(String[]::new);
    }

    @Test
    void everyClassIsInALayerAndImportsPointDownward() {
        noClasses().should().resideOutsideOfPackages(packages(LAYERS)).check(PRODUCT);
        for (int row = 1; row < LAYERS.size(); row++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(row, LAYERS.size())))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS.subList(0, row)))
                    .check(PRODUCT);
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("dev.tilewright.(**)").should().beFreeOfCycles().check(PRODUCT);
        slices().matching("dev.tilewright.(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "javax.swing.. com.formdev.. net.miginfocom.., editor",
        "picocli.., cli",
        "java.awt.. javax.imageio.., editor cli render",
        "com.fasterxml.. ar.com.hjg.. de.siegmar.., formats"
    })
    void librariesStayWhereTheyBelong(String libraries, String homes) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(List.of(List.of(homes.split(" ", -1)))))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries.split(" ", -1))
                .check(PRODUCT);
    }

    @Test
    void theApiShowsNoInternalType() {
        assertThat(PRODUCT.stream()
                        .filter(type -> type.getPackageName().equals("dev.tilewright.api"))
                        .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(type -> type.getMembers().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .map(JavaClass::getName))
                .isNotEmpty()
                .allMatch(name ->
                        !name.contains(".") || name.startsWith("java.") || name.startsWith("dev.tilewright.api."));
    }
}
