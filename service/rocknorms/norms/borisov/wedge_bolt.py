"""The anchorage of a slot-and-wedge bolt (section 1.1)."""

from rocknorms.calc import (
    Case,
    Check,
    Column,
    Notice,
    Number,
    Output,
    Refusal,
    Sheet,
    Text,
    calculator,
    formula,
)
from rocknorms.calc.maths import cos, cot, sin
from rocknorms.norms.alternatives import all_or_none, either, warn_unused
from rocknorms.norms.borisov import anchorage, errata
from rocknorms.norms.borisov.anchorage import ALLOWABLE, SETTING_FORCE

_SAFE_CLEARANCE_MM, _WIDEST_CLEARANCE_MM = 5, 7

_FIT_FIELDS = (
    anchorage.HOLE_DIAMETER.but(
        note=Text(
            "Needed to pass, with the next two fields: they check the fit that the formulas "
            "assume.",
            "Вместе с двумя следующими полями нужен для проверки условий применимости формул; без "
            "них положительного заключения нет.",
        )
    ),
    Number(
        "bolt_diameter_mm", Text("Diameter of the rod", "Диаметр стержня"), 8, 100, optional=True
    ),
    Number(
        "wedge_thickness_mm", Text("Thickness of the wedge", "Толщина клина"), 1, 100, optional=True
    ),
)
_LEAST_AREA = Text("Least area of the wedge's end", "Наименьшая площадь торца клина")

BEARING = Check(
    "bearing",
    Text("The wedge does not sink into the hole's bottom", "Клин не внедряется в дно шпура"),
    clause="1.1",
    unit="mm²",
    strict=True,
)
CLEARANCE = Check(
    "clearance", Text("Clearance in the hole", "Зазор в шпуре"), clause="1.1", unit="mm"
)
WEDGE_THICKNESS = Check(
    "wedge_thickness",
    Text("The wedge is twice as thick as the clearance", "Клин вдвое толще зазора"),
    clause="1.1",
    unit="mm",
)
ROD_TOO_THICK = Refusal(
    "inconsistent",
    Text(
        "{field} must be less than hole_diameter_mm, {hole} mm.",
        "{field} должно быть меньше hole_diameter_mm, {hole} мм.",
    ),
)
BEARING_NOT_CHECKED = Notice(
    "bearing_not_checked",
    Text(
        "Formula (14) holds only if the wedge's end exceeds {area} mm². Without "
        "wedge_end_area_mm2 that is not checked, so the bolt cannot pass.",
        "Формула (14) верна, только если площадь торца клина больше {area} мм². Без "
        "wedge_end_area_mm2 это не проверено, и положительного заключения нет.",
    ),
    clause="1.1",
)
FIT_NOT_CHECKED = Notice(
    "fit_not_checked",
    Text(
        "The formulas hold only for a close fit of the head; a loose one holds nothing. Without "
        "hole_diameter_mm, bolt_diameter_mm and wedge_thickness_mm the bolt cannot pass.",
        "Формулы верны только при малом зазоре в шпуре; при большом замок не держит. Без "
        "hole_diameter_mm, bolt_diameter_mm и wedge_thickness_mm положительного заключения нет.",
    ),
    clause="1.1",
)
WIDE_CLEARANCE = Notice(
    "clearance_over_5_mm",
    Text(
        "The book limits the clearance to 5–7 mm; it is checked against 7 mm.",
        "В книге зазор ограничен 5–7 мм; проверка выполнена по 7 мм.",
    ),
    clause="1.1",
)
NEEDS_PLATE = Notice(
    "needs_bearing_plate",
    Text(
        "The wedge sinks into the rock before the head is set, and the load given is not reached. "
        "Put a steel plate of over {area} mm² under it.",
        "Клин внедряется в породу раньше, чем замок расклинится, и расчётная нагрузка не "
        "достигается. Подложите стальную прокладку площадью более {area} мм².",
    ),
    clause="1.1",
)


@formula("P_1", SETTING_FORCE.title, clause="1.1", unit="kN")
def force_from_wrench(P_k: Column) -> Column:
    return 75 * P_k


@formula("R_d", ALLOWABLE, clause="1.1", number="7", unit="kN")
def load_by_friction(f: Column, P_1: Column, n: Column, alpha: Column) -> Column:
    return f * P_1 / (n * sin(alpha) * cos(alpha))


@formula("R_d", ALLOWABLE, clause="1.1", number="14", unit="kN", errata=(errata.WEDGE,))
def load_by_shearing(
    P_1: Column, n: Column, sigma_t: Column, sigma_c: Column, alpha: Column, beta: Column
) -> Column:
    return (P_1 / n) * (sigma_t / sigma_c) * ((2 * cot(alpha) + 1 / sin(beta)) / cos(alpha))


@formula("S_min", _LEAST_AREA, clause="1.1", number="15", unit="mm²")
def least_end_area(P_1: Column, sigma_c: Column) -> Column:
    return 1000 * P_1 / sigma_c


