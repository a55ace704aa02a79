package dev.pinion.operator;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.fabric8.kubernetes.client.KubernetesClient;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    @Test
    void desiredStateKnowsNoClusterAndNoClock() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..cluster..")
                .and()
                .haveNameNotMatching(".*(Reconciler|LiveSurroundings|ConversionWebhook|PinionOperator)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "dev.pinion.operator.cluster..", "io.javaoperatorsdk..", "io.fabric8.kubernetes.client.dsl..")
                .orShould()
                .dependOnClassesThat()
                .areAssignableTo(KubernetesClient.class)
                .orShould()
                .callMethod(Instant.class, "now")
                .check(new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("dev.pinion.operator"));
    }
}
