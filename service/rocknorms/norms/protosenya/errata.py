"""Where the service departs from the printed paper, or settles what it leaves open."""

from rocknorms.calc import Erratum, Text

EXAMPLE_1 = Erratum(
    "protosenya/example-1",
    "misprint",
    place=Text("Example 1", "Пример 1"),
    printed=Text("P = 0.28 MPa, r₀ = 1.2", "P = 0,28 МПа, r₀ = 1,2"),
    used=Text("P = 0.570 MPa, r₀ = 1.132", "P = 0,570 МПа, r₀ = 1,132"),
    why=Text(
        "The printed load does not satisfy (22). At m = 0 the equations give the classical "
        "solution for incompressible ground.",
        "Напечатанная нагрузка не удовлетворяет (22). При m = 0 уравнения дают классическое "
        "решение для несжимаемой среды.",
    ),
)
EXAMPLE_2 = Erratum(
    "protosenya/example-2",
    "misprint",
    place=Text("Example 2 and the conclusion", "Пример 2 и вывод"),
    printed=Text(
        "P = 0.11 MPa, r₀ = 1.38; nonlinearity lowers the load",
        "P = 0,11 МПа, r₀ = 1,38; нелинейность снижает нагрузку",
    ),
    used=Text(
        "P = 0.625 MPa, r₀ = 1.039; here nonlinearity raises the load",
        "P = 0,625 МПа, r₀ = 1,039; здесь нелинейность повышает нагрузку",
    ),
    why=Text(
        "The printed pair satisfies neither (13) nor (19): 1.38 is r₀² at the printed load.",
        "Напечатанные значения не удовлетворяют ни (13), ни (19): 1,38 — это r₀² при "
        "напечатанной нагрузке.",
    ),
)
FORMULA_10 = Erratum(
    "protosenya/formula-10",
    "misprint",
    place=Text("Formula (10)", "Формула (10)"),
    printed=Text("B to the power 1/m", "B в степени 1/m"),
    used=Text("B to the power 1/(m + 1)", "B в степени 1/(m + 1)"),
    why=Text("It follows from (6), and (16) needs it.", "Это следует из (6) и нужно для (16)."),
)
FORMULA_11 = Erratum(
    "protosenya/formula-11",
    "misprint",
    place=Text("Formula (11)", "Формула (11)"),
    printed=Text("γH, and r to the power 1 + m", "γH и r в степени 1 + m"),
    used=Text("λγH, and r to the power 2/(1 + m)", "λγH и r в степени 2/(1 + m)"),
    why=Text(
        "Only then does it meet equilibrium, the far stress, and (20).",
        "Только так выполняются равновесие, условие на бесконечности и (20).",
    ),
)
FORMULA_20 = Erratum(
    "protosenya/formula-20",
    "misprint",
    place=Text("Formula (20), σ_θ", "Формула (20), σ_θ"),
    printed=Text(
        "(λγH − P) and the power of r in the denominator", "(λγH − P) и степень r в знаменателе"
    ),
    used=Text("Both as factors", "Оба — множители"),
    why=Text("Equilibrium and the units need it.", "Этого требуют равновесие и размерность."),
)
FACE_FACTOR = Erratum(
    "protosenya/face-factor",
    "misprint",
    place=Text("The elastic form of (21)", "Уравнение (21) для упругого массива"),
    printed=Text("exp(−βl)", "exp(−βl)"),
    used=Text("exp(+βl)", "exp(+βl)"),
    why=Text("As in (3), (19), (21) and (22).", "Как в (3), (19), (21) и (22)."),
)
RING = Erratum(
    "protosenya/formula-18",
    "doubt",
    place=Text("Formula (18)", "Формула (18)"),
    printed=Text("+ ν₁", "+ ν₁"),
    used=Text(
        "The print by default; Lamé's ring in plane strain with ring_formula = plane-strain",
        "По умолчанию — как напечатано; при ring_formula = plane-strain — кольцо Ламе при плоской "
        "деформации",
    ),
    why=Text(
        "Lamé's ring under outer pressure has − ν₁. The print is softer, and gives less load.",
        "У кольца Ламе под внешним давлением − ν₁. Напечатанная формула податливее и даёт меньшую "
        "нагрузку.",
    ),
)
NO_FRICTION = Erratum(
    "protosenya/no-friction",
    "inferred",
    place=Text("Formulas (12), (13) and (15)", "Формулы (12), (13) и (15)"),
    printed=Text("K·cot ρ, infinite at ρ = 0", "K·ctg ρ, бесконечное при ρ = 0"),
    used=Text(
        "(13) and (15) multiplied through by sin ρ, and the limits at ρ = 0",
        "(13) и (15), умноженные на sin ρ, и пределы при ρ = 0",
    ),
    why=Text("The limit is Tresca's ground.", "Предел соответствует среде Треска."),
)

ALL = (EXAMPLE_1, EXAMPLE_2, FORMULA_10, FORMULA_11, RING, FORMULA_20, FACE_FACTOR, NO_FRICTION)
