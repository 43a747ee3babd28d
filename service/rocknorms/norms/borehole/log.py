"""What a valid log says about any depth."""

from typing import Any

import numpy as np

from rocknorms.calc import Case, Column, Indices, Items, Options

WATER_UNIT_WEIGHT_KN_M3 = 10


class Log:
    """One shaft. A depth on an edge belongs to the span below."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.layers: Items = case.layers
        self.bottom = float(self.layers.bottom_m[-1])
        self.layer_tops = np.concatenate([[0.0], self.layers.bottom_m[:-1]])
        weights = self.layers.unit_weight_kn_m3 * (self.layers.bottom_m - self.layer_tops)
        self.pressure_on_layers = np.concatenate([[0.0], np.cumsum(weights)[:-1]])

    def edges(self, junction_zone_m: float) -> Column:
        """Every depth at which something in the log changes, in no order."""
        case, aquifers, junctions = self.case, self.case.aquifers, self.case.junctions
        level = aquifers.water_level_m
        return np.concatenate(
            [
                self.layers.bottom_m,
                case.collar_depth_m,
                *(items.top_m for items in (aquifers, junctions, case.linings)),
                *(items.bottom_m for items in (aquifers, junctions, case.linings)),
                level[(level > aquifers.top_m) & (level < aquifers.bottom_m)],
                junctions.top_m - junction_zone_m,
                junctions.bottom_m + junction_zone_m,
            ]
        )

    def path(self, field: str, depth: float) -> str:
        """Where in the request a section's field comes from, at this depth."""
        at = np.array([depth])
        field = "bottom_m" if field == "depth_m" else field
        if hasattr(self.layers, field):
            return self.layers.path(field, self.layer_at(at)[0])
        aquifers, linings = self.case.aquifers, self.case.linings
        aquifer, lining = span_at(aquifers, at)[0], span_at(linings, at)[0]
        if aquifer >= 0 and field == "aquifer_pressure_kpa":
            by_level = aquifers.given("water_level_m")[aquifer]
            field = "water_level_m" if by_level else "water_pressure_kpa"
        if aquifer >= 0 and hasattr(aquifers, field):
            return aquifers.path(field, aquifer)
        if lining >= 0 and hasattr(linings, field) and linings.given(field)[lining]:
            return linings.path(field, lining)
        return field

    def layer_at(self, depth: Column) -> Indices:
        return self.layer_tops.searchsorted(depth, "right") - 1

    def overburden_kpa(self, depth: Column) -> Column:
        layer = self.layer_at(depth)
        within = self.layers.unit_weight_kn_m3[layer] * (depth - self.layer_tops[layer])
        return np.asarray(self.pressure_on_layers[layer] + within)

    def junction_distance(self, depth: Column) -> Column:
        """To the nearest opening: 0 within one, NaN where the shaft has none."""
        nearest = np.full(len(depth), np.nan)
        junctions = self.case.junctions
        for top, bottom in zip(junctions.top_m, junctions.bottom_m, strict=True):
            nearest = np.fmin(nearest, np.maximum(0, np.maximum(top - depth, depth - bottom)))
        return nearest

    def opening_at(self, depth: Column) -> Options:
        """Cornered within any cornered opening, rounded elsewhere."""
        junctions, names = self.case.junctions, self.case.junctions.opening.names
        codes = np.full(len(depth), names.index("rounded"))
        for i in np.flatnonzero(junctions.opening.is_("cornered")):
            within = (junctions.top_m[i] <= depth) & (depth <= junctions.bottom_m[i])
            codes[within] = names.index("cornered")
        return Options(codes, names)

    def aquifer_value(self, field: str, depth: Column) -> Column:
        """A field of the aquifer at each depth; NaN outside aquifers."""
        aquifers = self.case.aquifers
        return np.append(getattr(aquifers, field), np.nan)[span_at(aquifers, depth)]

    def design_choice(self, field: str, depth: Column) -> Any:
        """The designer's choice at each depth: that of `linings`, or else the whole shaft's."""
        linings, whole = self.case.linings, getattr(self.case, field)
        span = span_at(linings, depth)
        span[~np.append(linings.given(field), False)[span]] = -1
        by_span = getattr(linings, field)
        if isinstance(whole, Options):
            return Options(np.append(by_span.codes, whole.codes)[span], whole.names)
        return np.append(by_span, whole)[span]


def span_at(items: Items, depth: Column) -> Indices:
    """Which of some spans that do not overlap holds each depth; -1 for none."""
    order = np.argsort(items.top_m)
    span = np.append(order, -1)[items.top_m[order].searchsorted(depth, "right") - 1]
    return np.where(depth < np.append(items.bottom_m, -np.inf)[span], span, -1)
