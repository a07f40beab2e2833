// Buttons, fields and lists that the panels share.
import {html, live, nothing} from "../lit.js";
import {state, tell, update} from "../state.js";
import {brief, editable, heading, number, numbersOf, splitHeader, stored, symbol} from "../units.js";

/** @typedef {{label: string, help?: string | undefined, usual?: string | undefined, wrong?: boolean}} Caption */

/** @param {string} shape a path in a square of 24 */
export const icon = (shape) => html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${shape}/></svg>`;

/** @type {(label: View, action: () => unknown, more?: {kind?: string, title?: string, disabled?: boolean}) => View} */
export const button = (label, action, {kind = "", title, disabled = false} = {}) =>
  html`<button type="button" class=${kind} title=${title ?? nothing} ?disabled=${disabled}
    @click=${() => Promise.resolve(action()).catch(tell)}>${label}</button>`;

/** @type {(label: string, shape: string, action: () => unknown, disabled?: boolean) => View} */
export const iconButton = (label, shape, action, disabled = false) =>
  html`<button type="button" class="square" title=${label} aria-label=${label} ?disabled=${disabled}
    @click=${action}>${icon(shape)}</button>`;

export const CROSS = "M6 6l12 12M18 6 6 18";

/** @type {(caption: Caption, control: View, unit?: string) => View} */
export const row = ({label, help, wrong}, control, unit = "") =>
  html`<label class="field ${wrong ? "wrong" : ""}" title=${help ?? nothing}>
    <span>${wrong ? "✕ " : ""}${label}</span><span class="controls">${control}</span><span class="unit">${symbol(unit)}</span></label>`;

/**
 * Takes its text on Enter or on leaving. If the text is refused, the field says why and shows its value again.
 * @type {(caption: Caption, text: string, take: (text: string) => string | void) => View}
 */
export const input = (caption, text, take) =>
  html`<input aria-label=${caption.label} .value=${text} placeholder=${caption.usual ?? ""} spellcheck="false"
    aria-invalid=${caption.wrong ?? false} @change=${(/** @type {Event} */ event) => {
      const field = /** @type {HTMLInputElement} */ (event.target);
      const refusal = take(field.value.trim());
      if (refusal) {
        tell(`${caption.label}: ${refusal}, but found “${field.value}”.`);
        field.value = text;
      }
    }}>`;

/** @type {(caption: Caption, value: string | undefined, set: (value: string | undefined) => void) => View} */
export const textField = (caption, value, set) =>
  row(
    caption,
    input(caption, value ?? "", (text) => set(text || undefined)),
  );

/** @type {(caption: Caption, unit: string, value: unknown, set: (value: number | undefined) => string | void) => View} */
export const numberInput = (caption, unit, value, set) =>
  input(caption, typeof value === "number" ? editable(value, unit) : String(value ?? ""), (text) => {
    const [first, second] = numbersOf(text) ?? [];
    if (text && (first === undefined || second !== undefined)) return "expected one number, with a point for decimals";
    return set(first === undefined ? undefined : stored(first, unit));
  });

/** @type {(caption: Caption, unit: string, value: unknown, set: (value: number | undefined) => void) => View} */
export const numberField = (caption, unit, value, set) => row(caption, numberInput(caption, unit, value, set), unit);

/** @type {(caption: Caption, at: Point, set: (at: Point) => void) => View} */
export const pointField = (caption, at, set) =>
  row(
    caption,
    ["x", "y"].map((axis, i) =>
      numberInput({...caption, label: `${caption.label} ${axis}`}, "mm", at[i], (value) =>
        value === undefined ? "expected a number" : set(i ? [at[0], value] : [value, at[1]]),
      ),
    ),
    "mm",
  );

/** @type {(label: string, choices: string[], chosen: number, choose: (index: number) => void) => View} */
export const select = (label, choices, chosen, choose) =>
  html`<select aria-label=${label} @change=${(/** @type {Event} */ event) => choose(/** @type {HTMLSelectElement} */ (event.target).selectedIndex)}>
    ${choices.map((choice, i) => html`<option .selected=${live(i === chosen)}>${choice}</option>`)}</select>`;

/**
 * With a first entry for no value, if the caption says what is then usual.
 * @type {(caption: Caption, choices: string[], value: unknown, set: (value: string | undefined) => void) => View}
 */
export function choiceField(caption, choices, value, set) {
  const given = value === undefined ? [] : [String(value)];
  const values = [...(caption.usual === undefined ? [] : [undefined]), ...new Set([...choices, ...given])];
  const words = values.map((each) => each ?? `(${caption.usual || "none"})`);
  return row(
    caption,
    select(caption.label, words, values.indexOf(given[0]), (index) => set(values[index])),
  );
}

/** @type {(label: string, on: boolean, set: (on: boolean) => void, help?: string) => View} */
export const toggle = (label, on, set, help) =>
  html`<label class="toggle" title=${help ?? nothing}><input type="checkbox" .checked=${live(on)} @change=${() => set(!on)}>${label}</label>`;

/** @type {(label: string, key: keyof typeof state.shown) => View} */
export const layerToggle = (label, key) =>
  toggle(label, state.shown[key], (on) => update({shown: {...state.shown, [key]: on}}));

/** @type {(title: View, content: View, open?: boolean) => View} */
export const section = (title, content, open = true) =>
  html`<details ?open=${open}><summary>${title}</summary>${content}</details>`;

/** @type {Record<string, string>} */
const SIGNS = {passes: "✓", fails: "✕", note: "ⓘ", warning: "⚠"};

/** @type {(kind: "passes" | "fails" | "note" | "warning", content: View) => View} */
export const message = (kind, content) =>
  html`<div class="message ${kind}" role="status"><span class="sign" aria-hidden="true">${SIGNS[kind]}</span><div>${content}</div></div>`;

/** @type {(title: string, lines: string[]) => View} */
export const remarks = (title, lines) =>
  lines.length
    ? section(
        `${title} (${lines.length})`,
        html`<ul class="remarks">${lines.map((line) => html`<li>${line}</li>`)}</ul>`,
        false,
      )
    : nothing;

/** @type {(reading: Reading | undefined) => View} */
export const readingCell = (reading) =>
  html`<td class="number ${reading?.fails ? "fails" : ""}">${reading ? `${reading.fails ? "✕ " : ""}${number(Number(reading.value.toFixed(3)), reading.unit)}` : ""}</td>`;

/** @type {(readings: Reading[]) => View} */
export const measureTable = (readings) =>
  html`<table class="measures">${readings.map(
    (reading) =>
      html`<tr title=${reading.meaning}><th scope="row">${heading(reading.label, reading.unit)}</th>${readingCell(reading)}</tr>`,
  )}</table>`;

/**
 * A cell under a header with a unit holds numbers in that unit, even where it is a text such as "120 + 1850".
 * @type {(table: Table, rows?: {isSelected: (row: number) => boolean, choose: (row: number) => void}) => View}
 */
export function table({headers, rows}, choice) {
  const columns = headers.map(splitHeader);
  const cell = (/** @type {string | number} */ value, unit = "") =>
    typeof value === "number"
      ? html`<td class="number">${unit ? number(value, unit) : brief(value)}</td>`
      : html`<td>${unit && state.us ? value.replace(/\d+(\.\d+)?/g, (digits) => number(Number(digits), unit)) : value}</td>`;
  return html`<table class="data"><thead><tr>${columns.map(({name, unit}) => html`<th scope="col">${heading(name, unit)}</th>`)}</tr></thead>
    <tbody>${rows.map(
      (values, i) => html`<tr class=${choice?.isSelected(i) ? "selected" : ""} tabindex=${choice ? 0 : nothing}
        @click=${() => choice?.choose(i)} @focus=${() => choice?.choose(i)}>${values.map((value, column) => cell(value, columns[column]?.unit))}</tr>`,
    )}</tbody></table>`;
}

/**
 * The progress of a job that runs, or the reason of one that gave nothing.
 * @type {(job: {status: JobStatus, cancel: () => void} | null) => View}
 */
export function jobState(job) {
  if (!job || job.status.state === "done") return nothing;
  const {state: stage, text, fraction} = job.status;
  if (stage === "failed") return message("fails", text);
  if (stage === "cancelled") return message("note", "Cancelled.");
  return html`<div class="job"><progress aria-label="Progress" .value=${fraction}></progress><span>${text}</span>${button("Cancel", job.cancel)}</div>`;
}

/** @param {{status: JobStatus} | null} job */
export const isBusy = (job) => job?.status.state === "running" || job?.status.state === "waiting";
