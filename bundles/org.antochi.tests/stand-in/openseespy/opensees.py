"""Stands in for OpenSeesPy in tests, with the linear frame commands as its manual describes them.

It shows that an exported script says what the model says. It cannot show that OpenSees itself accepts the script.
"""

import numpy as np

S = {}


def wipe():
    S.clear()
    S.update(nodes={}, fixed={}, masses={}, loads={}, transforms={}, sections={}, rules={}, materials={}, elements=[], ties=[])


def _ignore(*arguments):
    pass


model = timeSeries = pattern = constraints = numberer = system = algorithm = integrator = analysis = _ignore


def _freedoms(*tags):
    return [6 * (tag - 1) + i for tag in tags for i in range(6)]


def _arm(offset):
    x, y, z = offset
    arm = np.eye(6)
    arm[:3, 3:] = [[0, z, -y], [-z, 0, x], [y, -x, 0]]
    return arm


def node(tag, *point):
    S["nodes"][tag] = np.array(point)


def fix(tag, *flags):
    S["fixed"].update({freedom: 0.0 for freedom, flag in zip(_freedoms(tag), flags) if flag})


def sp(tag, freedom, value):
    S["fixed"][_freedoms(tag)[freedom - 1]] = value


def mass(tag, *values):
    S["masses"].update(zip(_freedoms(tag), values))


def load(tag, *values):
    S["loads"].update(zip(_freedoms(tag), values))


def geomTransf(kind, tag, *values):
    S["transforms"][tag] = (np.array(values[:3]), np.array(values[4:] or [0.0] * 6))


def section(kind, tag, e, a, iz, iy, g, j, alpha_y, alpha_z):
    S["sections"][tag] = np.array([e * a, alpha_y * g * a, alpha_z * g * a, g * j, e * iy, e * iz])


def beamIntegration(kind, tag, count, *values):
    assert count <= 10 and all(0 <= place <= 1 for place in values[count : 2 * count])
    S["rules"][tag] = [(S["sections"][values[i]], values[count + i], values[2 * count + i]) for i in range(count)]


def uniaxialMaterial(kind, tag, stiffness):
    S["materials"][tag] = stiffness


def _tie(leader, follower, freedoms, arm):
    for i in freedoms:
        row = {_freedoms(leader)[j - 1]: arm[i - 1, j - 1] for j in freedoms}
        S["ties"].append({**row, _freedoms(follower)[i - 1]: -1.0})


def rigidLink(kind, leader, follower):
    _tie(leader, follower, range(1, 7), _arm(S["nodes"][follower] - S["nodes"][leader]))


def rigidDiaphragm(normal, leader, follower):
    assert S["nodes"][leader][2] == S["nodes"][follower][2]
    _tie(leader, follower, [1, 2, 6], _arm(S["nodes"][follower] - S["nodes"][leader]))


def equalDOF(leader, follower, *freedoms):
    _tie(leader, follower, freedoms, np.eye(6))


def _beam(i, j, transform, rule):
    in_xz, offsets = S["transforms"][transform]
    span = S["nodes"][j] + offsets[3:] - S["nodes"][i] - offsets[:3]
    length = np.linalg.norm(span)
    x = span / length
    y = np.cross(in_xz, x) / np.linalg.norm(np.cross(in_xz, x))
    turn = np.kron(np.eye(2), [x, y, np.cross(x, y)])
    # The basic forces are N, T, and the moments about y and about z at both ends.
    flexibility = np.zeros((6, 6))
    for stiffness, at, weight in rule:
        forces = np.zeros((6, 6))
        forces[0, 0] = forces[3, 1] = 1
        forces[2, 2:4] = forces[1, 4:6] = 1 / length
        forces[4, 2:4] = forces[5, 4:6] = [at - 1, at]
        flexibility += weight * length * forces.T @ np.diag(1 / stiffness) @ forces
    basic = np.zeros((6, 12))
    basic[0, [0, 6]] = basic[1, [3, 9]] = [-1, 1]
    basic[2:4, [2, 8]] = [-1 / length, 1 / length]
    basic[4:6, [1, 7]] = [1 / length, -1 / length]
    basic[2, 4] = basic[3, 10] = basic[4, 5] = basic[5, 11] = 1
    zero = np.zeros((6, 6))
    basic = basic @ np.block([[turn @ _arm(offsets[:3]), zero], [zero, turn @ _arm(offsets[3:])]])
    return basic.T @ np.linalg.inv(flexibility) @ basic


def element(kind, tag, i, j, *values):
    if kind == "elasticBeamColumn":
        a, e, g, torsion, iy, iz, transform = values
        stiffness = np.array([e * a, np.inf, np.inf, g * torsion, e * iy, e * iz])
        matrix = _beam(i, j, transform, [(stiffness, 0.5 + side / 12**0.5, 0.5) for side in (-1, 1)])
    elif kind == "forceBeamColumn":
        matrix = _beam(i, j, values[0], S["rules"][values[1]])
    else:
        assert kind == "zeroLength" and np.allclose(S["nodes"][i], S["nodes"][j])
        x, y = np.array(values[-6:-3]), np.array(values[-3:])
        stretch = np.kron([-1, 1], np.kron(np.eye(2), [x, y, np.cross(x, y)]))
        matrix = stretch.T @ np.diag([S["materials"][each] for each in values[1:7]]) @ stretch
    S["elements"].append((_freedoms(i, j), matrix))


def _vector(values):
    return np.array([values.get(i, 0.0) for i in range(6 * len(S["nodes"]))])


def _reduced():
    """The stiffness, the motions that the restraints allow, and one that obeys the imposed ones."""
    size = 6 * len(S["nodes"])
    stiffness = np.zeros((size, size))
    for freedoms, matrix in S["elements"]:
        stiffness[np.ix_(freedoms, freedoms)] += matrix
    rows = np.array([_vector({i: 1.0}) for i in S["fixed"]] + [_vector(tie) for tie in S["ties"]])
    _, values, basis = np.linalg.svd(rows)
    imposed = np.linalg.pinv(rows, 1e-10) @ (list(S["fixed"].values()) + [0.0] * len(S["ties"]))
    return stiffness, basis[(values > 1e-9).sum() :].T, imposed


def analyze(steps):
    stiffness, free, imposed = _reduced()
    forces = free.T @ (_vector(S["loads"]) - stiffness @ imposed)
    S["moved"] = imposed + free @ np.linalg.solve(free.T @ stiffness @ free, forces)
    return 0


def nodeDisp(tag):
    return S["moved"][_freedoms(tag)].tolist()


def eigen(*arguments):
    stiffness, free, _ = _reduced()
    weighted = free * np.sqrt(_vector(S["masses"]))[:, None]
    inverses = np.linalg.eigvalsh(weighted @ np.linalg.solve(free.T @ stiffness @ free, weighted.T))
    return [1 / max(value, 1e-30) for value in inverses[::-1][: arguments[-1]].tolist()]
