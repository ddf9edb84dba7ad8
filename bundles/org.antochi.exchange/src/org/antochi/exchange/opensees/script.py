"""A linear model for OpenSeesPy, written by Antochi. Units are kN, m, t and s.

Run it with: python SCRIPT [FOLDER]. It writes displacements.csv and modes.csv,
with the columns that Antochi's tables have. A load along a member or on a shell
is given by the forces that it puts on the nodes while they are held.
"""

import csv
import math
import os
import sys

import openseespy.opensees as ops

RIGID = 1e8  # Multiplies a stiffness that is infinite, and divides one that is released.

names, points, held, masses, cases = [], {}, {}, {}, []
beams, shells, springs, ties = [], [], [], []
everywhere = set()


def node(name, point):
    names.append(name)
    extra_node(point)


def extra_node(point):
    points[len(points) + 1] = list(point)
    return len(points)


def inactive(freedoms):
    everywhere.update(freedoms)


def support(tag, freedoms):
    held.setdefault(tag, set()).update(freedoms)


def beam(name, nodes, local_z, stiffness, offsets, rigid, released):
    """stiffness: EA, GAy, GAz, GJ, EIy, EIz. rigid: the zones at both ends, about y and about z."""
    beams.append((nodes, local_z, stiffness, offsets, rigid, released))


def shell(name, nodes, theory, modulus, poisson, thickness, bending_factor):
    shells.append((nodes, theory, modulus, poisson, thickness, bending_factor))


def carried(tag, point):
    """A node at a point, on a rigid arm from another."""
    if math.dist(points[tag], point) < 1e-9:
        return tag
    carrier = extra_node(point)
    ties.append(("body", tag, carrier, range(1, 7)))
    return carrier


def spring(name, nodes, local_x, local_y, stiffness):
    """To the ground, or half-way between two nodes."""
    middle = [sum(points[tag][i] for tag in nodes) / len(nodes) for i in range(3)]
    ends = [carried(tag, middle) for tag in nodes]
    if len(ends) == 1:
        ends.insert(0, extra_node(middle))
        support(ends[0], range(1, 7))
    springs.append((ends, local_x, local_y, stiffness))


def diaphragm(nodes):
    for tag in nodes[1:]:
        points[tag][2] = points[nodes[0]][2]
        ties.append(("floor", nodes[0], tag, [1, 2, 6]))


def rigid_body(nodes):
    ties.extend(("body", nodes[0], tag, range(1, 7)) for tag in nodes[1:])


def equal_motion(nodes, freedoms):
    ties.extend(("equal", nodes[0], tag, freedoms) for tag in nodes[1:])


def mass(tag, arm, values):
    carrier = carried(tag, [a + b for a, b in zip(points[tag], arm)])
    masses[carrier] = [a + b for a, b in zip(masses.get(carrier, [0.0] * 6), values)]


def case(name):
    cases.append((name, {}, {}))


def load(tag, values):
    cases[-1][1][tag] = values


def move(tag, values):
    cases[-1][2][tag] = values


# MODEL


def stations(length, stiffness, rigid, released):
    """The (position, weight, stiffness) of sections that integrate a member's flexibility exactly."""
    cuts = sorted({0.0, length} | {zone[0] for zone in rigid} | {length - zone[1] for zone in rigid})
    found = []
    for start, end in zip(cuts, cuts[1:]):
        middle, size, own = (start + end) / 2, end - start, list(stiffness)
        stiff = [not zone[0] < middle < length - zone[1] for zone in rigid]
        for is_stiff, shear, bending in zip(stiff, (2, 1), (4, 5)):
            if is_stiff:
                own[shear] *= RIGID
                own[bending] *= RIGID
        gauss = [0.0] if all(stiff) else [-0.5 / math.sqrt(3), 0.5 / math.sqrt(3)]
        found += [(middle + place * size, size / len(gauss), own) for place in gauss]
    # A release is a section that is very soft in one force alone, at the inner face of the rigid zone.
    natural = [stiffness[0], 12 * stiffness[5] / length**2, 12 * stiffness[4] / length**2] + stiffness[3:]
    for end, freedoms in enumerate(released):
        zones = {freedom: rigid[freedom in (2, 6)][end] for freedom in freedoms}
        for zone in sorted(set(zones.values())):
            own = [k / RIGID if zones.get(i + 1) == zone else k * RIGID for i, k in enumerate(natural)]
            found.append((length - zone if end else zone, length, own))
    return found


def add_beam(tag, nodes, local_z, stiffness, offsets, rigid, released):
    ends = [[a + b for a, b in zip(points[each], offset)] for each, offset in zip(nodes, offsets)]
    length = math.dist(*ends)
    ea, gay, gaz, gj, eiy, eiz = stiffness
    has_offsets = any(abs(part) > 1e-9 for offset in offsets for part in offset)
    ops.geomTransf("Linear", tag, *local_z, *(["-jntOffset", *offsets[0], *offsets[1]] if has_offsets else []))
    plain = not any(rigid[0] + rigid[1] + released[0] + released[1])
    if plain and gay is None and gaz is None:
        ops.element("elasticBeamColumn", tag, *nodes, ea, 1.0, 1.0, gj, eiy, eiz, tag)
        return
    gay, gaz = gay or RIGID * eiz / length**2, gaz or RIGID * eiy / length**2
    sections = stations(length, [ea, gay, gaz, gj, eiy, eiz], rigid, released)
    tags = [20 * tag + i for i in range(len(sections))]
    for own, (_, _, k) in zip(tags, sections):
        ops.section("Elastic", own, 1.0, k[0], k[5], k[4], 1.0, k[3], k[1] / k[0], k[2] / k[0])
    places, weights = ([section[i] / length for section in sections] for i in (0, 1))
    ops.beamIntegration("UserDefined", tag, len(tags), *tags, *places, *weights)
    ops.element("forceBeamColumn", tag, *nodes, tag, tag, "-iter", 20, 1e-8)


