// Changes to a truss, each of which gives a new one. Those that change its shape drop the forces that it came with.
import {distance, distanceTo, SAME} from "../geometry.js";
import {withValue} from "./paths.js";

/** @type {(node: TrussNode) => Point} */
export const placeOf = ({x, y}) => [x, y];

/** @type {(truss: Truss, id: string) => TrussNode | undefined} */
export const nodeNamed = (truss, id) => truss.nodes.find((node) => node.id === id);

/** @type {(truss: Truss, at: Point) => TrussNode | undefined} */
export const nodeAt = (truss, at) => truss.nodes.find((node) => distance(placeOf(node), at) <= SAME);

/** @type {(truss: Truss, member: TrussMember) => Line} */
export function axisOf(truss, member) {
  const [from, to] = [nodeNamed(truss, member.from), nodeNamed(truss, member.to)];
  return from && to
    ? [placeOf(from), placeOf(to)]
    : [
        [0, 0],
        [0, 0],
      ];
}

/** @type {(truss: Truss, id: string) => TrussMember[]} */
export const membersAt = (truss, id) => truss.members.filter((member) => member.from === id || member.to === id);

/** @type {(truss: Truss, nodes: TrussNode[], members: TrussMember[]) => Truss} */
function reshaped({generator, version, options, design, ...rest}, nodes, members) {
  return {...rest, format: 1, nodes, members: members.map(({forces, steelArea, ...member}) => member)};
}

/** @type {(truss: Truss, places: Point[]) => Truss} */
export function withPlaces(truss, places) {
  const nodes = truss.nodes.map((node, i) => {
    const [x, y] = places[i] ?? placeOf(node);
    return {...node, x, y};
  });
  return nodes.every((node, i) => node.x === truss.nodes[i]?.x && node.y === truss.nodes[i]?.y)
    ? truss
    : reshaped(truss, nodes, truss.members);
}

/** @type {(taken: {id: string}[], name: (count: number) => string) => string} */
function freeId(taken, name) {
  let count = 1;
  while (taken.some(({id}) => id === name(count))) count++;
  return name(count);
}

/** @type {(members: TrussMember[], from: string, to: string, detail?: object) => TrussMember[]} */
function plusMember(members, from, to, detail = {}) {
  const joined = members.some((member) => [from, to].every((end) => end === member.from || end === member.to));
  const id = freeId(members, (count) => `${from}-${to}${count > 1 ? `.${count}` : ""}`);
  return from === to || joined ? members : [...members, {id, from, to, ...detail}];
}

/**
 * With a node at a place, which splits every member that runs through it. Both halves keep the bars.
 * @type {(truss: Truss, at: Point) => Truss}
 */
export function withNode(truss, at) {
  if (nodeAt(truss, at)) return truss;
  const node = {id: freeId(truss.nodes, String), x: at[0], y: at[1]};
  const split = truss.members.filter((member) => distanceTo(axisOf(truss, member), at) <= SAME);
  let members = truss.members.filter((member) => !split.includes(member));
  for (const {id, from, to, fromEnd, toEnd, ...bars} of split) {
    members = plusMember(members, from, node.id, {...bars, fromEnd});
    members = plusMember(members, node.id, to, {...bars, toEnd});
  }
  return reshaped(truss, [...truss.nodes, node], members);
}

/** @type {(truss: Truss, a: Point, b: Point) => Truss} */
export function withMember(truss, a, b) {
  const next = withNode(withNode(truss, a), b);
  const members = plusMember(next.members, nodeAt(next, a)?.id ?? "", nodeAt(next, b)?.id ?? "");
  return members === truss.members ? truss : reshaped(next, next.nodes, members);
}

/**
 * Without some members, and without the nodes that only they met.
 * @type {(truss: Truss, gone: TrussMember[], node?: string) => Truss}
 */
export function without(truss, gone, node) {
  const members = truss.members.filter((member) => !gone.includes(member));
  const ends = (/** @type {TrussMember[]} */ some) => new Set(some.flatMap(({from, to}) => [from, to]));
  const [lost, kept] = [ends(gone), ends(members)];
  const nodes = truss.nodes.filter(({id}) => id !== node && (kept.has(id) || !lost.has(id)));
  return reshaped(truss, nodes, members);
}

/**
 * With one member in the place of the two at a node, or null unless there are just two. It keeps the outer ends, and
 * the bars if both have the same.
 * @type {(truss: Truss, node: string) => Truss | null}
 */
export function joinedAt(truss, node) {
  const [a, b, third] = membersAt(truss, node);
  if (!a || !b || third) return null;
  const [from, fromEnd] = a.from === node ? [a.to, a.toEnd] : [a.from, a.fromEnd];
  const [to, toEnd] = b.from === node ? [b.to, b.toEnd] : [b.from, b.fromEnd];
  const shared = ["bars", "compressionBars"].filter((key) => JSON.stringify(a[key]) === JSON.stringify(b[key]));
  const detail = {...Object.fromEntries(shared.map((key) => [key, a[key]])), fromEnd, toEnd};
  const rest = truss.members.filter((member) => member !== a && member !== b);
  const nodes = truss.nodes.filter(({id}) => id !== node);
  return reshaped(truss, nodes, plusMember(rest, from, to, detail));
}

/**
 * With a node's members led to the other node that lies in the same place, if there is one.
 * @type {(truss: Truss, gone: string) => Truss}
 */
export function merged(truss, gone) {
  const node = nodeNamed(truss, gone);
  const nodes = truss.nodes.filter((other) => other !== node);
  const kept = node && nodeAt({nodes, members: []}, placeOf(node));
  if (!kept) return truss;
  const led = membersAt(truss, gone);
  let members = truss.members.filter((member) => !led.includes(member));
  for (const {id, from, to, ...detail} of led) {
    members = plusMember(members, from === gone ? kept.id : from, to === gone ? kept.id : to, detail);
  }
  return reshaped(truss, nodes, members);
}

/** @type {(truss: Truss, member: TrussMember, key: string, value: unknown) => Truss} */
export const withDetail = (truss, member, key, value) =>
  withValue(truss, ["members", truss.members.indexOf(member), key], value);
