-- Format 2: one table of transmissions takes the place of `report` and `track_point`. Nothing big is moved here. The
-- service converts the old rows station by station, and then drops the format1_ tables. See docs/storage.md.

ALTER TABLE report RENAME TO format1_report;
ALTER TABLE track_point RENAME TO format1_track_point;

-- The partitions of `reception` in which lines that had no time are yet to be found.
CREATE TABLE format1_month AS
    SELECT relname::text AS partition FROM pg_inherits JOIN pg_class ON oid = inhrelid WHERE inhparent = 'reception'::regclass;

-- 1 assigned at import, 2 absent. Null is a real time, which one of format 1 is taken to be.
ALTER TABLE reception ADD COLUMN timing smallint;

ALTER TABLE station ALTER COLUMN killed DROP EXPRESSION;
ALTER TABLE station
    DROP COLUMN alive_at,
    ADD COLUMN readings_time timestamptz,
    ADD COLUMN readings_packet bytea,
    ADD COLUMN first_heard   timestamptz NOT NULL DEFAULT 'epoch', -- no reception of it is older
    ADD COLUMN has_telemetry boolean     NOT NULL GENERATED ALWAYS AS (revision > 0) STORED,
    ADD COLUMN unsummarised  integer     NOT NULL DEFAULT 0,       -- rows written since its summaries were last made
    ADD COLUMN derived_by    smallint    NOT NULL DEFAULT 0,       -- the rule that its history follows; 0 is unconverted
    ADD COLUMN rebuild_rule  smallint,                             -- the rule that a rebuild is under way to,
    ADD COLUMN rebuild_from  timestamptz;                          -- and the arrival that it has come to
ALTER TABLE station
    ALTER COLUMN has_telemetry DROP EXPRESSION,
    ALTER COLUMN first_heard DROP DEFAULT,
    ALTER COLUMN derived_by DROP DEFAULT;

CREATE INDEX station_rule ON station (derived_by);

-- One thing that a station sent. A row that moves is replaced and not changed, so that a reader can page through the
-- history as it stood at one revision of its station. A null takes no room, so it stands for the usual: false, 0, a real
-- time, and an arrival at `time`.
CREATE TABLE transmission (
    time            timestamptz      NOT NULL, -- when it was sent
    received_at     timestamptz,               -- when its first copy arrived
    last_heard      timestamptz,               -- when its last copy arrived
    added_in        bigint           NOT NULL,
    replaced_in     bigint,
    content         bigint           NOT NULL, -- a fingerprint of what it says
    altitude_m      double precision,
    speed_kmh       double precision,
    latitude_e6     integer,                   -- in millionths of a degree, as the decoder rounds it
    longitude_e6    integer,
    rank            integer          NOT NULL, -- among those of one kind and time
    digest          integer          NOT NULL, -- of its first reception; 0 if converted from format 1
    stamp           integer,                   -- the sender's six digits, times 4, plus 0 for h, 1 for z or 2 for /
    missed          integer,
    sequence        integer,
    bits            integer,                   -- B1 is the lowest
    kind            smallint         NOT NULL, -- 0 Base91, 1 classic, 2 weather, 3 position, 4 status
    timing          smallint,                  -- as in `reception`
    channels        smallint,
    course_deg      smallint,
    ambiguity       smallint,
    position_format smallint,                  -- 0 uncompressed, 1 compressed, 2 Mic-E, 3 NMEA
    late            boolean,
    restart         boolean,
    unchanged       boolean,
    object          boolean,
    killed          boolean,
    station         text COLLATE "C" NOT NULL,
    symbol          text,
    a1              numeric,
    a2              numeric,
    a3              numeric,
    a4              numeric,
    a5              numeric,
    weather         bytea,                     -- packed, as docs/storage.md says
    readings        bytea,                     -- those in its text, likewise
    copies          bigint[]                   -- when its further copies arrived, in microseconds since 1970
) PARTITION BY RANGE (time);

-- With `added_in` this would be the primary key, and a fifth larger. The station's lock keeps rows unique.
CREATE INDEX transmission_order ON transmission (station, kind, time, rank, digest);
CREATE INDEX transmission_heard_later ON transmission (station, kind, last_heard, time) WHERE last_heard IS NOT NULL;
-- Fixes above the mountains, in bands of 3 km, so that a flight is found without reading the years around it.
CREATE INDEX transmission_height ON transmission (station, floor(altitude_m / 3000), time) WHERE altitude_m >= 6000;
CREATE INDEX transmission_replaced ON transmission (replaced_in) WHERE replaced_in IS NOT NULL;

