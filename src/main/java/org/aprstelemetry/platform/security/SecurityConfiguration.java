package org.aprstelemetry.platform.security;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.util.List;
import org.aprstelemetry.platform.LimitsProperties;
import org.aprstelemetry.platform.ServiceProperties;
import org.aprstelemetry.platform.web.ProblemException;
import org.aprstelemetry.platform.web.UnknownParameters;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.http.HttpStatus;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configurers.AbstractHttpConfigurer;
import org.springframework.security.config.annotation.web.configurers.HeadersConfigurer;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.access.intercept.AuthorizationFilter;
import org.springframework.security.web.authentication.AnonymousAuthenticationFilter;
import org.springframework.security.web.firewall.HttpFirewall;
import org.springframework.security.web.firewall.RequestRejectedHandler;
import org.springframework.security.web.firewall.StrictHttpFirewall;
import org.springframework.security.web.header.writers.DelegatingRequestMatcherHeaderWriter;
import org.springframework.security.web.header.writers.frameoptions.XFrameOptionsHeaderWriter;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.servlet.HandlerExceptionResolver;

/** Reading is open to any origin that is allowed; a gateway may store packets; all else needs the operator's token. */
@Configuration(proxyBeanMethods = false)
class SecurityConfiguration {

    static final String PACKETS = "/api/v1/packets";

    private final HandlerExceptionResolver problems;

    SecurityConfiguration(@Qualifier("handlerExceptionResolver") HandlerExceptionResolver problems) {
        this.problems = problems;
    }

    @Bean
    SecurityFilterChain filters(
            HttpSecurity http,
            List<AuthenticationProvider> tokens,
            LimitsProperties limits,
            ServiceProperties settings) {
        return http.authorizeHttpRequests(
                        routes -> routes.dispatcherTypeMatchers(DispatcherType.ERROR, DispatcherType.ASYNC)
                                .permitAll()
                                .requestMatchers("/actuator/health/**")
                                .permitAll()
                                .requestMatchers(
                                        "/actuator/**",
                                        "/api/v1/backup",
                                        "/api/v1/alerts/**",
                                        "/api/v1/imports/**",
                                        "/api/v1/tokens/**",
                                        "/api/v1/status")
                                .hasAuthority(Role.OPERATOR.name())
                                .requestMatchers(HttpMethod.POST, PACKETS)
                                .hasAnyAuthority(Role.OPERATOR.name(), Role.GATEWAY.name())
                                .requestMatchers("/api/v1/decode", "/api/v1/check", "/api/v1/encode/**")
                                .permitAll()
                                .requestMatchers(HttpMethod.GET)
                                .permitAll()
                                .requestMatchers(HttpMethod.HEAD)
                                .permitAll()
                                .requestMatchers(HttpMethod.OPTIONS)
                                .permitAll()
                                .anyRequest()
                                .hasAuthority(Role.OPERATOR.name()))
                .addFilterBefore(new TokenFilter(tokens, problems), AnonymousAuthenticationFilter.class)
                .addFilterAfter(new AnonymousRequestFilter(limits, problems), AuthorizationFilter.class)
                .addFilterAfter(new QueryBudgetFilter(limits), AnonymousRequestFilter.class)
                .exceptionHandling(handling -> handling.authenticationEntryPoint(
                                (request, response, cause) -> askForToken(request, response))
                        .accessDeniedHandler((request, response, cause) -> problems.resolveException(
                                request,
                                response,
                                null,
                                new ProblemException(
                                        HttpStatus.FORBIDDEN,
                                        "A gateway's token can only POST " + PACKETS + "; this needs the operator's"))))
                .cors(cors -> cors.configurationSource(request -> cors(settings.corsOrigins())))
                .headers(headers -> headers.frameOptions(HeadersConfigurer.FrameOptionsConfig::disable)
                        .addHeaderWriter(new DelegatingRequestMatcherHeaderWriter(
                                request -> !request.getServletPath().startsWith("/embed/"),
                                new XFrameOptionsHeaderWriter())))
                // The service uses no cookies, so cross-site request forgery is not possible.
                .csrf(AbstractHttpConfigurer::disable)
                .logout(AbstractHttpConfigurer::disable)
                .sessionManagement(sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
                .build();
    }

    /** Allows any character in a path, as APRS object names need. No access rule depends on that path segment. */
    @Bean
    HttpFirewall firewall() {
        StrictHttpFirewall firewall = new StrictHttpFirewall();
        firewall.setAllowUrlEncodedSlash(true);
        firewall.setAllowUrlEncodedDoubleSlash(true);
        firewall.setAllowUrlEncodedPercent(true);
        firewall.setAllowUrlEncodedPeriod(true);
        firewall.setAllowBackSlash(true);
        firewall.setAllowSemicolon(true);
        // An odd parameter name is reported as unknown, in a safe spelling.
        firewall.setAllowedParameterNames(name -> true);
        return firewall;
    }

    @Bean
    RequestRejectedHandler rejectedRequests() {
        return (request, response, cause) -> problems.resolveException(
                request,
                response,
                null,
                new ProblemException(HttpStatus.BAD_REQUEST, String.valueOf(cause.getMessage())));
    }

    private void askForToken(HttpServletRequest request, HttpServletResponse response) {
        String fault = request.getHeader(HttpHeaders.AUTHORIZATION) == null ? "missing" : "wrong or revoked";
        ProblemException refusal = new ProblemException(
                HttpStatus.UNAUTHORIZED,
                "The token is " + fault
                        + ". Send Authorization: Bearer TOKEN, with the token from APRS_API_TOKEN or the file api-token in the data directory");
        refusal.getHeaders().set(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        problems.resolveException(request, response, null, refusal);
    }

    private static CorsConfiguration cors(List<String> origins) {
        CorsConfiguration cors = new CorsConfiguration();
        cors.setAllowedOrigins(origins);
        cors.setAllowedMethods(List.of("GET", "HEAD", "POST", "PUT", "DELETE"));
        cors.addAllowedHeader(CorsConfiguration.ALL);
        cors.setExposedHeaders(
                List.of(HttpHeaders.RETRY_AFTER, HttpHeaders.CONTENT_DISPOSITION, UnknownParameters.HEADER));
        cors.setMaxAge(Duration.ofHours(1));
        return cors;
    }
}
