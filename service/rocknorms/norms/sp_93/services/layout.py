"""Whether a working has the room and the access for its occupants (sections 4 and 5)."""

from rocknorms.calc import Case, Sheet, Text, calculator
from rocknorms.norms.sp_93.fields import PURPOSE
from rocknorms.norms.sp_93.review import UNCHECKED_RESULT, Review
from rocknorms.norms.sp_93.services.access import ACCESS_FIELDS, ACCESS_RESULTS, check_access
from rocknorms.norms.sp_93.services.locks import LOCK_FIELDS, LOCK_RESULTS, check_locks
from rocknorms.norms.sp_93.services.room import ROOM_FIELDS, ROOM_RESULTS, check_room, check_working

LAYOUT_FIELDS = (PURPOSE, *ROOM_FIELDS, *ACCESS_FIELDS, *LOCK_FIELDS)
LAYOUT_RESULTS = (*ROOM_RESULTS, *ACCESS_RESULTS, *LOCK_RESULTS)


def review_layout(review: Review) -> None:
    shelter = review.case.purpose.is_("shelter")
    check_working(review)
    check_room(review, shelter)
    check_access(review, shelter)
    with review.sheet.only(shelter):
        check_locks(review)


EXAMPLE_LAYOUT = {
    "purpose": "shelter",
    "span_m": 4.2,
    "height_m": 3.5,
    "air_temperature_deg_c": 18,
    "occupants": 320,
    "passage_incline_deg": 12,
    "passage_time_minutes": 5,
    "door_width_m": 0.8,
    "bulkhead_jointing": "slight",
    "bulkhead_resistance_dapa_s2_m6": 1500,
    "provided_floor_area_m2": 240,
    "provided_berths": 100,
    "provided_surface_area_m2": 840,
    "provided_exits": 2,
    "provided_passage_width_m": 1.4,
    "provided_walkway": "handrails",
    "provided_lock_width_m": 2,
    "provided_grouting_depth_m": 2,
}


@calculator(
    "sp-93/layout",
    Text("Layout", "Объёмно-планировочные решения"),
    Text(
        "Areas, volume, berths, walkways and locks for the occupants, and the limits on the "
        "working. Checks what is provided and lists what is not.",
        "Площади, объём, места для лежания, проходы и тамбуры по числу укрываемых, ограничения на "
        "выработку. Проверяет заданное и перечисляет непроверенное.",
    ),
    clauses="4.4–4.12, 5.2–5.28",
    fields=LAYOUT_FIELDS,
    outputs=(*LAYOUT_RESULTS, UNCHECKED_RESULT),
    example=EXAMPLE_LAYOUT,
    max_rows=20_000,
)
def layout(sheet: Sheet, case: Case) -> None:
    Review(sheet, case).run_listing_gaps(review_layout, LAYOUT_FIELDS)
