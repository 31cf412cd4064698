package org.gossan.core.domain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.gossan.core.data.Locations;
import org.gossan.core.data.Points;
import org.gossan.core.data.Vector3;
import org.gossan.core.task.InputException;
import org.gossan.core.task.Wording;
import org.gossan.core.variogram.VariogramModel;

/** A truncation, and the variogram of each of its fields. The fields are independent, and each has a sill of 1. */
public final class PlurigaussianModel {
    /** Published sills are rounded, so a sum this near 1 is scaled to it. */
    private static final double ROUNDING = 0.0101;

    private final Truncation truncation;
    private final Map<String, VariogramModel> fields = new LinkedHashMap<>();

    public PlurigaussianModel(Truncation truncation, Map<String, VariogramModel> models) {
        this.truncation = truncation;
        for (String field : truncation.rule().fields()) {
            VariogramModel model = models.get(field);
            if (model == null) {
                throw new InputException("Field '" + field + "' has no variogram model.");
            }
            fields.put(field, standardised(field, model));
        }
    }

    /** The model with a sill of exactly 1, or an error if it was not meant to have one. */
    public static VariogramModel standardised(String field, VariogramModel model) {
        if (Math.abs(model.sill() - 1) > ROUNDING) {
            throw new InputException(
                    "The nugget and sills of field '" + field + "' sum to " + Wording.number(model.sill(), 4)
                            + ". Those of a Gaussian field must sum to 1, or the domains would not have their proportions.");
        }
        return model.times(1 / model.sill());
    }

    public Truncation truncation() {
        return truncation;
    }

    public VariogramModel field(String name) {
        return Objects.requireNonNull(fields.get(name), name);
    }

    /** As below, at one place. That is enough where proportions are constant. */
    ToDoubleFunction<Vector3> indicatorVariogram(String code) {
        return indicatorVariogram(code, Points.of(List.of(new Vector3(0, 0, 0))));
    }

    /**
     * The variogram of a domain's indicator that the model implies, as a function of the lag. It is the mean over some
     * places, each with its own thresholds at both ends of the lag.
     */
    ToDoubleFunction<Vector3> indicatorVariogram(String code, Locations places) {
        return new ImpliedVariogram(this, code, places);
    }
}
