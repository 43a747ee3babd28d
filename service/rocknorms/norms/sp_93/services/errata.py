"""Readings of the clauses on layout and equipment."""

from rocknorms.calc import Erratum, Text

GROUTING = Erratum(
    "sp-93/clause-5.25",
    "inferred",
    place=Text("Clause 5.25", "П. 5.25"),
    printed=Text(
        "2 m in slightly and up to 4 m in heavily jointed rock",
        "2 м в слаботрещиноватых и до 4 м в сильнотрещиноватых породах",
    ),
    used=Text("4 m in moderately and heavily jointed rock", "4 м в средне- и сильнотрещиноватых"),
    why=Text("It gives the tighter seal.", "Это даёт лучшую герметизацию."),
)
PUBLIC_AIR = Erratum(
    "sp-93/clause-7.18",
    "misprint",
    place=Text("Clause 7.18", "П. 7.18"),
    printed=Text("A reference to 7.1", "Ссылка на 7.1"),
    used=Text("Table 7.1", "Табл. 7.1"),
    why=Text("Clause 7.1 gives no amount of air.", "В п. 7.1 нет норм подачи воздуха."),
)
BATTERIES = Erratum(
    "sp-93/clause-7.26",
    "inferred",
    place=Text("Clause 7.26", "П. 7.26"),
    printed=Text(
        "A diesel generator above 1200 m³/h; no limit on a site's own batteries",
        "ДЭС при подаче более 1200 м³/ч; технологические аккумуляторы — без ограничений",
    ),
    used=Text("Such batteries replace the generator", "Такие аккумуляторы заменяют ДЭС"),
    why=Text(
        "The 1200 m³/h is the only limit that the clause could lift.",
        "Другого ограничения, которое можно было бы снять, в пункте нет.",
    ),
)

ALL = (GROUTING, PUBLIC_AIR, BATTERIES)
