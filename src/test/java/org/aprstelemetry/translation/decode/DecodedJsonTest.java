package org.aprstelemetry.translation.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.aprstelemetry.storage.definition.DefinitionSet;
import org.junit.jupiter.api.Test;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ClassUtils;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.databind.json.JsonMapper;

class DecodedJsonTest {
    private final JsonMapper jackson = JsonMapper.builder()
            .changeDefaultPropertyInclusion(all -> all.withValueInclusion(JsonInclude.Include.NON_NULL))
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    @Test
    void everyFieldIsWrittenAsJacksonWritesIt() throws IOException {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            DecodedLine result = any(DecodedLine.class, random);
            JsonBytes json = new JsonBytes(jackson);
            DecodedJson.write(result, json);
            ByteArrayOutputStream written = new ByteArrayOutputStream();
            json.writeTo(written);

            assertThat(written.toString(UTF_8)).isEqualTo(new String(jackson.writeValueAsBytes(result), UTF_8));
        }
    }

    /** Goes by the record's components, so that a new one cannot be forgotten. */
    private static <T> T any(Class<T> type, Random random) {
        Object[] values = Stream.of(type.getRecordComponents())
                .map(part -> value(part, random))
                .toArray();
        return BeanUtils.instantiateClass(BeanUtils.getResolvableConstructor(type), values);
    }

    private static Object value(RecordComponent part, Random random) {
        Class<?> type = part.getType();
        if (!type.isPrimitive() && random.nextInt(4) == 0) {
            return null;
        }
        if (type.isEnum()) {
            return type.getEnumConstants()[random.nextInt(type.getEnumConstants().length)];
        }
        return switch (ClassUtils.resolvePrimitiveIfNecessary(type).getSimpleName()) {
            case "String" -> List.of("", "WIDE1-1", "a\"b\\", "Ω\u0001🎈").get(random.nextInt(4));
            case "Double" ->
                Math.rint(random.nextGaussian() * Math.pow(10, random.nextInt(12))) / Math.pow(10, random.nextInt(8))
                        + 0.0;
            case "Long" -> random.nextLong(1L << 40);
            case "Integer" -> random.nextInt(400);
            case "Boolean" -> true;
            case "Instant" -> Instant.ofEpochMilli(random.nextLong(1L << 41));
            case "List" -> part.getName().equals("path") ? List.of("a", "\"") : List.of();
            case "Map" -> Map.of();
            default -> type == DefinitionSet.class ? DefinitionSet.of(ChannelScaling.NONE) : any(type, random);
        };
    }
}
