// Problems and trusses whose forces follow by hand.

const beam = (name, loads) => ({
  name,
  outline: [
    [0, 0],
    [4000, 0],
    [4000, 2000],
    [0, 2000],
  ],
  thickness: 300,
  axisDistance: 100,
  concrete: {fck: 30},
  steel: {fyk: 500},
  supports: [
    {at: [200, 0], width: 400, fix: "xy"},
    {at: [3800, 0], width: 400, fix: "y"},
  ],
  loadCases: [{name: "ULS", loads}],
});

const truss = (places, pairs) => ({
  nodes: Object.entries(places).map(([id, [x, y]]) => ({id, x, y})),
  members: pairs.map(([from, to]) => ({from, to})),
});

/** With struts at 45°, its tie takes half the load. */
export const ONE_LOAD = beam("one-load", [{at: [2000, 2000], width: 400, fy: -1000, parts: 1}]);
export const TRIANGLE = truss({A: [200, 100], B: [3800, 100], C: [2000, 1900]}, ["AB", "AC", "BC"]);

/** The moments under its loads are 480 and 600 kN·m, so a trapezium balances if its heights are as 4 to 5. */
export const TWO_LOADS = beam("two-loads", [
  {at: [1400, 2000], width: 600, fy: -300, parts: 1},
  {at: [2600, 2000], width: 600, fy: -600, parts: 1},
]);

const hangers = [1, 2, 3, 4, 5, 6, 7, 8, 9];
const chain = (letter) => ["A", ...hangers.map((i) => letter + i), "B"];
const links = (nodes) => nodes.slice(1).map((node, i) => [nodes[i], node]);

/** A tied arch with nine hangers and one diagonal: 30 members, and seven mechanisms that its parabola balances. */
export const HUNG_LOADS = beam(
  "hung-loads",
  hangers.map((i) => ({at: [200 + 360 * i, 0], fy: -80})),
);
export const TIED_ARCH = truss(
  Object.fromEntries([
    ["A", [200, 100]],
    ["B", [3800, 100]],
    ...hangers.flatMap((i) => [
      [`T${i}`, [200 + 360 * i, 100 + 60 * i * (10 - i)]],
      [`H${i}`, [200 + 360 * i, 100]],
    ]),
  ]),
  [...links(chain("T")), ...links(chain("H")), ...hangers.map((i) => [`T${i}`, `H${i}`]), ["H2", "T3"]],
);
