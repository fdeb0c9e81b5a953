package org.aprstelemetry.query.reading;

import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.aprstelemetry.model.channel.ChannelCatalogue;
import org.aprstelemetry.storage.definition.ChannelLabel;
import org.aprstelemetry.storage.definition.ChannelScaling;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@Tag(name = "History")
final class ChannelController {
    /**
     * Every channel that a station can have.
     *
     * @param channels in the order in which answers list them
     */
    record ChannelList(List<ChannelLabel> channels) {}

    /** List the channels. Each has the name and the unit that apply until a station's definitions give others. */
    @GetMapping("/api/v1/channels")
    ChannelList channels() {
        return new ChannelList(
                ChannelCatalogue.ALL.stream().map(ChannelScaling.NONE::label).toList());
    }
}
