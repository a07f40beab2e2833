// The files are in mm, kN and MPa. These functions turn numbers into what the user reads and types.
import {state} from "./state.js";

/** @param {string} unit */
function other(unit) {
  const {usUnits} = state.catalogue;
  return state.us && Object.hasOwn(usUnits, typeset(unit)) ? usUnits[typeset(unit)] : undefined;
}

const TYPESET = new Map(
  Object.entries({mm2: "mm²", "mm2/m": "mm²/m", "kN/m3": "kN/m³", kNm: "kN·m", deg: "°", degrees: "°"}),
);

/** @param {string} unit */
const typeset = (unit) => TYPESET.get(unit) ?? unit;

/** @param {string} unit */
export const symbol = (unit) => other(unit)?.symbol ?? typeset(unit);

/** @type {(value: number, unit: string) => number} */
export const shown = (value, unit) => value / (other(unit)?.size ?? 1);

/** @type {(value: number, unit: string) => number} */
export const stored = (value, unit) => (other(unit) ? Number((value / shown(1, unit)).toPrecision(12)) : value);

/**
 * Three significant digits, but all those before the point.
 * @param {number} value
 */
export function brief(value) {
  const text = Math.abs(value) >= 100 ? value.toFixed(0) : String(Number(value.toPrecision(3)));
  return text.replace("-", "−");
}

/** @type {(value: number, unit: string) => string} */
export const number = (value, unit) => brief(shown(value, unit));

/** @type {(value: number, unit: string) => string} */
export const quantity = (value, unit) => `${number(value, unit)}${/^(deg|°|)$/.test(unit) ? "" : " "}${symbol(unit)}`;

/**
 * With the digits that a field shows.
 * @type {(value: number, unit: string) => string}
 */
export const editable = (value, unit) => String(Number(shown(value, unit).toPrecision(7)));

/**
 * Rounded up, so that a line that fails never reads 1.00.
 * @param {CheckLine} line
 */
export function utilisation(line) {
  const {utilisation: value, passes, lack} = line;
  return lack ?? (passes ? Math.min(1, value) : Math.max(1.01, value)).toFixed(value < 10 ? 2 : 1);
}

/**
 * The numbers of a text such as "1200, -50", or null if it holds anything else.
 * @param {string} text
 */
export function numbersOf(text) {
  const words = text
    .trim()
    .replaceAll("−", "-")
    .split(/\s*[,;]\s*|\s+/);
  const numbers = words.map(Number);
  return words.every((word) => /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(word)) && numbers.every(Number.isFinite)
    ? numbers
    : null;
}

/**
 * A header such as "length (mm)", split into its name and its unit.
 * @param {string} header
 */
export function splitHeader(header) {
  const [, name = header, unit = ""] = /^(.*) \(([^()]*)\)$/.exec(header) ?? [];
  return {name, unit};
}

/** @type {(name: string, unit: string) => string} */
export const heading = (name, unit) => (unit ? `${name} (${symbol(unit)})` : name);
