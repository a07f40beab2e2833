// The files, the server's answers and the page's own state. Lengths are in mm and forces in kN, with y up.

type Point = [number, number];
type Line = [Point, Point];
/** The keys that lead to a value in a file. */
type Path = (string | number)[];
/** Anything that a template can show. */
type View = unknown;

/** A support, a load, a section force, a zone, a tendon or a bar: whatever has a place. */
interface Part {
  at?: Point;
  from?: Point;
  to?: Point;
  outline?: Point[];
  path?: Point[];
  width?: number;
  thickness?: number;
  fix?: string;
  angle?: number;
  fx?: number;
  fy?: number;
  qx?: number | number[];
  qy?: number | number[];
  [key: string]: unknown;
}
interface LoadCase {
  name?: string;
  loads?: Part[];
  sections?: Part[];
}
interface Problem {
  name?: string;
  outline?: Point[];
  openings?: Point[][];
  zones?: Part[];
  supports?: Part[];
  tendons?: Part[];
  loadCases?: LoadCase[];
  combinations?: {name?: string; factors?: Record<string, number>}[];
  options?: Record<string, Record<string, unknown>>;
  thickness?: number;
  [key: string]: unknown;
}
interface TrussNode {
  id: string;
  x: number;
  y: number;
}
interface TrussMember {
  id: string;
  from: string;
  to: string;
  [key: string]: unknown;
}
interface Truss {
  nodes: TrussNode[];
  members: TrussMember[];
  generator?: string;
  [key: string]: unknown;
}
/** All that undo restores. It is never changed in place. */
interface Work {
  problem: Problem;
  truss: Truss;
  design: {objective: string; ties: string};
  softening: boolean;
}

interface Schema {
  $ref?: string;
  $defs?: Record<string, Schema>;
  title?: string;
  description?: string;
  type?: string;
  "x-unit"?: string;
  default?: unknown;
  enum?: string[];
  required?: string[];
  properties?: Record<string, Schema>;
  propertyNames?: {not?: {enum?: string[]}};
  items?: Schema;
  oneOf?: Schema[];
}
interface GeneratorOption {
  name: string;
  help: string;
  unit: string;
  expects: string;
  usual: string;
  choices: string[];
}
interface Method {
  name: string;
  description: string;
  options: GeneratorOption[];
  isBaseline: boolean;
}
interface Template {
  name: string;
  parameters: {name: string; unit: string; value: number; help: string}[];
  problem: Problem;
}
interface SavedFile {
  name: string;
  digest?: string;
}
interface Opened {
  notes: string[];
  problem?: Problem;
  truss?: Truss;
  rings?: Point[][];
  file?: SavedFile;
}
interface Catalogue {
  build: string;
  folder: string;
  schema: Schema;
  templates: Template[];
  examples: Problem[];
  generators: Method[];
  barEnds: string[];
  objectives: string[];
  ties: string[];
  design: Work["design"];
  usUnits: Record<string, {symbol: string; size: number}>;
  startsInUs: boolean;
  first?: Opened;
}

