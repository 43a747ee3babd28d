"""The checks of an I-beam in separate arithmetic: one case at a time, in newtons and mm."""

import math

import numpy as np

from rocknorms.norms.vsn_49_86.steel.eccentric_tables import SOLID_TABLE
from rocknorms.norms.vsn_49_86.steel.profiles import I_BEAMS

BEAMS = {row[0]: row[1:] for row in I_BEAMS.rows}
E = 210_000


def step(answered, symbol, part=None, note=""):
    """The last step of that symbol whose note starts with `note`."""
    return [
        s["value"]
        for s in answered["steps"]
        if s["symbol"] == symbol and s.get("part") == part and s.get("note", "").startswith(note)
    ][-1]


def phi(slenderness, strength):
    r = strength / E
    x = slenderness * math.sqrt(r)
    if x <= 2.5:
        return 1 - (0.073 - 5.53 * r) * x * math.sqrt(x)
    if x <= 4.5:
        return 1.47 - 13 * r - (0.371 - 27.3 * r) * x + (0.0275 - 5.53 * r) * x * x
    return 332 / (x * x * (51 - x))


def phi_e(x, m):
    rows, columns = (axis.points for axis in SOLID_TABLE.axes)
    return np.interp(x, rows, [np.interp(m, columns, row) for row in SOLID_TABLE.values[..., 0]])


def eta(ratio, x, m):
    if x > 5:
        values = 1.2, 1.25, 1.3
    elif m > 5:
        values = 1.2, 1.25, 1.4 - 0.02 * x
    else:
        values = (
            1.45 - 0.05 * m - 0.01 * (5 - m) * x,
            1.75 - 0.1 * m - 0.02 * (5 - m) * x,
            1.9 - 0.1 * m - 0.02 * (6 - m) * x,
        )
    return np.interp(ratio, (0.25, 0.5, 1), values)


def demands(profile, moment_knm, thrust_kn, length_m, unbraced_m, strength):
    """The demand of each check that applies to a compressed member with no shear."""
    h, b, web, flange, area, strong, weak, modulus, _ = BEAMS[profile]
    area, strong, weak, modulus = area * 1e2, strong * 1e4, weak * 1e4, modulus * 1e3
    moment, thrust, allowed = moment_knm * 1e6, thrust_kn * 1e3, 0.95 * strength
    ratio = b * flange / (web * (h - 2 * flange))
    plastic = np.interp(ratio, (0.5, 1, 2), (1.12, 1.07, 1.04))
    in_plane = 1e3 * length_m * math.sqrt(area / strong)
    sideways = 1e3 * unbraced_m * math.sqrt(area / weak)
    found = {
        "strength": (thrust / area / allowed) ** 1.5 + moment / (plastic * modulus * allowed),
        "slenderness": max(in_plane, sideways),
    }
    if found["slenderness"] > 150:
        return found

    m, x = moment / thrust * area / modulus, in_plane * math.sqrt(strength / E)
    if (reduced := m * eta(ratio, x, m)) <= 20:
        found["in_plane"] = thrust / area / min(phi_e(x, reduced), phi(in_plane, strength))

    torsion = 1.3 / 3 * (2 * b * flange**3 + (h - 2 * flange) * web**3)
    alpha = 1.54 * torsion / weak * (1e3 * unbraced_m / h) ** 2
    psi = 2.25 + 0.07 * alpha if alpha <= 40 else 3.6 + 0.04 * alpha - 3.5e-5 * alpha**2
    elastic = psi * weak / strong * (h / 1e3 / unbraced_m) ** 2 * E / strength
    phi_b = elastic if elastic <= 0.85 else min(1, 0.68 + 0.21 * elastic)
    phi_y, critical = phi(sideways, strength), 3.14 * math.sqrt(E / strength)
    beta = math.sqrt(phi(critical, strength) / phi_y) if sideways > critical else 1

    def low(m):
        return beta / (1 + m * (0.7 if m <= 1 else 0.65 + 0.05 * m))

    def high(m):
        return 1 / (1 + m * phi_y / phi_b)

    c = low(m) if m <= 5 else high(m) if m >= 10 else np.interp(m, (5, 10), (low(5), high(10)))
    if sideways > critical:
        # The least root of the condition for flexural-torsional buckling.
        arm = h - flange
        mu = 2 + 0.156 * torsion / (area * arm**2) * sideways**2
        delta = 4 * (strong + weak) / (area * arm**2) / mu
        roots = np.roots([delta - 4 / mu * (moment / thrust / arm) ** 2, -1 - delta, 1])
        c = min(c, *roots[roots > 0])
    found["out_of_plane"] = thrust / (c * phi_y * area)
    return found
