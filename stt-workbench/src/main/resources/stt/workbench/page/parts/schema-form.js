// Forms made from the schema of the problem file, so that they have every key and choice that the library reads.
import {html, nothing} from "../lit.js";
import {state, work} from "../state.js";
import {editable, numbersOf, stored} from "../units.js";
import {problemAnswer} from "../work/answers.js";
import {setInProblem} from "../work/history.js";
import {isContainer, isPoint, pathText, valueAt} from "../work/paths.js";
import {
  button,
  CROSS,
  choiceField,
  iconButton,
  input,
  numberField,
  pointField,
  row,
  textField,
  toggle,
} from "./controls.js";

/** @type {(schema: Schema | undefined) => Schema} */
function resolved(schema = {}) {
  const name = schema.$ref?.split("/").at(-1);
  return name ? {...state.catalogue.schema.$defs?.[name], ...schema} : schema;
}

/** @param {Path} path */
export const schemaAt = (path) =>
  path.reduce((schema, key) => {
    const ways = [schema, ...(schema.oneOf ?? []).map(resolved)];
    return resolved(ways.map((way) => (typeof key === "number" ? way.items : way.properties?.[key])).find(Boolean));
  }, state.catalogue.schema);

/**
 * The keys of an object, without those of its other forms, such as a bearing's on a clamp.
 * @param {Path} path
 */
export function keysAt(path) {
  const {properties = {}, oneOf = []} = schemaAt(path);
  const value = valueAt(work().problem, path);
  const form = oneOf.find(({required}) => required?.every((key) => valueAt(value, [key]) !== undefined));
  const foreign = [
    ...(form?.propertyNames?.not?.enum ?? []),
    ...oneOf.flatMap((other) => (other === form ? [] : (other.required ?? []))),
  ];
  return Object.keys(properties).filter((key) => !foreign.includes(key) || valueAt(value, [key]) !== undefined);
}

/** @type {(path: Path, label?: string) => View} */
export function field(path, label) {
  const schema = schemaAt(path);
  const value = valueAt(work().problem, path);
  const answer = problemAnswer().value;
  const unit = schema["x-unit"] ?? "";
  // The library's file may list a case's loads in another order, so only its other defaults are taken.
  const usual = (path.includes("loads") ? undefined : valueAt(answer?.read?.filled, path)) ?? schema.default;
  const caption = {
    label: label ?? schema.title ?? String(path.at(-1)),
    help: schema.description,
    usual:
      typeof usual === "number"
        ? editable(Number(usual.toPrecision(5)), unit)
        : isContainer(usual)
          ? ""
          : String(usual ?? ""),
    wrong: Boolean(answer?.faults.some((fault) => fault.path === pathText(path))),
  };
  const needed = schemaAt(path.slice(0, -1)).required?.includes(String(path.at(-1)));
  const set = (/** @type {unknown} */ next) => setInProblem(path, next);
  if (isPoint(value) && schema.$ref?.endsWith("point")) return pointField({...caption, usual: ""}, value, set);
  if (Array.isArray(value) && value.every(isPoint) && value.length) return corners(path, value);
  if (path.at(-1) === "ends" && Array.isArray(value)) {
    return ["First end", "Last end"].map((end, i) =>
      choiceField({label: end}, state.catalogue.barEnds, value[i], (word) => set(value.with(i, word))),
    );
  }
  if (schema.enum) {
    return choiceField(
      {...caption, usual: needed || (value !== undefined && schema.default !== undefined) ? undefined : caption.usual},
      schema.enum,
      value,
      set,
    );
  }
  if (schema.type === "boolean") return toggle(caption.label, Boolean(value ?? usual), set, caption.help);
  if (schema.type === "number" || schema.type === "integer") return numberField(caption, unit, value, set);
  if (schema.type === "string") return textField(caption, value === undefined ? undefined : String(value), set);
  if (schema.properties) {
    const clear = needed || value === undefined ? nothing : button("clear", () => set(undefined), {kind: "link"});
    return html`<fieldset><legend title=${caption.help ?? nothing}>${caption.label} ${clear}</legend>${fields(path)}</fieldset>`;
  }
  return row(
    caption,
    input(caption, looseText(value, unit), (text) => set(looseValue(text, unit))),
    unit,
  );
}

/** @type {(path: Path, left?: string[]) => View} */
export const fields = (path, left = []) =>
  keysAt(path)
    .filter((key) => !left.includes(key))
    .map((key) => field([...path, key]));

/**
 * For a key that takes one number or several, a word, or an object.
 * @type {(value: unknown, unit: string) => string}
 */
export function looseText(value, unit) {
  const items = [value ?? []].flat();
  if (items.every((item) => typeof item === "number")) return items.map((item) => editable(item, unit)).join(", ");
  return typeof value === "string" ? value : JSON.stringify(value);
}

/**
 * What is neither numbers nor JSON stays text, for the library to read or refuse.
 * @type {(text: string, unit: string) => unknown}
 */
export function looseValue(text, unit) {
  const numbers = numbersOf(text)?.map((value) => stored(value, unit));
  if (numbers) return numbers.length === 1 ? numbers[0] : numbers;
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return text || undefined;
  }
}

/** @type {(path: Path, points: Point[]) => View} */
function corners(path, points) {
  const open = path.at(-1) === "path";
  const faults = problemAnswer().value?.faults ?? [];
  return html`${points.map((at, i) => {
    const caption = {
      label: `${open ? "Point" : "Corner"} ${i + 1}`,
      wrong: faults.some((fault) => fault.path === pathText([...path, i])),
    };
    const remove = () => setInProblem([...path, i], undefined);
    return html`<div class="with-button">${pointField(caption, at, (next) => setInProblem([...path, i], next))}
      ${iconButton(`Remove ${caption.label.toLowerCase()}`, CROSS, remove, points.length <= (open ? 2 : 3))}</div>`;
  })}
  ${button(
    `Add a ${open ? "point" : "corner"}`,
    () => {
      const [last = [0, 0], next = last] = [points.at(open ? -2 : -1), points.at(open ? -1 : 0)];
      setInProblem(
        path,
        points.toSpliced(points.length - Number(open), 0, [(last[0] + next[0]) / 2, (last[1] + next[1]) / 2]),
      );
    },
    {kind: "small"},
  )}`;
}
