package org.aprstelemetry.ingest.gateway;

import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.ExampleObject;
import io.swagger.v3.oas.annotations.security.SecurityRequirement;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.aprstelemetry.codec.PacketEncoder;
import org.aprstelemetry.model.StationKey;
import org.aprstelemetry.platform.web.OpenApiConfiguration;
import org.aprstelemetry.platform.web.ProblemException;
import org.aprstelemetry.storage.origin.Gateway;
import org.aprstelemetry.storage.origin.GatewayTokenService;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/v1/tokens")
@Tag(name = "Operate")
@SecurityRequirement(name = OpenApiConfiguration.TOKEN)
final class TokenController {

    private final GatewayTokenService tokens;

    TokenController(GatewayTokenService tokens) {
        this.tokens = tokens;
    }

    /**
     * The gateway that is to get a token.
     *
     * @param name its callsign
     */
    record TokenRequest(@Nullable String name) {}

    /**
     * A token that has just been made.
     *
     * @param name the gateway's callsign
     * @param token what the gateway sends as its bearer token; it is never shown again
     */
    record NewToken(String name, String token) {

        /** Leaves out the token, since Spring logs an answer's body when it is debugged. */
        @Override
        public String toString() {
            return name;
        }
    }

    /**
     * The gateways that have a token.
     *
     * @param tokens ordered by name
     */
    record TokenList(List<Gateway> tokens) {}

    /** Make a token for a gateway. It can store packets and nothing else. Those without a q-construct count as heard by this name. */
    @PostMapping
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(examples = @ExampleObject("{\"name\": \"N0CALL-10\"}")))
    NewToken createToken(@RequestBody TokenRequest body) {
        String name = StationKey.of(PacketEncoder.callsign("name", body.name()));
        return new NewToken(
                name,
                tokens.create(name)
                        .orElseThrow(() -> new ProblemException(
                                HttpStatus.CONFLICT, name + " has a token already; revoke that one first")));
    }

    /** List the gateways' tokens. Each has its name and last use. */
    @GetMapping
    TokenList tokens() {
        return new TokenList(tokens.all());
    }

    /** Revoke a gateway's token. Its packets stay. */
    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void revokeToken(
            @Parameter(description = "The gateway's callsign", example = "N0CALL-10") @PathVariable String name) {
        tokens.revoke(name);
    }
}
