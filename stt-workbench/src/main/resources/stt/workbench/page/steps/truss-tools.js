// The tools that draw and change a truss. Where a dragged node may go, and how the others follow, is the library's say.
import {distance, edges, SAME} from "../geometry.js";
import {ask, Newest} from "../server.js";
import {state, tell, update, work} from "../state.js";
import {checkAnswer, giveCheck, readProblem} from "../work/answers.js";
import {commit} from "../work/history.js";
import {
  axisOf,
  joinedAt,
  membersAt,
  merged,
  nodeAt,
  nodeNamed,
  placeOf,
  withMember,
  withNode,
  without,
  withPlaces,
} from "../work/truss-edits.js";
import {POINTER} from "./problem-tools.js";

export const dragging = {keepsBalance: true};

/**
 * The places where the library wants nodes, the lines along which they may go, and the truss itself.
 * @param {string} [moving] a node that must not snap to itself or to its members
 * @returns {Magnets}
 */
export function trussMagnets(moving) {
  const {truss} = state.history.now;
  const {nodeRanges = [], clamps = [], tieZone = []} = readProblem() ?? {};
  const members = truss.members.filter(({from, to}) => from !== moving && to !== moving);
  const lines = (/** @type {Line[]} */ all, /** @type {string} */ name) =>
    all.filter((line) => distance(...line) > SAME).map((line) => ({line, name}));
  return {
    points: [
      ...truss.nodes.filter(({id}) => id !== moving).map((node) => ({at: placeOf(node), name: `node ${node.id}`})),
      ...nodeRanges.map(([at]) => ({at, name: "load or bearing"})),
    ],
    lines: [
      ...lines(
        members.map((member) => axisOf(truss, member)),
        "member",
      ),
      ...lines(nodeRanges, "under the pad"),
      ...lines(clamps, "clamp"),
      ...lines(tieZone.flatMap(edges), "axis distance"),
    ],
  };
}

/**
 * Each move is worked out from the truss as it was at the start, so an answer that is skipped changes nothing.
 * @param {string} id
 * @returns {Drag}
 */
function dragOf(id) {
  const before = state.history.now;
  const {problem, truss} = before;
  const node = truss.nodes.findIndex((each) => each.id === id);
  const balanced = Boolean(checkAnswer().value?.model);
  const line = new Newest();
  let aborted = false;

  /** @type {(to: Point, freely: boolean) => Promise<void>} */
  async function follow(to, freely) {
    const alone = withPlaces(
      truss,
      truss.nodes.map((each, i) => (i === node ? to : placeOf(each))),
    );
    const onto = nodeAt(truss, to);
    const balance = balanced && dragging.keepsBalance && !freely;
    /** @type {{places: Point[], check: CheckAnswer} | null} */
    const answer =
      balance && (!onto || onto.id === id)
        ? await ask("POST", "drag", {problem, truss, node, to}).catch(() => null)
        : null;
    if (aborted) return;
    const dragged = {...before, truss: answer ? withPlaces(truss, answer.places) : merged(alone, id)};
    if (answer) giveCheck(dragged, answer.check);
    update({dragged});
  }

  return {
    magnets: trussMagnets(id),
    move(to, freely) {
      state.dragged ??= before;
      line.push(() => follow(to, freely));
    },
    async drop() {
      await line.settled();
      // A copy, so that its check is asked for again, this time with its measures and warnings.
      if (!aborted && state.history.now === before) commit({truss: {...work().truss}});
      update({dragged: null});
    },
    abort() {
      aborted = true;
      update({dragged: null});
    },
  };
}

/** @param {(from: Point) => Point} to */
export function moveSelected(to) {
  const node = state.selection?.kind === "node" && nodeNamed(work().truss, state.selection.id);
  if (!node || state.dragged) return;
  const drag = dragOf(node.id);
  drag.move(to(placeOf(node)), false);
  drag.drop();
}

export function removeSelected() {
  const {truss} = work();
  const chosen = state.selection;
  if (chosen?.kind === "node") commit({truss: without(truss, membersAt(truss, chosen.id), chosen.id)});
  if (chosen?.kind === "member")
    commit({
      truss: without(
        truss,
        truss.members.filter(({id}) => id === chosen.id),
      ),
    });
  update({selection: null});
}

/** @param {string | undefined} node */
export function join(node) {
  const truss = node === undefined ? null : joinedAt(work().truss, node);
  if (truss) commit({truss});
  else tell("To join two members, choose a node where just those two meet.");
  update({selection: null});
}

/** @type {Tool[]} */
export const trussTools = [
  {
    label: "Select",
    key: "V",
    icon: POINTER,
    hint: "Drag a node, and the others keep the balance; with Shift it moves alone. Click a member or node for its checks.",
    grab: (target) => (target.kind === "node" ? dragOf(target.id) : null),
  },
  {
    label: "Member",
    key: "M",
    icon: "M7 17 17 7M3 19a2 2 0 1 0 4 0 2 2 0 1 0-4 0M17 5a2 2 0 1 0 4 0 2 2 0 1 0-4 0",
    hint: "Click or type one end after another. Enter ends the chain. The diamonds are where loads and bearings need nodes.",
    place(at) {
      const [last] = state.points;
      if (last && distance(last, at) > SAME) commit({truss: withMember(work().truss, last, at)});
      update({points: [at]});
    },
    finish: () => update({points: []}),
  },
  {
    label: "Split",
    key: "S",
    icon: "M3 21l7-7M14 10l7-7M9.500 12a2.500 2.500 0 1 0 5 0 2.500 2.500 0 1 0-5 0",
    hint: "Click a member to split it with a node.",
    place(at) {
      const truss = withNode(work().truss, at);
      const id = nodeAt(truss, at)?.id ?? "";
      if (truss === work().truss || !membersAt(truss, id).length)
        return tell("Choose a place on a member, between its nodes.");
      commit({truss});
      update({selection: {kind: "node", id}});
    },
  },
  {
    label: "Join",
    key: "J",
    icon: "M3 17h18M3 17l9-11 9 11M10 11l2 3 2-3",
    hint: "Click a node between two members to make them one. To merge two nodes, drag one onto the other.",
    place: (at) => join(nodeAt(work().truss, at)?.id),
  },
];
