FROM maven:3.9-eclipse-temurin-25 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml mvnw ./
COPY db db
COPY docs docs
COPY examples examples
COPY src/main src/main
COPY src/package src/package
RUN --mount=type=cache,target=/root/.m2 ./mvnw --batch-mode --quiet package -Djdeb.skip

FROM eclipse-temurin:25-jre
RUN apt-get update && apt-get install -y --no-install-recommends curl && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --no-create-home aprs && install -d -o aprs -g aprs /data
WORKDIR /app
# The libraries change least, so they are a layer of their own, which an upgrade need not pull.
COPY --from=build /build/target/aprs-telemetry/share/aprs-telemetry/lib share/aprs-telemetry/lib
COPY --from=build /build/target/aprs-telemetry/share/aprs-telemetry/aprs-telemetry.jar share/aprs-telemetry/
COPY --from=build /build/target/aprs-telemetry/bin bin
USER 10001
ENV SERVER_ADDRESS=0.0.0.0 APRS_DATA_DIR=/data CACHE_DIRECTORY=/data/cache
VOLUME /data
EXPOSE 8080
HEALTHCHECK --interval=15s --timeout=5s --start-period=90s CMD ["curl", "-fsS", "http://127.0.0.1:8080/actuator/health"]
# Temurin's own entry point imports the certificates in /certificates if USE_SYSTEM_CA_CERTS is set.
ENTRYPOINT ["/__cacert_entrypoint.sh", "/app/bin/aprs-telemetry"]
