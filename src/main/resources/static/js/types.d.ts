// The API's answers, as far as the page uses them. /swagger-ui.html describes each field.
type Values = (number | null)[];

interface Notice {
  code: string;
  message: string;
}
interface Position {
  format: string;
  latitude: number;
  longitude: number;
  symbol: string;
  courseDeg?: number;
  speedKmh?: number;
  altitudeM?: number;
  ambiguity?: number;
  phg?: string;
  rangeKm?: number;
  typeCode?: string;
  micEMessage?: string;
}
interface Readings {
  format: string;
  sequence?: number;
  raw: Values;
  values: Values;
  names?: string[];
  units?: string[];
  bits?: string;
  flags?: string[];
}
interface Definitions {
  names?: string[];
  units?: string[];
  equations?: number[][];
  bitSense?: string;
  project?: string;
  channels?: ChannelChoices;
}
type ChannelChoices = Record<string, { name?: string; hidden?: boolean }>;
/** A null leaves that channel to what is heard on air. */
interface OwnDefinitions extends Omit<Definitions, "names" | "units" | "equations"> {
  names?: (string | null)[];
  units?: (string | null)[];
  equations?: (number[] | null)[];
}
interface StationDefinitions extends Definitions {
  operator?: OwnDefinitions;
  warnings?: Notice[];
}
interface Correction {
  id: number;
  channel: string;
  from?: string;
  to?: string;
  equation?: number[];
  exclude?: boolean;
  above?: number;
  below?: number;
  note?: string;
}
interface Calibration {
  equation: number[];
  readings: { time: string; before: number; after: number }[];
}
interface Figures {
  count: number;
  min: number;
  minTime: string;
  mean: number;
  max: number;
  maxTime: string;
}
interface Statistics {
  channels: Channel[];
  periods: { start: string; end: string; rainMm?: number; values: Record<string, Figures | undefined> }[];
  next?: string;
}
interface Totals {
  samples: number;
  late: number;
  restarts: number;
  missed: number;
  heardShare: number;
  counterCounts: boolean;
}
type Weather = Record<string, number>;
interface Equipment {
  device?: { vendor?: string; model: string };
  antenna?: { powerW?: number; heightM?: number; gainDb?: number; directionDeg?: number; rangeKm: number };
  frequency?: { mhz: number; toneHz?: number; offsetKhz?: number };
}
interface AprsSymbol {
  symbol: string;
  name: string;
  kind: string;
  icon: string;
}
interface MarkerProperties {
  type: "station";
  station: string;
  lastHeard: string;
  symbol: string;
  kind: string;
  courseDeg?: number;
  speedKmh?: number;
  altitudeM?: number;
  owner?: string;
}
interface MapFeature {
  geometry: { type: string; coordinates: number[] | number[][] | number[][][] };
  properties:
    | MarkerProperties
    | { type: "tail"; station: string }
    | { type: "cluster"; count: number; bbox: [number, number, number, number] };
}
interface Outline {
  credit: string;
  land: number[][];
  borders: number[][];
}
interface Station extends Equipment {
  station: string;
  lastHeard: string;
  killed?: boolean;
  position?: Position;
  positionTime?: string;
  owner?: string;
  path?: string[];
  comment?: string;
  status?: string;
  statusTime?: string;
  weather?: Weather;
  readings?: Record<string, number>;
  hasReadings?: boolean;
  latest?: LatestReading[];
  totals?: Totals;
}
interface StationPage {
  stations: Station[];
  next?: string;
}
interface Channel {
  key: string;
  name: string;
  unit?: string;
}
interface LatestReading extends Channel {
  value: number;
  time: string;
}
interface ReadingPage {
  channels: Channel[];
  rows: { time: string; values: Record<string, number>; station?: string }[];
}
interface Bucket {
  time: string;
  until: string;
  count: number;
  min: Record<string, number>;
  mean: Record<string, number>;
  max: Record<string, number>;
  restarts: number;
  missed: number;
}
interface Waypoint {
  time: string;
  latitude: number;
  longitude: number;
  altitudeM: number;
}
interface Flight {
  phase: "ascent" | "float" | "descent" | "landed";
  launch: Waypoint;
  burst?: Waypoint;
  landing?: Waypoint;
  latest: Waypoint;
  ascentMs?: number;
  descentMs?: number;
  distanceKm: number;
  predictedLanding?: Omit<Waypoint, "altitudeM"> & { radiusKm: number; groundM: number };
}
interface Signal {
  rssiDbm?: number;
  snrDb?: number;
}
interface Receiver {
  station: string;
  packets: number;
  direct: number;
  last: string;
  position?: Position;
  maxDistanceKm?: number;
  signal?: Signal;
}
interface Series {
  station: string;
  channels: Channel[];
  bucketSeconds?: number;
  buckets: Bucket[];
  trackers?: Series[];
}
interface Track {
  geometry: { type: string; coordinates: number[] | number[][] | number[][][] } | null;
  properties: { times: string[] | string[][] };
}
interface PacketPage {
  packets: { receivedAt: string; raw: string; error?: Notice; timeIsEstimated?: boolean }[];
  next?: string;
}
interface Decoded extends Equipment {
  line: number;
  raw: string;
  receivedAt?: string;
  type?: string;
  station?: string;
  killed?: boolean;
  position?: Position;
  comment?: string;
  status?: string;
  message?: { addressee: string; text: string; number?: string };
  definition?: Definitions;
  destination?: string;
  path?: string[];
  timestamp?: string;
  weather?: Weather;
  telemetry?: Readings;
  source?: string;
  readings?: Record<string, number>;
  signal?: Signal;
  warnings?: Notice[];
  error?: Notice;
  spans?: { name: string; start: number; end: number }[];
  faults?: { code: string; severity: string; start: number; end: number; fixed?: string }[];
}
interface Finding extends Notice {
  severity: string;
  station?: string;
  count: number;
  lines: number[];
  packet: string;
  fixed?: string;
  last?: string;
}
interface Design {
  packets: string[];
  equations: number[][];
  resolution: number[];
  ranges: number[][];
  maxError?: Values;
  warnings: Notice[];
}
interface Encoded {
  extension: string;
  packet: string;
  kiss?: string;
  warnings: Notice[];
  telemetry: Readings;
}
interface IngestResult {
  packets: number;
  positions: number;
  readings: number;
  import?: number;
  duplicates: number;
  rejected: number;
  errors: (Notice & { line: number })[];
  warnings: Notice[];
  stations: string[];
  from?: string;
  to?: string;
}
interface Import {
  id: number;
  name: string;
  time: string;
  state: "running" | "done" | "cut-short";
  packets: number;
  added: number;
  stations: number;
  from?: string;
  to?: string;
}
interface ServiceStatus {
  version: string;
  started: string;
  stations: number;
  packets: number;
  databaseBytes: number;
  diskFreeBytes: number;
  embeddedDatabase: boolean;
  growth?: { since: string; bytesPerDay: number; daysUntilFull?: number };
  feeds: FeedStatus[];
  clockWarning?: string;
  stationsToRebuild: number;
  mqtt?: MqttStatus;
  failingAlerts: { id: string; station: string; lastError?: string; waiting: number }[];
}
interface FeedStatus {
  name: string;
  server: string;
  state: "receiving" | "quiet" | "disconnected";
  since: string;
  lastPacket?: string;
  packetsLastMinute: number;
  cause?: string;
  serverSaid?: string;
}
interface MqttStatus {
  connected: boolean;
  cause?: string;
  waiting: number;
  dropped: number;
}
interface Gateway {
  name: string;
  lastUsed?: string;
}
interface MapSettings {
  tileUrl: string;
  attribution: string;
  attributionUrl: string;
}
interface Rule {
  id: string;
  station: string;
  channel?: string;
  below?: number;
  above?: number;
  for?: string;
  margin?: number;
  silentFor?: string;
  flight?: boolean;
  state: string;
  url?: string;
  signed: boolean;
  format: string;
  waiting: number;
  abandoned: number;
  failing: boolean;
  lastDelivery?: string;
  lastError?: string;
}