def _check_bearing(sheet: Sheet, case: Case, P_1: Column) -> None:
    least = sheet.step(least_end_area, P_1=P_1, sigma_c=case.ucs_mpa)
    sheet.result(least_wedge_end_area_mm2=least)
    area, known = case.wedge_end_area_mm2, case.given("wedge_end_area_mm2")
    sheet.check(BEARING, least, area, known)
    sheet.warn(NEEDS_PLATE, area <= least, area=least)
    sheet.warn(BEARING_NOT_CHECKED, ~known, area=least)
    sheet.withhold_pass(~known)


def _check_fit(sheet: Sheet, case: Case) -> None:
    known = all_or_none(sheet, case, *(field.name for field in _FIT_FIELDS))
    sheet.warn(FIT_NOT_CHECKED, ~known)
    sheet.withhold_pass(~known)
    with sheet.only(known):
        clearance = case.hole_diameter_mm - case.bolt_diameter_mm
        sheet.refuse(ROD_TOO_THICK, "bolt_diameter_mm", clearance <= 0, hole=case.hole_diameter_mm)
        sheet.check(CLEARANCE, clearance, _WIDEST_CLEARANCE_MM)
        sheet.warn(WIDE_CLEARANCE, clearance.round(9) > _SAFE_CLEARANCE_MM)
        sheet.check(WEDGE_THICKNESS, 2 * clearance, case.wedge_thickness_mm)


@calculator(
    "borisov/wedge-bolt",
    Text("Slot-and-wedge bolt", "Клинощелевая штанга"),
    Text(
        "The allowable load on the head, by friction in rock as strong as steel and by shearing in "
        "weaker rock. Checks the wedge's bearing and fit.",
        "Допускаемая нагрузка на замок: по трению в породах не слабее стали и по скалыванию в "
        "более слабых. Проверяет опирание и размеры клина.",
    ),
    clauses="1.1",
    fields=(
        *anchorage.STRENGTH_FIELDS,
        anchorage.WEDGE_ANGLE,
        SETTING_FORCE,
        Number(
            "wrench_force_kn",
            Text("Force on the end of the wrench", "Усилие на конце ключа"),
            0.01,
            2,
            optional=True,
            symbol="P_k",
            note=Text("In place of setting_force_kn.", "Вместо setting_force_kn."),
        ),
        anchorage.FRICTION,
        anchorage.TENSILE_STRENGTH.but(optional=True, note=anchorage.CLASS_II_ONLY),
        anchorage.SHEAR_ANGLE,
        Number(
            "wedge_end_area_mm2",
            Text("Area of the wedge's end, or of its plate", "Площадь торца клина или прокладки"),
            10,
            20_000,
            optional=True,
            symbol="S",
            note=Text("Needed to pass in class II.", "Нужна для проверки в породах II класса."),
        ),
        *_FIT_FIELDS,
        *anchorage.SAFETY_FIELDS,
    ),
    outputs=(
        *anchorage.LOAD_RESULTS,
        anchorage.CLASS_RESULT,
        Output(SETTING_FORCE.name, SETTING_FORCE.title, symbol="P_1"),
        Output(
            "least_wedge_end_area_mm2",
            _LEAST_AREA,
            nullable=True,
            symbol="S_min",
            note=Text("Null in class I.", "Null для пород I класса."),
        ),
    ),
    example={
        "ucs_mpa": 80,
        "tensile_strength_mpa": 8,
        "wedge_angle_deg": 3.5,
        "shear_angle_deg": 45,
        "setting_force_kn": 40,
        "wedge_end_area_mm2": 625,
        "hole_diameter_mm": 30,
        "bolt_diameter_mm": 25,
        "wedge_thickness_mm": 20,
        "bolt_load_kn": 30,
    },
)
def wedge_bolt(sheet: Sheet, case: Case) -> None:
    hard = anchorage.classify_rock(
        sheet, case, ["friction_coefficient"], ["tensile_strength_mpa", "shear_angle_deg"]
    )
    driven = either(sheet, case, "setting_force_kn", "wrench_force_kn")
    P_1 = sheet.step(
        force_from_wrench, P_k=case.wrench_force_kn, where=~driven, otherwise=case.setting_force_kn
    )
    sheet.result(setting_force_kn=P_1)
    n, alpha = case.safety_factor, case.wedge_angle_deg
    load = sheet.step(
        load_by_friction, f=case.friction_coefficient, P_1=P_1, n=n, alpha=alpha, where=hard
    )
    load = sheet.step(
        load_by_shearing,
        P_1=P_1,
        n=n,
        sigma_t=case.tensile_strength_mpa,
        sigma_c=case.ucs_mpa,
        alpha=alpha,
        beta=case.shear_angle_deg,
        where=~hard,
        otherwise=load,
    )
    anchorage.hold_against_load(sheet, case, load)
    with sheet.only(~hard):
        _check_bearing(sheet, case, P_1)
    unused, reason = anchorage.UNUSED_INPUT, anchorage.IN_CLASS_I
    warn_unused(sheet, unused, case, ["wedge_end_area_mm2"], reason, hard)
    _check_fit(sheet, case)
