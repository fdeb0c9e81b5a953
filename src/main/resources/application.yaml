# The service's own settings (aprs.*) have their defaults beside the code that reads them. docs/operations.md lists them.
aprs:
  api-token: ${APRS_API_TOKEN:}

server:
  address: 127.0.0.1
  compression:
    enabled: true
    mime-types:
      - application/json
      - application/geo+json
      - application/x-ndjson
      - application/gpx+xml
      - application/vnd.google-earth.kml+xml
      - text/csv
      - text/css
      - text/html
      - text/javascript
  tomcat:
    # A client that neither sends nor takes a byte for this long is dropped. Until then it has a thread, and nothing else.
    connection-timeout: 60s
    threads:
      max: 400
    accept-count: 1000
    max-http-response-header-size: 4KB
    # Clients that send their whole body before they read must still get to see a refusal.
    max-swallow-size: 256MB
    # Packets are pasted into URLs as they are.
    relaxed-query-chars: ['|', '<', '>', '[', ']', '{', '}', '^', '`', '"', '\']

spring:
  application:
    name: aprs-telemetry
  main:
    banner-mode: off
    log-startup-info: false
  autoconfigure:
    # These are not used, and would slow each start.
    exclude:
      - org.springframework.boot.data.autoconfigure.web.DataWebAutoConfiguration
      - org.springframework.boot.jdbc.autoconfigure.DataSourceInitializationAutoConfiguration
      - org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration
      - org.springframework.boot.transaction.jta.autoconfigure.JtaAutoConfiguration
      - org.springdoc.core.configuration.SpringDocPageableConfiguration
      - org.springdoc.core.configuration.SpringDocSortConfiguration
  task:
    scheduling:
      pool:
        # One for each job, since a rebuild may take hours and must hold up neither retention nor alerts.
        size: 5
  lifecycle:
    timeout-per-shutdown-phase: 20s
  datasource:
    hikari:
      maximum-pool-size: 24
      minimum-idle: 2
      connection-timeout: 3000
      validation-timeout: 1000
      # Idle connections whose link has died are found and replaced in the background.
      keepalive-time: 30000
      data-source-properties:
        # The database refuses writes under the bare name, which is that of release 1. The random part tells the
        # instances apart, so that an import whose instance has died is known to be cut short.
        ApplicationName: aprs-telemetry service ${random.value}
        tcpKeepAlive: true
  flyway:
    # A database that a later release has upgraded is refused.
    ignore-migration-patterns: ""
  jpa:
    open-in-view: false
    # Hibernate starts on another core, so no bean's constructor should use a repository.
    bootstrap: async
    properties:
      jakarta.persistence.validation.mode: none
      hibernate.jdbc.batch_size: 500
  data:
    jpa:
      repositories:
        # "lazy" would be quicker, but Spring can deadlock when a request makes a bean while the start is ending.
        bootstrap-mode: deferred
  jackson:
    default-property-inclusion: non_null
    deserialization:
      fail-on-unknown-properties: true
      accept-float-as-int: false
    mapper:
      allow-coercion-of-scalars: false
      accept-case-insensitive-enums: true
    datatype:
      enum:
        fail-on-numbers-for-enums: true
    read:
      strict-duplicate-detection: true
    write:
      write-bigdecimal-as-plain: true
      use-fast-double-writer: true
    factory:
      constraints:
        read:
          max-document-length: 2097152
          max-nesting-depth: 16
          max-number-length: 100
  mvc:
    formcontent:
      filter:
        enabled: false
  web:
    resources:
      cache:
        cachecontrol:
          no-cache: true
  servlet:
    multipart:
      # Each route checks the length against its own limit first.
      resolve-lazily: true
      max-file-size: -1
      max-request-size: -1

management:
  endpoints:
    web:
      exposure:
        include: health,prometheus,metrics
  endpoint:
    health:
      show-details: always
  health:
    diskspace:
      enabled: false
    ssl:
      enabled: false

springdoc:
  api-docs:
    enabled: true
  swagger-ui:
    enabled: true
    try-it-out-enabled: true
    validator-url: none
  default-produces-media-type: application/json
  override-with-generic-response: false

logging:
  pattern:
    console: "%d{yyyy-MM-dd HH:mm:ss} %-5level %msg%n%ex"
  level:
    root: warn
    org.aprstelemetry: info
    # These repeat, with stack traces, what the service says once in its own words.
    com.zaxxer.hikari: error
    org.apache.catalina.loader: error
    org.flywaydb: error
    org.hibernate.orm.jdbc.error: error
    org.springframework.boot.jdbc.health: error
    org.springframework.boot.web.server.servlet.context: error
    org.springframework.transaction: "off"
    org.springframework.web.servlet: error
