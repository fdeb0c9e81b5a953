import java.math.BigDecimal;
import java.net.http.HttpClient;
import java.util.List;
import org.openapitools.client.ApiClient;
import org.openapitools.client.ApiException;
import org.openapitools.client.api.DecodeAndEncodeApi;
import org.openapitools.client.api.HistoryApi;
import org.openapitools.client.api.StoreApi;
import org.openapitools.client.model.EncodeRequest;
import org.openapitools.client.model.PacketList;
import org.openapitools.client.model.Sample;
import org.openapitools.client.model.TelemetryRequest;

/** A user's program, which GeneratedClientIT compiles against the generated client. */
public class Trial {
    public static void main(String[] args) throws ApiException {
        ApiClient client = new ApiClient()
                .setHttpClientBuilder(HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY))
                .setRequestInterceptor(request -> request.header("Authorization", "Bearer " + args[1]));
        client.updateBaseUri(args[0]);

        DecodeAndEncodeApi codec = new DecodeAndEncodeApi(client);
        PacketList one = new PacketList().addPacketsItem("N0CALL>APZ001:!4530.00N/01215.00EO|ss1122|");
        System.out.println("decoded " + codec.decodeLog(one, false, null, null, null, null).getResults().get(0).getTelemetry().getRaw());

        TelemetryRequest reading = new TelemetryRequest().sequence(3).raw(List.of(BigDecimal.valueOf(4027)));
        System.out.println("encoded " + codec.encode(new EncodeRequest().telemetry(reading)).getExtension());

        PacketList log = new PacketList()
                .addPacketsItem("2025-03-01 10:59:00 N0CALL>APZ001::N0CALL   :EQNS.0,.001,0")
                .addPacketsItem("2025-03-01 11:00:00 N0CALL>APZ001:!4530.00N/01215.00EO|!$M8|")
                .addPacketsItem("2025-03-01 11:01:00 N0CALL>APZ001:!4531.00N/01215.00EO|!%M6|");
        System.out.println("stored " + new StoreApi(client).store(log, "Europe/Paris", null, null, null, null).getSamples());

        HistoryApi history = new HistoryApi(client);
        List<Sample> samples = history.telemetry("N0CALL", null, null, null, null, null, null, null).getSamples();
        System.out.println("read " + samples.stream().map(sample -> sample.getValues().get(0)).toList() + " at " + samples.get(0).getTime());
        System.out.println("track " + history.track("N0CALL", null, null, null, null, null).getProperties().getTotalPoints());
        try {
            history.series("N0NONE", null, null, null, null);
        } catch (ApiException e) {
            System.out.println("refused " + e.getCode());
        }
    }
}