interface Fault {
  path: string;
  text: string;
}
interface Force {
  at: Point;
  force: Point;
}
interface ProblemAnswer {
  faults: Fault[];
  read?: {
    notes: Fault[];
    filled: Problem;
    cases: string[];
    nodeRanges: Line[];
    clamps: Line[];
    tieZone: Point[][];
    existing: Point[][];
    loads: Force[][];
  };
}
interface Trajectories {
  tension: Point[][];
  compression: Point[][];
}
interface CheckLine {
  element: string;
  kind: string;
  utilisation: number;
  passes: boolean;
  /** During a drag, only the lines of the dragged node and of the whole have these. */
  loadCase?: string;
  clause?: string;
  note?: string;
  working?: string;
  remedy?: string;
  /** What stands for the utilisation where there is no capacity at all. */
  lack?: string;
  member?: string;
  node?: string;
}
interface Reading {
  key: string;
  label: string;
  unit: string;
  meaning: string;
  value: number;
  fails: boolean;
}
interface ModelMember {
  id: string;
  from: string;
  to: string;
  forces: number[];
  bars?: string;
  width?: number;
  outline?: Point[];
}
interface Model {
  passes: boolean;
  verdict: string;
  cases: string[];
  nodes: {id: string; at: Point}[];
  members: ModelMember[];
  zones: {node: string; outline: Point[]}[];
  reactions: {node: string; loadCase: number; force: Point}[];
  lines: CheckLine[];
  warnings: string[];
  measures: Reading[];
}
interface CheckAnswer {
  faults: Fault[];
  model?: Model;
  keepsForces?: boolean;
  mended?: Truss;
  imbalance?: {faults: string[]; leftOver: Force[]; remedies: {text: string; truss: Truss}[]};
}
type Layer = {label: string} & (
  | {kind: "cells"; shapes: Point[][]; values: number[]; scale: string}
  | {kind: "polygons" | "lines"; shapes: Point[][]; role: string}
  | {kind: "points"; points: Point[]; role: string}
  | {kind: "texts"; points: Point[]; texts: string[]}
);
interface Chart {
  xLabel: string;
  yLabel: string;
  logarithmic: boolean;
  curves: {label: string; points: Point[]}[];
}
interface Table {
  headers: string[];
  rows: (string | number)[][];
}
type Evidence = {title: string} & (
  | {kind: "drawing"; caption: string; layers: Layer[]}
  | ({kind: "chart"} & Chart)
  | ({kind: "table"} & Table)
);
interface Proposal {
  model: Model;
  truss: Truss;
  evidence: Evidence[];
}
/** x and y, and z across the thickness. */
type Point3 = [number, number, number];
interface BarKind {
  mark: string;
  role: string;
  diameter: number;
  existing: boolean;
}
interface CageBar extends BarKind {
  axis: Point3[];
  ends: string[];
}
/** What is written on a cage in one system of units. */
interface Worded {
  schedule: Table;
  callouts: {mark: string; text: string; leg: Line}[];
}
/** Its places are the distance along its line, and z. */
interface Section {
  line: Line;
  slices: {from: number; to: number; thickness: number}[];
  cuts: {bar: BarKind; at: Point}[];
  alongside: {bar: BarKind; points: Point[]}[];
  fault?: string;
}
interface Design {
  model: Model;
  truss: Truss;
  remedies: string[];
  bars: CageBar[];
  /** The file of the cage, for the library to cut. */
  cage: object;
  sections: Line[];
  solids: {edges: Line[]; thickness: number}[];
  metric: Worded;
  us: Worded;
  reinforcement: object;
}
interface StressState {
  step: number;
  isPeak: boolean;
  used: number[];
  compression: number[];
  direction: number[];
  stresses: number[];
}
interface CaseCapacity {
  name: string;
  failure: string;
  loadFactor?: number;
  place?: Point;
  curve: Point[];
  bars: {line: Line; limit: number}[];
  states: StressState[];
}
interface Capacity {
  cells: Point[][];
  notes: string[];
  governing: number;
  cases: CaseCapacity[];
}
interface Exported {
  place: string;
  folder: string;
  files: string[];
}

/** What a job is asked. Its result is found again by this, so a result is never shown for other inputs. */
interface JobRequest {
  kind: string;
  [key: string]: unknown;
}
interface JobStatus {
  state: "waiting" | "running" | "done" | "failed" | "cancelled";
  text: string;
  fraction: number;
}
interface StartedJob {
  id: string;
  label: string;
  done: boolean;
}
interface Timeline {
  past: Work[];
  now: Work;
  future: Work[];
}
interface Draft {
  writer: string;
  count: number;
  base: string;
  time: number;
  step: string;
  history: Timeline;
  jobs: Record<string, StartedJob>;
  files: Record<string, SavedFile>;
}

/** The place in mm at the middle of a picture, the pixels to a mm, and the picture's size in pixels. */
interface Camera {
  centre: Point;
  scale: number;
  width: number;
  height: number;
}
/** Something on the sheet that can be clicked. */
type Target =
  | {kind: "part" | "point"; path: Path}
  | {kind: "edge"; path: Path; index: number}
  | {kind: "node" | "member"; id: string}
  | {kind: "mark"; mark: string}
  | {kind: "section"};
interface Snapped {
  at: Point;
  /** What it snapped to, in a word; empty for the grid. */
  to: string;
  guides: Line[];
}
interface Magnets {
  points: {at: Point; name: string}[];
  lines: {line: Line; name: string}[];
}
interface Drag {
  /** What the pointer snaps to. Without any, it snaps to nothing. */
  magnets?: Magnets;
  /** From the pointer to the point that it holds, so that this does not jump when it is grabbed off its centre. */
  offset?: Point;
  move(to: Point, freely: boolean): void;
  drop(): void;
  abort(): void;
}
interface Tool {
  label: string;
  key: string;
  icon: string;
  hint: string;
  /** The shape that joins the points so far to the pointer. */
  preview?: "ring" | "line";
  /** Takes a point that was clicked or typed. */
  place?(at: Point, target: Target | null): void;
  /** Enter, or a double click. */
  finish?(): void;
  grab?(target: Target, at: Point): Drag | null;
  /** Takes the drags that would pan the sheet, which then shows no grid. */
  turn?(pixels: Point): void;
  doubleClick?(target: Target, at: Point): void;
}
interface Step {
  name: string;
  tools: Tool[];
  panel(): View;
  /** What is drawn on the sheet. */
  draw?(camera: Camera): View;
  /** What lies under that. It is a layer of its own, so the browser does not paint it again during a drag. */
  background?(camera: Camera): View;
  /** What lies over the sheet, or takes its place. */
  overlay(): View;
  magnets?(): Magnets;
  /** What Enter does where the tool has no use for it. */
  run?(): void;
  remove?(): void;
  /** Moves the selected thing to a place that is worked out from its own. */
  moveSelected?(to: (from: Point) => Point): void;
}
