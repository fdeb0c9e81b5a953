package org.aprstelemetry.platform.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapPropertiesTest {
    @ParameterizedTest
    @CsvSource({
        "https://{s}.tiles.example/{z}/{x}/{y}.png?key=1, https://*.tiles.example",
        "http://127.0.0.1:8081/{z}/{x}/{y}, http://127.0.0.1:8081",
        "/tiles/{z}/{x}/{y}, ''",
        "'', ''"
    })
    void policyAllowsTheTileServerAlone(String url, String origin) {
        assertThat(new MapProperties(url, "", "", "").tileOrigin()).isEqualTo(origin);
    }

    @Test
    void urlThatWouldBreakThePolicyIsRefused() {
        assertThatThrownBy(() -> new MapProperties("https://a; script-src */{z}", "", "", ""))
                .hasMessageContaining("aprs.map.tile-url");
    }
}