def add_shell(tag, nodes, theory, modulus, poisson, thickness, bending_factor):
    factor = [] if bending_factor == 1 else [bending_factor]
    ops.section("ElasticMembranePlateSection", 20 * tag, modulus, poisson, thickness, 0.0, *factor)
    kind = "ShellDKGT" if len(nodes) == 3 else "ShellMITC4" if theory == "thick" else "ShellDKGQ"
    ops.element(kind, tag, *nodes, 20 * tag)


def add_spring(tag, ends, local_x, local_y, stiffness):
    for i, k in enumerate(stiffness):
        ops.uniaxialMaterial("Elastic", 20 * tag + i, k)
    materials = [20 * tag + i for i in range(6)]
    ops.element("zeroLength", tag, *ends, "-mat", *materials, "-dir", 1, 2, 3, 4, 5, 6, "-orient", *local_x, *local_y)


def supports():
    """With the inactive freedoms, and the rotations that nothing resists."""
    turned = {tag for element in beams + shells for tag in element[0]}
    turned |= {tag for each in springs if any(each[3][3:]) for tag in each[0]}
    turned |= {tag for kind, *tags, _ in ties if kind == "body" for tag in tags}
    floors = {tag for kind, *tags, _ in ties if kind == "floor" for tag in tags}
    fixed = {tag: set(held.get(tag, ())) for tag in points}
    for tag in range(1, len(names) + 1):
        fixed[tag] |= everywhere | (set() if tag in turned else {4, 5} if tag in floors else {4, 5, 6})
    return fixed


def build(loads, moves):
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    fixed = supports()
    for tag, point in points.items():
        ops.node(tag, *point)
        still = [int(i in fixed[tag] and not moves.get(tag, [0] * 6)[i - 1]) for i in range(1, 7)]
        if any(still):
            ops.fix(tag, *still)
    for tag, values in masses.items():
        ops.mass(tag, *values)
    elements = [(add_beam, each) for each in beams] + [(add_shell, each) for each in shells]
    for tag, (add, each) in enumerate(elements + [(add_spring, each) for each in springs], 1):
        add(tag, *each)
    for kind, leader, follower, freedoms in ties:
        if kind == "floor":
            ops.rigidDiaphragm(3, leader, follower)
        elif kind == "body":
            ops.rigidLink("beam", leader, follower)
        else:
            ops.equalDOF(leader, follower, *freedoms)
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for tag, values in loads.items():
        ops.load(tag, *values)
    for tag, values in moves.items():
        for i, value in enumerate(values, 1):
            if value:
                ops.sp(tag, i, value)
    # OpenSees eliminates only constraints that form no chain and meet no support.
    followers = [tie[2] for tie in ties]
    simple = len(set(followers)) == len(followers) and not set(followers) & {tie[1] for tie in ties}
    if simple and not any(fixed[tie[2]] & set(tie[3]) or tie[1] in moves for tie in ties):
        ops.constraints("Transformation")
    else:
        ops.constraints("Penalty", 1e15, 1e15)
    ops.numberer("RCM")
    ops.system("UmfPack")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")
    return fixed


def moving_masses(fixed):
    """The independent freedoms that carry mass. A follower's mass also turns its leader."""
    leaders = {(follower, i): (kind, leader) for kind, leader, follower, freedoms in ties for i in freedoms}
    pending = [(tag, i) for tag in masses for i, value in enumerate(masses[tag], 1) if value > 0]
    seen = set()
    while pending:
        freedom = pending.pop()
        if freedom not in seen and freedom in leaders:
            kind, leader = leaders[freedom]
            pending += [(leader, i) for i in [freedom[1]] + {"equal": [], "floor": [6], "body": [4, 5, 6]}[kind]]
        seen.add(freedom)
    return {(tag, i) for tag, i in seen if (tag, i) not in leaders and i not in fixed[tag]}


def write(folder, name, rows):
    with open(os.path.join(folder, name), "w", newline="", encoding="utf-8") as file:
        for row in rows:
            risky = [isinstance(cell, str) and cell[:1] in "=+-@" for cell in row]
            csv.writer(file).writerow(["'" + cell if is_risky else cell for cell, is_risky in zip(row, risky)])


def main(folder):
    os.makedirs(folder, exist_ok=True)
    print("\n".join(ascii(line) for line in ABOUT + LIMITS))
    rows = [["case", "node", "ux_m", "uy_m", "uz_m", "rx_rad", "ry_rad", "rz_rad"]]
    for name, loads, moves in cases:
        build(loads, moves)
        if ops.analyze(1) != 0:
            sys.exit("OpenSees could not solve the case " + ascii(name))
        rows += [[name, own, *ops.nodeDisp(tag)] for tag, own in enumerate(names, 1)]
    write(folder, "displacements.csv", rows)
    moving = len(moving_masses(build({}, {})))
    count = min(MODES, moving)
    if count:
        # The default solver needs about twice as many masses as modes.
        values = ops.eigen(count) if moving > 2 * count + 8 else ops.eigen("-fullGenLapack", count)
        periods = [2 * math.pi / math.sqrt(value) for value in values if 0 < value < 1e12]
        write(folder, "modes.csv", [["mode", "period_s"], *enumerate(periods, 1)])


if __name__ == "__main__":
    main(sys.argv[1] if len(sys.argv) > 1 else ".")
