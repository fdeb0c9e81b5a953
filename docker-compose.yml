# Needs two secrets in the environment or in .env; docs/operations.md shows how to make them.
services:
  app:
    build: .
    restart: unless-stopped
    depends_on:
      db:
        condition: service_healthy
    environment:
      APRS_API_TOKEN: ${APRS_API_TOKEN:?set APRS_API_TOKEN in .env}
      SPRING_DATASOURCE_URL: jdbc:postgresql://db:5432/aprs
      SPRING_DATASOURCE_USERNAME: aprs
      SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
      APRS_IS_HOST: ${APRS_IS_HOST:-}
      APRS_IS_CALLSIGN: ${APRS_IS_CALLSIGN:-} # your own; needed once the host is set
      APRS_IS_FILTER: ${APRS_IS_FILTER:-}
    ports:
      - "127.0.0.1:8080:8080"
    # Time to finish requests, to store the live packets that are waiting, and to write the archive of classes.
    stop_grace_period: 2m

  db:
    image: postgres:18
    restart: unless-stopped
    command: ["postgres", "-c", "shared_buffers=512MB", "-c", "max_wal_size=2GB"]
    shm_size: 256mb
    environment:
      POSTGRES_DB: aprs
      POSTGRES_USER: aprs
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD in .env}
    volumes:
      # From version 18 on, the image keeps its data in a folder under this one.
      - postgres:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that the first start runs for its set-up listens only on a socket.
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "aprs", "-d", "aprs"]
      interval: 5s
      timeout: 5s
      retries: 20

volumes:
  postgres:
