package org.aprstelemetry.translation.encode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.Stream;
import org.aprstelemetry.codec.Decimals;
import org.aprstelemetry.codec.Equation;
import org.aprstelemetry.codec.Notice;
import org.aprstelemetry.codec.PacketEncoder;
import org.aprstelemetry.model.channel.Unit;

/** Says where a designed channel is not quite what was asked for. */
final class DesignWarnings {

    private DesignWarnings() {}

    static Stream<Notice> of(int number, DesignRequest.ChannelRequest request, TrackerDesign.DesignedChannel channel) {
        return Stream.of(
                        rounding(number, channel),
                        beyondFloat(number, channel),
                        adcUnit(number, request, channel.unit()))
                .flatMap(Optional::stream);
    }

    private static Optional<Notice> rounding(int number, TrackerDesign.DesignedChannel channel) {
        Equation best = channel.design().equation(EquationDesigner.TOLERANCES.get(0), 0);
        if (best.equals(channel.equation())) {
            return Optional.empty();
        }
        String unit = channel.unit().isEmpty() ? "" : " " + channel.unit();
        String cost = channel.design() instanceof ChannelDesign.ByCounts counts
                ? "a reading may be off by up to "
                        + Decimals.shortest(BigDecimal.valueOf(EquationRounder.deviation(
                                                best, channel.equation(), counts.first(), counts.last()))
                                        .round(new MathContext(2, RoundingMode.UP)))
                                .toPlainString()
                        + unit
                : "its step is " + channel.equation().b().toPlainString() + unit + " and not "
                        + best.b().toPlainString();
        return Optional.of(new Notice(
                "equations-rounded",
                "The equation of channel " + number + " was shortened to fit " + PacketEncoder.LONGEST_MESSAGE
                        + " characters, so " + cost));
    }

    private static Optional<Notice> beyondFloat(int number, TrackerDesign.DesignedChannel channel) {
        if (!(channel.design() instanceof ChannelDesign.ByRange range)
                || Math.ulp(range.min().abs().max(range.max().abs()).floatValue())
                        <= channel.equation().b().doubleValue() / 4) {
            return Optional.empty();
        }
        return Optional.of(new Notice(
                "range-beyond-float",
                "The steps of channel " + number
                        + " are finer than a 32-bit float holds so far from 0, so the generated code loses some and may fail its self-test. Design a range from 0, and send the difference from "
                        + range.min().toPlainString()));
    }

    private static Optional<Notice> adcUnit(int number, DesignRequest.ChannelRequest request, String unit) {
        return request.adc() == null
                        || unit.isEmpty()
                        || Unit.conversion("V", unit).isPresent()
                ? Optional.empty()
                : Optional.of(new Notice(
                        "adc-not-in-volts",
                        "The equation of channel " + number
                                + " gives referenceV times divider at the highest count. Its unit is not V or mV, so divider must be the "
                                + unit + " for each volt at the pin"));
    }
}
