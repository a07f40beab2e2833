"""A generator for stt in Python: the truss of least load path on a coarse ground structure.

    ./stt compare --external 'layout=python3 examples/external/layout.py' --set layout.divisions=8

It needs SciPy and Shapely. docs/external.md describes the two files.
"""

import itertools
import json
import sys

import numpy as np
from scipy import sparse
from scipy.linalg import block_diag, null_space
from scipy.optimize import linprog
from shapely.geometry import LineString, MultiPolygon, Point, Polygon
from shapely.prepared import prep

REACH = 0.5  # mm: a node this near to a load or a restraint takes it


def ground_nodes(task: dict, zone: MultiPolygon, spacing: float) -> np.ndarray:
    """The loads and bearings, then the corners of the tie zone, then a lattice within it."""
    nodes = [item["at"] for item in task["pointLoads"] + task["restraints"] if "at" in item]
    nodes = [list(at) for at in dict.fromkeys(map(tuple, nodes))]
    corners = [at for part in task["tieZone"] for ring in [part["outline"], *part["openings"]] for at in ring]
    left, bottom, right, top = zone.bounds
    xs = np.linspace(left, right, round((right - left) / spacing) + 2)
    ys = np.linspace(bottom, top, round((top - bottom) / spacing) + 2)
    for at in corners + [[x, y] for x in xs for y in ys if zone.intersects(Point(x, y))]:
        if all(np.hypot(at[0] - x, at[1] - y) > 4 * REACH for x, y in nodes):
            nodes.append(at)
    return np.array(nodes, dtype=float)


def free_directions(task: dict, nodes: np.ndarray) -> sparse.csr_matrix:
    """A row for each direction in which a node must balance, over the x and y of all nodes."""
    blocks = []
    for at in nodes:
        held = [[0.0, 0.0]]
        for restraint in task["restraints"]:
            place = Point(restraint["at"]) if "at" in restraint else LineString([restraint["from"], restraint["to"]])
            if place.distance(Point(at)) <= REACH:
                angle = np.radians(restraint.get("angle", 0))
                axes = {"x": [np.cos(angle), np.sin(angle)], "y": [-np.sin(angle), np.cos(angle)]}
                held += [axes[letter] for letter in restraint["fix"]]
        blocks.append(null_space(held).T)
    return sparse.csr_matrix(block_diag(*blocks))


def generate(task: dict) -> dict:
    concrete = Polygon(task["problem"]["outline"], task["problem"].get("openings", []))
    zone = MultiPolygon([Polygon(part["outline"], part["openings"]) for part in task["tieZone"]])
    nodes = ground_nodes(task, zone, concrete.area**0.5 / task["options"].get("divisions", 6))
    for_struts, for_ties = prep(concrete.buffer(1e-4)), prep(zone.buffer(0.1))
    pairs = [p for p in itertools.combinations(range(len(nodes)), 2) if for_struts.covers(LineString(nodes[list(p)]))]
    may_pull = np.array([for_ties.covers(LineString(nodes[list(pair)])) for pair in pairs])

    count, cases = len(pairs), task["loadCases"]
    lengths = np.array([np.linalg.norm(nodes[j] - nodes[i]) for i, j in pairs])
    pulls = sparse.lil_matrix((2 * len(nodes), count))
    for member, (i, j) in enumerate(pairs):
        along = (nodes[j] - nodes[i]) / lengths[member]
        pulls[[2 * i, 2 * i + 1, 2 * j, 2 * j + 1], member] = np.concatenate([along, -along])[:, None]
    loads = np.zeros((len(cases), len(nodes), 2))
    for load in task["pointLoads"]:
        node = np.linalg.norm(nodes - load["at"], axis=1).argmin()
        loads[cases.index(load["loadCase"]), node] += [load["fx"], load["fy"]]

    # The unknowns are each member's largest force, and then its force in each load case.
    free = free_directions(task, nodes)
    balance = sparse.block_diag([free @ pulls] * len(cases))
    largest, force = sparse.vstack([sparse.eye(count)] * len(cases)), sparse.eye(count * len(cases))
    optimum = linprog(
        np.concatenate([lengths + 0.05 * concrete.area**0.5, np.zeros(count * len(cases))]),
        A_ub=sparse.bmat([[-largest, force], [-largest, -force]]),
        b_ub=np.zeros(2 * count * len(cases)),
        A_eq=sparse.hstack([sparse.csr_matrix((balance.shape[0], count)), balance]),
        b_eq=-np.concatenate([free @ of_case.ravel() for of_case in loads]),
        bounds=[(0, None)] * count + [(None, None if tie else 0) for tie in may_pull] * len(cases),
        method="highs-ipm",
    )
    if not optimum.success:
        print(optimum.message, file=sys.stderr)
        sys.exit(3)
    forces = optimum.x[count:].reshape(len(cases), count)
    return {
        "nodes": [{"id": index, "x": x, "y": y} for index, (x, y) in enumerate(nodes)],
        "members": [
            {"from": i, "to": j, "forces": dict(zip(cases, forces[:, member]))}
            for member, (i, j) in enumerate(pairs)
            if optimum.x[member] > 0
        ],
        "details": {"groundMembers": count},
    }


if __name__ == "__main__":
    with open(sys.argv[1], encoding="utf-8") as source, open(sys.argv[2], "w", encoding="utf-8") as result:
        json.dump(generate(json.load(source)), result)