-- What a block of time holds of a long history. Any row may be deleted: answers then come from finer ones, or the history.
CREATE TABLE summary (
    start   bigint           NOT NULL, -- in microseconds since 1970
    stop    bigint           NOT NULL, -- just past its end; the length is a power of 4
    kind    smallint         NOT NULL, -- 0 readings, 1 track, 2 receivers
    station text COLLATE "C" NOT NULL,
    content bytea            NOT NULL
);

-- The content is packed already.
ALTER TABLE summary ALTER COLUMN content SET STORAGE EXTERNAL;
CREATE UNIQUE INDEX summary_longest ON summary (station, kind, start, stop DESC);
CREATE INDEX summary_reaching ON summary (station, stop);

-- CALL-0 is CALL now. These few rows may belong to no station yet, so they cannot wait for its conversion.
WITH twin AS (DELETE FROM operator_definition WHERE station ~ '^[A-Z0-9]+-0$' RETURNING *)
INSERT INTO operator_definition AS own
SELECT left(station, -2), names, units, equations, bit_sense, project FROM twin
ON CONFLICT (station) DO UPDATE SET
    names = coalesce(own.names, excluded.names),
    units = coalesce(own.units, excluded.units),
    equations = coalesce(own.equations, excluded.equations),
    bit_sense = coalesce(own.bit_sense, excluded.bit_sense),
    project = coalesce(own.project, excluded.project);

ALTER TABLE operator_definition
    ADD COLUMN channel_names   text[], -- each a key, an equals sign and a name
    ADD COLUMN hidden_channels text[];

-- An operator's rule, and what it has seen. Durations are text, as they were given.
CREATE TABLE alert (
    id           text COLLATE "C" PRIMARY KEY, -- that of its webhook too
    station      text COLLATE "C" NOT NULL,
    channel      text,
    below        numeric,
    above        numeric,
    margin       numeric,
    lasting      text,
    silent_for   text,
    flight       boolean,
    firing       boolean          NOT NULL,
    since        timestamptz      NOT NULL,
    milestone    text,                         -- the last that it told of
    beyond_since timestamptz,                  -- the first of the last readings that are all beyond the threshold
    silent_ms    bigint           NOT NULL,    -- how long the service has listened for the station in vain,
    counted_at   timestamptz      NOT NULL,    -- up to this moment
    needs_feed   boolean          NOT NULL     -- whether only an instance with a feed can tell
);

CREATE INDEX alert_station ON alert (station);

-- Where a rule's messages go, and how that has gone.
CREATE TABLE webhook (
    id           text COLLATE "C" PRIMARY KEY,
    url          text,
    secret       text,
    sealed       text    NOT NULL, -- those two, encrypted with the token
    plain_text   boolean NOT NULL,
    gone         boolean NOT NULL, -- the receiver has answered 410
    posted       bigint  NOT NULL, -- numbers its messages
    abandoned    bigint  NOT NULL,
    due          timestamptz,      -- of the next attempt, while messages wait
    leased_until timestamptz,      -- while an instance makes one
    failures     integer NOT NULL, -- in a row
    delivered_at timestamptz,
    failed_at    timestamptz,
    failure      text
);

COMMENT ON COLUMN webhook.url IS 'not in backups';
COMMENT ON COLUMN webhook.secret IS 'not in backups';

-- A message that waits to be delivered.
CREATE TABLE webhook_message (
    id        uuid PRIMARY KEY,
    webhook   text COLLATE "C" NOT NULL REFERENCES webhook ON DELETE CASCADE,
    number    bigint           NOT NULL,
    posted_at timestamptz      NOT NULL,
    json      text             NOT NULL,
    text      text             NOT NULL,
    UNIQUE (webhook, number)
);

-- Release 1 starts on any schema. It is known by the name that it gives its connections.
CREATE FUNCTION refuse_release_1() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
    RAISE 'This database has been upgraded, and release 1 of aprs-telemetry must not write to it';
END $$;

DO $$
DECLARE
    guarded text;
BEGIN
    FOREACH guarded IN ARRAY ARRAY['station', 'reception', 'definition', 'operator_definition'] LOOP
        EXECUTE format($trigger$
            CREATE TRIGGER refuse_release_1 BEFORE INSERT OR UPDATE OR DELETE ON %I
            WHEN (current_setting('application_name') = 'aprs-telemetry') EXECUTE FUNCTION refuse_release_1()
        $trigger$, guarded);
    END LOOP;
END $$;
