"""What the norm shares with the shaft instruction, under the norm's own clauses."""

from rocknorms.calc import Text
from rocknorms.norms.borehole import points, totals
from rocknorms.norms.borehole.citations import Citations
from rocknorms.norms.shaft_instruction import collar, reading, surcharge
from rocknorms.norms.sp_91 import errata

CITE = Citations()

MEAN_UNIT_WEIGHT = CITE.add(points.mean_unit_weight, clause="Б")
PRESSURE_BELOW_LEVEL = CITE.add(points.pressure_below_level, clause="Б")
RING_VOLUME = CITE.add(totals.ring_volume, clause="Г")
WHOLE_VOLUME = CITE.add(totals.whole_volume, clause="Г")
NOT_CHECKED = CITE.add(totals.NOT_CHECKED, clause="Г")

BUILDINGS_WITHOUT_COLLAR = CITE.add(reading.BUILDINGS_WITHOUT_COLLAR, clause="А")
SLIP_TANGENT = CITE.add(collar.slip_tangent, clause="А")
ARCHING_EXPONENT = CITE.add(collar.arching_exponent, clause="А")
SOIL_PRESSURE = CITE.add(collar.soil_pressure, clause="А", number="А.1")
SOIL_PRESSURE_AT_LIMIT = CITE.add(collar.soil_pressure_at_limit, clause="А", number="А.1")
NO_SURCHARGE = CITE.add(surcharge.SURCHARGE, clause="А")
BUILDING_SURCHARGE = CITE.add(
    surcharge.building_surcharge,
    clause="А",
    number="А.3",
    errata=(errata.BUILDING, *surcharge.building_surcharge.quantity.errata),
)
LARGEST_SURCHARGE = CITE.add(surcharge.largest_single_surcharge, clause="А")
PEAK_BEARING = CITE.add(surcharge.peak_bearing, clause="А")
COMBINED_SURCHARGE = CITE.add(surcharge.combined_surcharge, clause="А")
OUT_OF_REACH = CITE.add(surcharge.OUT_OF_REACH, clause="А")
OPPOSITE_BUILDINGS = CITE.add(
    surcharge.OPPOSITE_BUILDINGS,
    clause="А",
    message=Text(
        "The buildings stand on perpendicular axes, so only the largest surcharge counts. Just "
        "off those axes opposite ones would add, giving {sum} kPa.",
        "Здания стоят на перпендикулярных осях, поэтому учтена только наибольшая нагрузка. При "
        "малом отклонении от осей противоположные сложились бы и дали {sum} кПа.",
    ),
)
