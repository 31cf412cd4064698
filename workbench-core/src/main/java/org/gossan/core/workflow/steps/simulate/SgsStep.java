package org.gossan.core.workflow.steps.simulate;

import java.util.List;
import java.util.Map;
import org.gossan.core.workflow.About;
import org.gossan.core.workflow.StepType;
import org.gossan.core.workflow.settings.ColumnOf;
import org.gossan.core.workflow.settings.Either;
import org.gossan.core.workflow.settings.Fits;
import org.gossan.core.workflow.settings.From;
import org.gossan.core.workflow.settings.Input;
import org.gossan.core.workflow.settings.ModelSettings;
import org.gossan.core.workflow.settings.SearchSettings;
import org.gossan.core.workflow.settings.Setting;
import org.gossan.core.workflow.settings.SettingException;
import org.jspecify.annotations.Nullable;

@About(
        name = "sgs",
        title = "Sequential Gaussian simulation",
        topic = StepType.Topic.SIMULATE,
        version = 3,
        summary =
                "Simulates grades node by node along a random multigrid path. Several variables are cosimulated in their order.",
        result = GradeSimulation.RESULT)
record SgsStep(
        @From(Fits.LOCATED)
        @Setting(help = GradeSimulation.SAMPLES, otherwise = "an unconditional simulation")
        @Nullable
        Input samples,

        @ColumnOf(value = "samples", holds = ColumnOf.Holds.NUMBERS)
        @Setting(
                help =
                        "The variables to simulate. Each is cokriged with all those before it, so put the best sampled first.")
        List<String> variables,

        @From(Fits.MODEL) @Setting(help = GradeSimulation.MODEL, otherwise = "fitted") @Nullable
        Either<Input, ModelSettings> model,

        @From(Fits.LOCATED) @Setting(help = GradeSimulation.TARGET)
        Input target,

        @Setting(help = GradeSimulation.REALISATIONS, min = 1, max = SimulateSteps.MOST_REALISATIONS, byDefault = "100")
        int realisations,

        @Setting(help = GradeSimulation.SEED, byDefault = "1")
        long seed,

        @ColumnOf(value = "samples", holds = ColumnOf.Holds.CODES)
        @Setting(help = GradeSimulation.DOMAIN, otherwise = "one domain")
        @Nullable
        String domain,

        @Setting(help = GradeSimulation.TARGET_DOMAIN, otherwise = GradeSimulation.TARGET_DOMAIN_OTHERWISE) @Nullable
        String targetDomain,

        @Setting(help = GradeSimulation.DOMAINS, otherwise = "the step's own settings serve each") @Nullable
        Map<String, DomainGrades> domains,

        @Setting(help = GradeSimulation.TRANSFORM, byDefault = "\"normal-score\"")
        GradeSimulation.Transform transform,

        @ColumnOf(value = "samples", holds = ColumnOf.Holds.NUMBERS)
        @Setting(help = GradeSimulation.WEIGHT, otherwise = "decluster")
        @Nullable
        String weight,

        @Setting(help = GradeSimulation.DECLUSTER, byDefault = "true")
        boolean decluster,

        @Setting(help = GradeSimulation.TAILS, otherwise = "within the range of the samples") @Nullable
        Map<String, TailSettings> tails,

        @From(Fits.MODEL) @Setting(help = GradeSimulation.MODELS, otherwise = "model") @Nullable
        Map<String, Either<Input, ModelSettings>> models,

        @Setting(
                help = GradeSimulation.CORRELATIONS,
                min = -1,
                max = 1,
                otherwise = "the model's if it names the variables, or else measured")
        @Nullable
        List<List<Double>> correlations,

        @Setting(help = GradeSimulation.KRIGING, byDefault = "\"simple\"")
        GradeSimulation.Mean kriging,

        @Setting(
                help = "Which samples and simulated nodes condition a node. maxSamples counts both.",
                otherwise = "derived from the model")
        @Nullable
        SearchSettings search)
        implements GradeSimulation {

    SgsStep {
        GradeSimulation.checkVariables(variables);
        if (samples == null && model == null && models == null && domains == null) {
            throw new SettingException("model", "With no samples to fit one to, a model is needed.");
        }
    }

    @Override
    public boolean isSequential() {
        return true;
    }
}
