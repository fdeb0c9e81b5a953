package org.aprstelemetry.platform;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.aprstelemetry.codec.Device;
import org.aprstelemetry.codec.DeviceTable;
import org.aprstelemetry.codec.InvalidFieldException;
import org.jspecify.annotations.Nullable;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.constructor.SafeConstructor;
import org.yaml.snakeyaml.error.YAMLException;

/** Adds an operator's copy of {@code tocalls.yaml} to the common devices. Its licence keeps it out of the jar. */
@Configuration(proxyBeanMethods = false)
class DeviceConfiguration {

    @Bean
    DeviceTable devices(ServiceProperties settings) {
        return settings.devices().isEmpty() ? DeviceTable.COMMON : read(Path.of(settings.devices()));
    }

    static DeviceTable read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            Object yaml = new Yaml(new SafeConstructor(new LoaderOptions())).load(in);
            if (!(yaml instanceof Map<?, ?> lists) || !(lists.get("tocalls") instanceof List)) {
                throw refusal(file, "it has no list named tocalls", null);
            }
            Map<String, Device> typeCodes = devices(lists.get("mice"), entry -> text(entry, "suffix"));
            typeCodes.putAll(devices(lists.get("micelegacy"), entry -> text(entry, "prefix") + text(entry, "suffix")));
            return DeviceTable.COMMON.with(devices(lists.get("tocalls"), entry -> text(entry, "tocall")), typeCodes);
        } catch (NoSuchFileException e) {
            throw refusal(file, "there is no such file", e);
        } catch (IOException | YAMLException | InvalidFieldException e) {
            throw refusal(file, String.valueOf(e.getMessage()), e);
        }
    }

    /** An entry without a model is named by its vendor. One with neither only reserves an address. */
    private static Map<String, Device> devices(@Nullable Object list, Function<Map<?, ?>, String> keyOf) {
        Map<String, Device> devices = new HashMap<>();
        for (Object item : list instanceof List<?> items ? items : List.of()) {
            if (!(item instanceof Map<?, ?> entry) || keyOf.apply(entry).isEmpty()) {
                throw new InvalidFieldException("an entry", item, "a device with a tocall, a prefix or a suffix");
            }
            String vendor = text(entry, "vendor");
            String model = text(entry, "model");
            if (!(vendor + model).isEmpty()) {
                devices.put(
                        keyOf.apply(entry),
                        model.isEmpty()
                                ? new Device(null, vendor)
                                : new Device(vendor.isEmpty() ? null : vendor, model));
            }
        }
        return devices;
    }

    private static String text(Map<?, ?> entry, String field) {
        return Objects.toString(entry.get(field), "");
    }

    private static StartupException refusal(Path file, String reason, @Nullable Exception cause) {
        return new StartupException(
                "aprs.devices is " + file + ", which cannot be read: " + reason,
                "Give a copy of tocalls.yaml from the aprs-deviceid project, or leave the setting out",
                cause);
    }
}
