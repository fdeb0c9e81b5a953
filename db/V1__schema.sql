-- docs/storage.md explains the whole. Every key starts with the station: its name in capitals, compared bytewise.
-- There are no foreign keys, since a check for each row would halve the speed of an import. Writers hold the
-- station's lock instead.

-- The latest of everything. The packets are kept whole and decoded when read.
CREATE TABLE station (
    key             text COLLATE "C" PRIMARY KEY,
    name            text        NOT NULL,
    last_heard      timestamptz NOT NULL,
    revision        bigint      NOT NULL, -- of its telemetry; 0 until it has some
    position_time   timestamptz,
    latitude        double precision,
    longitude       double precision,
    killed_at       timestamptz,          -- of an object or item
    alive_at        timestamptz,          -- a kill before this is over, though the position is the same as ever
    killed          boolean     NOT NULL GENERATED ALWAYS AS (
                        coalesce(killed_at >= greatest(position_time, alive_at, '-infinity'), false)) STORED,
    status_time     timestamptz,
    weather_time    timestamptz,
    position_packet bytea,
    status_packet   bytea,
    weather_packet  bytea
) WITH (fillfactor = 60);

CREATE INDEX station_place ON station (latitude, longitude);

-- Every packet as it arrived. Lines that name no station are kept under the empty name.
CREATE TABLE reception (
    received_at timestamptz      NOT NULL,
    rank        integer          NOT NULL, -- among the station's receptions of the same moment
    station     text COLLATE "C" NOT NULL,
    raw         bytea            NOT NULL,
    PRIMARY KEY (station, received_at, rank)
) PARTITION BY RANGE (received_at);

-- Every reception of telemetry. The first copy of a transmission is the sample. Later copies are duplicates, kept so
-- that the order can be decided again when an earlier log arrives. A row that moves is replaced and not changed, so
-- that a reader can page through the history as it stood at one revision.
CREATE TABLE report (
    time            timestamptz      NOT NULL, -- when it was sent; for a duplicate, when it arrived
    received_at     timestamptz      NOT NULL,
    copy_of         timestamptz,               -- when a duplicate's sample arrived
    added_in        bigint           NOT NULL, -- revisions: see station.revision
    replaced_in     bigint,
    fingerprint     bigint           NOT NULL, -- of the station, format, counter and raw values
    latitude        double precision,
    longitude       double precision,
    altitude_m      double precision,
    speed_kmh       double precision,
    course_deg      integer,
    ambiguity       integer,
    rank            integer          NOT NULL, -- among rows that agree in the key before it
    heard           integer          NOT NULL,
    missed          integer          NOT NULL,
    sequence        integer,
    bits            integer,                   -- B1 is the lowest
    format          smallint         NOT NULL, -- 0 Base91, 1 classic
    channels        smallint         NOT NULL,
    position_format smallint,                  -- 0 uncompressed, 1 compressed, 2 Mic-E, 3 NMEA
    duplicate       boolean          NOT NULL,
    timed           boolean          NOT NULL, -- false when received_at tells only the order of the lines
    late            boolean          NOT NULL,
    restart         boolean          NOT NULL,
    on_track        boolean          NOT NULL,
    station         text COLLATE "C" NOT NULL,
    symbol          text,
    a1              numeric,
    a2              numeric,
    a3              numeric,
    a4              numeric,
    a5              numeric,
    PRIMARY KEY (station, duplicate, time, format, rank, added_in)
) PARTITION BY RANGE (time);

CREATE INDEX report_original ON report (fingerprint, time) WHERE copy_of IS NULL;
CREATE INDEX report_replaced ON report (replaced_in) WHERE replaced_in IS NOT NULL;

-- Positions that came without telemetry: the earliest of each distinct packet in each clock hour. That rule gives the
-- same rows in whatever order logs are imported.
CREATE TABLE track_point (
    hour        timestamptz      NOT NULL,
    fingerprint bigint           NOT NULL, -- of the packet without its path
    time        timestamptz      NOT NULL,
    received_at timestamptz      NOT NULL,
    latitude    double precision NOT NULL,
    longitude   double precision NOT NULL,
    altitude_m  double precision,
    station     text COLLATE "C" NOT NULL,
    PRIMARY KEY (station, hour, fingerprint)
) PARTITION BY RANGE (hour);

-- Every definition message. Repeats are kept because an older log may put another version between two of them.
CREATE TABLE definition (
    station  text COLLATE "C" NOT NULL,
    kind     text COLLATE "C" NOT NULL,
    heard_at timestamptz      NOT NULL,
    digest   integer          NOT NULL, -- of the sender and the text
    repeated boolean          NOT NULL,
    sender   text             NOT NULL,
    text     text             NOT NULL,
    PRIMARY KEY (station, kind, heard_at, digest)
);

CREATE INDEX definition_version ON definition (station, kind, heard_at) WHERE NOT repeated;

-- What an operator has set. A null column leaves that part to what is heard on air.
CREATE TABLE operator_definition (
    station   text COLLATE "C" PRIMARY KEY,
    names     text[],
    units     text[],
    equations text, -- as an EQNS. message
    bit_sense text,
    project   text
);

-- Times travel in arrays as microseconds, which the driver sends in binary.
CREATE FUNCTION from_micros(micros bigint) RETURNS timestamptz LANGUAGE sql STABLE PARALLEL SAFE
    RETURN timestamptz 'epoch' + micros * interval '1 microsecond';

CREATE FUNCTION to_micros(moment timestamptz) RETURNS bigint LANGUAGE sql STABLE PARALLEL SAFE
    RETURN round(date_part('epoch', moment - timestamptz 'epoch') * 1e6)::bigint;
