// Reads and changes the values of a file by their paths. A change makes a new file that shares all the rest.

/** @type {(value: unknown) => value is Record<string | number, unknown>} */
export const isContainer = (value) => typeof value === "object" && value !== null;

/** @type {(value: unknown) => value is Point} */
export const isPoint = (value) => Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);

/** @type {(root: unknown, path: Path) => unknown} */
export const valueAt = (root, path) =>
  path.reduce((value, key) => (isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined), root);

/**
 * Without a value it removes the one that is there, and with it any object that is left empty.
 * @template T
 * @param {T} root
 * @param {Path} path
 * @param {unknown} value
 * @returns {T}
 */
export function withValue(root, [key, ...rest], value) {
  if (key === undefined) return /** @type {T} */ (value);
  let inner = withValue(valueAt(root, [key]), rest, value);
  if (typeof key === "number") {
    return /** @type {T} */ (
      (Array.isArray(root) ? root : []).toSpliced(key, 1, ...(inner === undefined ? [] : [inner]))
    );
  }
  if (value === undefined && isContainer(inner) && Object.keys(inner).length === 0) inner = undefined;
  const entries = Object.entries({...root, [key]: inner});
  return /** @type {T} */ (Object.fromEntries(entries.filter(([, each]) => each !== undefined)));
}

/**
 * As the library writes it, such as "supports[0].at".
 * @param {Path} path
 */
export const pathText = (path) =>
  path.map((key, i) => (typeof key === "number" ? `[${key}]` : `${i ? "." : ""}${key}`)).join("");

/** @type {(text: string) => Path} */
export const pathOf = (text) => [...text.matchAll(/\[(\d+)]|[^.[]+/g)].map(([word, index]) => (index ? +index : word));

/** @type {(path: Path, start: Path) => boolean} */
export const startsWith = (path, start) => start.every((key, i) => path[i] === key);

/** @type {(a: unknown, b: unknown) => boolean} */
export const same = (a, b) => a === b || JSON.stringify(a) === JSON.stringify(b);
