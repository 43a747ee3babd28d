"""One I-beam under known forces."""

import numpy as np

from rocknorms.calc import Case, Column, Indices, Notice, Sheet, Text, calculator
from rocknorms.norms.vsn_49_86.steel import profiles
from rocknorms.norms.vsn_49_86.steel.beam import check_beam
from rocknorms.norms.vsn_49_86.steel.fields import (
    EFFECTIVE_LENGTH,
    FORCE_FIELDS,
    ROLLED_STEEL_FIELDS,
    SHEAR_FORCE,
    UNBRACED_LENGTH,
    loaded_of,
    steel_of,
    take,
)
from rocknorms.norms.vsn_49_86.steel.trial import UTILISATION_RESULT, choose_lightest, utilisation

IN_TENSION = Notice(
    "in_tension",
    Text(
        "thrust_kn is negative, so the member is checked in tension. Compression is positive "
        "here, though the norm's examples print it with a minus.",
        "Значение thrust_kn отрицательно, поэтому элемент проверен на растяжение. Сжатие здесь "
        "положительно, хотя в примерах норм оно записано с минусом.",
    ),
    clause="4.11",
)


def unbraced_length(case: Case) -> Column:
    given = case.given("unbraced_length_m")
    return np.where(given, case.unbraced_length_m, case.effective_length_m)


@calculator(
    "vsn-49-86/steel-member",
    Text("Steel member", "Стальной элемент"),
    Text(
        "Strength and stability of an I-beam under thrust and bending about its strong axis. "
        "Given no profile, it finds the lightest that passes.",
        "Прочность и устойчивость двутавра при сжатии с изгибом в плоскости стенки. "
        "Если профиль не задан, подбирается самый лёгкий.",
    ),
    clauses="4.11, 4.14",
    fields=(
        *FORCE_FIELDS,
        SHEAR_FORCE.but(
            default=0, note=Text("At 0 the web is not checked.", "При 0 стенка не проверяется.")
        ),
        EFFECTIVE_LENGTH,
        UNBRACED_LENGTH,
        *profiles.PROFILE_FIELDS,
        *ROLLED_STEEL_FIELDS,
    ),
    outputs=(profiles.PROFILE_RESULT, profiles.MASS_RESULT, UTILISATION_RESULT),
    example={
        "moment_knm": 20.8,
        "thrust_kn": 83.5,
        "effective_length_m": 1.96,
        "unbraced_length_m": 0.98,
        "provided_profile": "I18",
    },
)
def steel_member(sheet: Sheet, case: Case) -> None:
    profiles.check_provided_section(sheet, case)
    sheet.gate()
    loaded, steel, l_y = loaded_of(case), steel_of(case), unbraced_length(case)
    sheet.warn(IN_TENSION, loaded.N < 0)

    def weigh(trial: Sheet, rows: Indices, numbers: Indices) -> Column:
        beam = profiles.from_catalogue(numbers)
        check_beam(trial, beam, take(loaded, rows), take(steel, rows), l_y[rows])
        return beam.mass

    provided = profiles.is_provided(case)
    lightest, found = choose_lightest(sheet, ~provided, len(profiles.NAMES), weigh)
    numbers = np.where(provided, case.provided_profile.codes, lightest)
    check_beam(sheet, profiles.show_beam(sheet, case, numbers, found), loaded, steel, l_y)
    sheet.result(utilisation=utilisation(sheet))
