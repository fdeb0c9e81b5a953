package org.aprstelemetry.translation.encode;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.aprstelemetry.codec.Equation;

class EquationDesignerTest {
    @Property(seed = "1")
    void equationCoversTheRangeWithinTwoPercentOfTheFinestStep(
            @ForAll int start, @ForAll @IntRange(min = 1) int width, @ForAll @IntRange(min = -3, max = 9) int scale) {
        BigDecimal min = BigDecimal.valueOf(start, scale);
        BigDecimal max = min.add(BigDecimal.valueOf(width, scale));
        Equation equation = EquationDesigner.design(min, max, EquationDesigner.TOLERANCES.get(0));

        assertThat(equation.apply(BigDecimal.ZERO)).isLessThanOrEqualTo(min);
        assertThat(equation.apply(BigDecimal.valueOf(8280))).isGreaterThanOrEqualTo(max);
        assertThat(equation.b().doubleValue())
                .isLessThanOrEqualTo(1.020001 * max.subtract(min).doubleValue() / 8280);
    }
}
