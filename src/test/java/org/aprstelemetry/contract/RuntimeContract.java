package org.aprstelemetry.contract;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.aprstelemetry.support.Api;
import org.aprstelemetry.support.EventStream;
import org.aprstelemetry.support.Inbox;
import org.aprstelemetry.support.LoopbackServer;
import org.aprstelemetry.support.PackagedService;
import org.aprstelemetry.support.TestService;
import org.springframework.core.env.PropertySource;
import tools.jackson.databind.JsonNode;

/** The settings, metrics and events of a running service that has every feature turned on. */
final class RuntimeContract {
    private static final Pattern METRIC = Pattern.compile("(?m)^(aprs_\\w+)(?:\\{(\\w+)=)?");

    private RuntimeContract() {}

    /** Has no settings, but notes each name that the service looks up. */
    private static final class SettingRecorder extends PropertySource<Object> {
        final Set<String> names = ConcurrentHashMap.newKeySet();

        SettingRecorder() {
            super("recorder");
        }

        @Override
        public Object getProperty(String setting) {
            names.add(setting);
            return null;
        }
    }

    static void addTo(Contract contract) throws Exception {
        SettingRecorder settings = new SettingRecorder();
        try (LoopbackServer feed = new LoopbackServer();
                Inbox inbox = new Inbox();
                TestService service = TestService.alone(
                        context -> context.getEnvironment().getPropertySources().addFirst(settings),
                        feed.settings("is", "--aprs.mqtt.url=tcp://127.0.0.1:" + PackagedService.freePort()))) {
            addStreamEvents(service.api(), contract);
            addAlert(service.api(), inbox, contract);
            addMetrics(service.api(), contract);
        }
        settings.names.stream()
                .filter(name -> name.matches("aprs\\.[a-z.-]+"))
                .filter(name -> settings.names.stream().noneMatch(other -> other.startsWith(name + ".")))
                // Spring asks for the one field of a size too.
                .map(name -> name.replaceFirst("\\.bytes$", ""))
                .forEach(name -> contract.add("SETTING", name, List.of()));
    }

    private static void addStreamEvents(Api api, Contract contract) throws Exception {
        try (EventStream stream = new EventStream(api, "")) {
            api.store(Files.readAllLines(Path.of("examples/flight.log")));
            api.store(
                    "N0CALL-1>APZ001:!4530.00N/01215.00E_090/002g003t060h50 12.5V",
                    "N0CALL-2>APZ001:>12.7V 19C",
                    "N0CALL-3>APZ001:;GONE     _210800z4530.00N/01215.00E-");
            api.store("N0LAST>APZ001:T#001,1");
            String station = "";
            while (!station.equals("N0LAST")) {
                String name = stream.nextLine("event: ");
                JsonNode data = Api.JSON.readTree(stream.nextLine("data: "));
                contract.add("EVENT", name, fields("", data));
                station = data.get("station").asString();
            }
        }
    }

    private static void addAlert(Api api, Inbox inbox, Contract contract) {
        api.json(
                        "PUT",
                        "/alerts/low",
                        "{'station': 'N0LOW', 'channel': 'a1', 'below': 5, 'url': '%s'}".formatted(inbox.url("")))
                .ok();
        api.store("N0LOW>APZ001:T#001,1");
        contract.add("WEBHOOK", "reading", fields("", inbox.take().json()));
    }

    private static void addMetrics(Api api, Contract contract) {
        api.store("N0CALL>APZ001:!not a position");
        METRIC.matcher(api.get("//actuator/prometheus").body())
                .results()
                .forEach(metric -> contract.add(
                        "METRIC", metric.group(1), metric.group(2) == null ? List.of() : List.of(metric.group(2))));
        api.get("//actuator/health")
                .json()
                .get("components")
                .forEachEntry((name, component) -> contract.add("HEALTH", name, List.of()));
    }

    private static List<String> fields(String prefix, JsonNode object) {
        List<String> fields = new ArrayList<>();
        object.forEachEntry((name, value) -> {
            fields.add(prefix + name);
            fields.addAll(fields(prefix + name + ".", value));
        });
        return fields;
    }
}
