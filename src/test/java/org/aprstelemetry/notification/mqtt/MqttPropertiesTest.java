package org.aprstelemetry.notification.mqtt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MqttPropertiesTest {
    private static MqttProperties at(String url) {
        return new MqttProperties(url, "", "", List.of(), "");
    }

    @Test
    void portFollowsTheScheme() {
        assertThat(at("mqtt://home_assistant").address())
                .isEqualTo(new MqttProperties.Address("home_assistant", 1883, false));
        assertThat(at("mqtts://[::1]/").address()).isEqualTo(new MqttProperties.Address("::1", 8883, true));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hush:1883", "http://hush", "tcp://ham:hush@host", "tcp://hush:99999", "tcp://hush:0"})
    void malformedUrlIsRefusedAndNotQuoted(String url) {
        assertThatThrownBy(at(url)::address).hasMessage("aprs.mqtt.url is malformed.");
    }
}
