"""Protosenya and Nguyen's load on a shaft's lining in physically nonlinear ground."""

from rocknorms.calc import Coverage, Norm, Text
from rocknorms.norms.protosenya import errata
from rocknorms.norms.protosenya.lining_load import lining_load
from rocknorms.norms.protosenya.stresses import stresses

_BOTH = (lining_load, stresses)

NORM = Norm(
    "protosenya",
    Text("Protosenya and Nguyen", "Метод Протосени и Нгуена"),
    Text(
        "A. G. Protosenya and Nguyen Nhu Bay's paper on the normal load on shaft linings in "
        "nonlinear rock. The ground is incompressible, its horizontal stress is λγH, and the load "
        "is uniform, with no water and no safety factor. It is a research method, not a norm. "
        "Clauses 1 to 3 are the paper's three sections, in order. Its printed answers do not "
        "satisfy its own equations; the service follows the equations.",
        "Статья А. Г. Протосени и Нгуен Ны Бая о нормальных нагрузках на крепь стволов в "
        "нелинейных массивах. Массив несжимаем, горизонтальное напряжение равно λγH, нагрузка "
        "равномерна, без воды и коэффициентов запаса. Это научный метод, а не норма. Пункты 1–3 — "
        "три раздела статьи по порядку. Напечатанные ответы не удовлетворяют её же уравнениям; "
        "сервис следует уравнениям.",
    ),
    calculators=_BOTH,
    errata=errata.ALL,
    coverage=(
        Coverage("1; (1), (2), (3)", "Far stress, compatibility, the face's restraint", _BOTH),
        Coverage("2; (4)–(10)", "Shear law and incompressibility", remark="Lead to (11) and (16)."),
        Coverage("2; (11), (12)", "Stresses outside and inside the plastic zone", (stresses,)),
        Coverage("2; (13)", "Radius of the plastic zone", _BOTH),
        Coverage("2; (14)–(17)", "Displacement of the ground", _BOTH),
        Coverage("2; (18)", "Displacement of the lining", _BOTH),
        Coverage("2; (19)", "Load in nonlinear-plastic ground", _BOTH),
        Coverage("3; (20)", "Stresses and displacement with no plastic zone", _BOTH),
        Coverage("3; (21)", "Load in nonlinear and in elastic ground", _BOTH),
        Coverage("3; (22)", "Load in elastic-plastic ground", _BOTH),
        Coverage("Examples 1, 2", "Worked examples", remark="Each is a test; see the errata."),
    ),
)
