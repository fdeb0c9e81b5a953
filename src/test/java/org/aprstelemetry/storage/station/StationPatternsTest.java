package org.aprstelemetry.storage.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationPatternsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            n0call-0, N0CALL,   true
            N0CALL,   N0CALL-1, false
            n0c*,     N0CALL-1, true
            N0C*,     N0C,      true
            *-1,      N0CALL-1, true
            *-1,      N0CALL-11, false
            N*L*L,    N0CALL,   true
            N*LL*L,   N0CALL,   false
            N0*0,     N0,       false
            **,       N0CALL,   true
            """)
    void starStandsForAnyText(String name, String key, boolean matches) {
        assertThat(StationPatterns.of(List.of(name)).matches(key)).isEqualTo(matches);
    }
}
