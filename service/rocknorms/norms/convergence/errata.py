"""Where the service's forms differ from those usually printed."""

from rocknorms.calc import Erratum, Text

NO_FRICTION = Erratum(
    "convergence/no-friction",
    "inferred",
    place=Text("Plastic radius at φ = 0", "Радиус пластической зоны при φ = 0"),
    printed=Text("A power of 1/(k − 1), with k = 1", "Степень 1/(k − 1) при k = 1"),
    used=Text("Its limit, exp((p_cr − p_i)/σ_cm)", "Её предел exp((p_cr − p_i)/σ_cm)"),
    why=Text("It is the solution for Tresca ground.", "Это решение для среды Треска."),
)
SALENCON = Erratum(
    "convergence/salencon",
    "inferred",
    place=Text("Salençon's displacement", "Перемещение по Салансону"),
    printed=Text("Three terms in h = σ_cm/(k − 1)", "Три слагаемых с h = σ_cm/(k − 1)"),
    used=Text("The same expression with h cancelled", "То же выражение после сокращения h"),
    why=Text("It then holds at φ = 0 too.", "В таком виде оно верно и при φ = 0."),
)
COMBINED = Erratum(
    "convergence/combined",
    "inferred",
    place=Text("Two supports together", "Совместная работа двух крепей"),
    printed=Text("Not stated", "Не указано"),
    used=Text(
        "They are set together, their stiffnesses add, and the pair fails with the first",
        "Крепи установлены одновременно, жёсткости складываются, предел наступает с отказом первой",
    ),
    why=Text(
        "Adding capacities would count on a ductility that concrete lacks.",
        "Сложение несущих способностей предполагает пластичность, которой у бетона нет.",
    ),
)

ALL = (NO_FRICTION, SALENCON, COMBINED)
