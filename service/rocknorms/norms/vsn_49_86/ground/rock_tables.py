"""Appendix 1: typical properties of rocks and rock masses, and the categories of stability."""

from rocknorms.calc import Catalogue, Classes, Quantity, Table, Text
from rocknorms.norms.fields import POISSON
from rocknorms.norms.vsn_49_86 import fields

CLAUSE = "App. 1"

_Range = tuple[float | None, float | None]

# fmt: off
# Density, f, apparent angle of friction and Poisson's ratio; then the category of SNiP IV-2-82.
_ROCKS: dict[str, tuple[Text, tuple[_Range, ...], str]] = {
    "igneous-exceptional": (
        Text("Exceptionally strong fine-grained diabase, gabbro, quartzite",
             "Исключительно прочные мелкозернистые диабазы, габбро, кварциты"),
        ((2.8, 3.0), (19, 25), (87, 87), (0.09, 0.14)), "XI"),
    "igneous-very-strong": (
        Text("Very strong fine-grained granite, basalt, andesite, hornfels",
             "Очень прочные мелкозернистые граниты, базальты, андезиты, роговики"),
        ((3.1, 3.3), (17, 19), (87, 87), (0.1, 0.15)), "X"),
    "flint": (
        Text("Flint, quartzitic sandstone, exceptionally strong limestone",
             "Кремень, кварцитовые песчаники, исключительно прочные известняки"),
        ((3.0, 3.0), (15, 17), (86, 86), (0.15, 0.2)), "X"),
    "igneous-strong": (
        Text("Strong medium-grained granite, syenite, gneiss, amphibolite",
             "Прочные среднезернистые граниты, сиениты, гнейсы, амфиболиты"),
        ((2.7, 3.0), (12, 15), (85, 85), (0.1, 0.2)), "IX"),
    "sedimentary-very-strong": (
        Text("Silicified sandstone; very strong limestone, dolomite, marble",
             "Окварцованные песчаники; очень прочные известняки, доломиты, мраморы"),
        ((2.7, 2.9), (10, 12), (83, 83), (0.14, 0.2)), "IX"),
    "sedimentary-strong": (
        Text("Strong conglomerate, limestone, dolomite, quartz-cemented sandstone",
             "Прочные конгломераты, известняки, доломиты, песчаники на кварцевом цементе"),
        ((2.7, 2.9), (8, 10), (82, 82), (0.14, 0.2)), "VIII"),
    "igneous-coarse": (
        Text("Coarse-grained granite, syenite, serpentinite, quartz-chlorite schist",
             "Крупнозернистые граниты, сиениты, змеевики, кварцево-хлоритовые сланцы"),
        ((2.6, 2.8), (7, 8), (80, 80), (0.18, 0.27)), "VIII"),
    "mudstone-strong": (
        Text("Strong mudstone and siltstone, weathered granite, fresh medium limestone",
             "Прочные аргиллиты и алевролиты, выветрелые граниты, невыветрелые известняки "
             "средней прочности"),
        ((2.5, 2.8), (5, 7), (72.5, 72.5), (0.18, 0.3)), "VII"),
    "limestone-medium": (
        Text("Slightly weathered medium limestone, clay-cemented sandstone, mica schist",
             "Слабовыветрелые известняки средней прочности, песчаники на глинистом цементе, "
             "слюдяные сланцы"),
        ((2.2, 2.3), (4, 5), (70, 70), (0.27, 0.3)), "VI"),
    "limestone-weathered": (
        Text("Weathered medium limestone, marl, shale, tuff",
             "Выветрелые известняки средней прочности, мергели, глинистые сланцы, туфы"),
        ((2.0, 2.0), (3, 4), (70, 70), (0.27, 0.3)), "V"),
    "mudstone-medium": (
        Text("Medium mudstone, siltstone and sandstone, anthracite, hard rock salt",
             "Аргиллиты, алевролиты и песчаники средней прочности, антрациты, крепкая соль"),
        ((1.4, 1.5), (2, 3), (65, 65), (0.27, 0.27)), "V"),
    "mudstone-weak": (
        Text("Weak mudstone, siltstone and limestone, boulder soil, medium coal",
             "Малопрочные аргиллиты, алевролиты и известняки, валунные грунты, уголь средней "
             "крепости"),
        ((1.4, 2.0), (1.5, 2), (60, 65), (0.25, 0.27)), "IV"),
    "clay-hard": (
        Text("Hard clay, chalk, gypsum, gravel with boulders, soft coal",
             "Твёрдые глины, мел, гипс, галечник с валунами, мягкий уголь"),
        ((1.9, 2.6), (1, 1.5), (45, 60), (0.25, 0.27)), "III"),
    "clay-plastic": (
        Text("Plastic clay and loam, dense gravel, gravelly sand",
             "Туго- и мягкопластичные глины и суглинки, плотный галечник, гравелистые пески"),
        ((1.6, 1.8), (0.9, 1.5), (40, 60), (0.3, 0.4)), "II"),
}
_OPEN: _Range = (None, None)
# Speed of longitudinal waves, f, modulus of deformation and specific subgrade modulus.
_MASSES: dict[str, tuple[Text, tuple[_Range, ...]]] = {
    "slightly-jointed": (
        Text("Fresh, slightly jointed rock", "Невыветрелые слаботрещиноватые скальные"),
        ((4200, None), (8, None), (10_000, None), (4000, None))),
    "moderately-jointed": (
        Text("Slightly weathered, moderately jointed rock",
             "Слабовыветрелые среднетрещиноватые скальные"),
        ((3500, 4200), (5, 8), (5000, 10_000), (2500, 4000))),
    "heavily-jointed": (
        Text("Weathered, heavily jointed rock", "Выветрелые сильнотрещиноватые скальные"),
        ((2000, 3500), (3, 4), (2000, 5000), (1500, 2000))),
    "very-heavily-jointed": (
        Text("Much weathered, very heavily jointed rock",
             "Сильновыветрелые очень сильнотрещиноватые скальные"),
        ((1500, 2500), (1.5, 2), (1000, 2000), (750, 1000))),
    "weak-rock": (
        Text("Fresh or slightly weathered weak rock",
             "Невыветрелые и слабовыветрелые полускальные"),
        ((1500, 2500), (1.5, 2), (1000, 2000), (750, 1000))),
    "crushed": (
        Text("Crush zone, uncemented or with clay", "Зона дробления без цемента или на глинистом"),
        (_OPEN, (1, 1), _OPEN, _OPEN)),
    "crushed-wet": (
        Text("Crush zone with water", "Обводнённая зона дробления"),
        (_OPEN, (0.5, 0.5), _OPEN, _OPEN)),
}
# fmt: on

ROCKS = Classes("rock", Text("Rock", "Порода"), {name: row[0] for name, row in _ROCKS.items()})
MASSES = Classes(
    "mass", Text("Rock mass", "Массив"), {name: row[0] for name, row in _MASSES.items()}
)
EXCAVATION_CATEGORY = Text("Category by SNiP IV-2-82", "Категория крепости по СНиП IV-2-82")
EXCAVATION_CATEGORIES = tuple(row[2] for row in _ROCKS.values())

# Name: symbol, title and unit, in the order of the tables' columns.
ROCK_PROPERTIES = {
    "density_t_m3": ("ρ", fields.DENSITY.title, "t/m³"),
    "f_sample": ("f", fields.F_SAMPLE.title, ""),
    "friction_angle_deg": ("φ", fields.FRICTION_ANGLE.title, "°"),
    "poisson": ("ν", POISSON.title, ""),
}
MASS_PROPERTIES = {
    "wave_speed_m_s": (
        "v_p",
        Text("Speed of longitudinal waves", "Скорость продольных волн"),
        "m/s",
    ),
    "f_mass": ("f_m", fields.F_MASS.title, ""),
    "modulus_mpa": ("E", Text("Modulus of deformation", "Модуль деформации массива"), "MPa"),
    "specific_subgrade_n_cm3": ("K_0", fields.SPECIFIC_SUBGRADE.title, "N/cm³"),
}
_ENDS = {"min": Text("{title}, from", "{title}, от"), "max": Text("{title}, to", "{title}, до")}


def _ranges(properties: dict[str, tuple[str, Text, str]]) -> dict[str, Quantity]:
    return {
        f"{end}_{name}": Quantity(
            f"{symbol}_{end}", words.fill(title=title), clause=CLAUSE, unit=unit
        )
        for name, (symbol, title, unit) in properties.items()
        for end, words in _ENDS.items()
    }


ROCK_TABLE = Table(
    "vsn-49-86/appendix-1-table-1",
    Text("Appendix 1, Table 1", "Прил. 1, табл. 1"),
    Text("Properties of rock samples", "Характеристики пород в образце"),
    axes=(ROCKS,),
    gives=_ranges(ROCK_PROPERTIES),
    cells=[row[1] for row in _ROCKS.values()],
    notes=(
        Text(
            "The descriptions are shortened; the norm lists more rocks in each row.",
            "Описания сокращены; в нормах в каждой строке перечислено больше пород.",
        ),
    ),
)
MASS_TABLE = Table(
    "vsn-49-86/appendix-1-table-2",
    Text("Appendix 1, Table 2", "Прил. 1, табл. 2"),
    Text("Properties of rock masses", "Характеристики пород в массиве"),
    axes=(MASSES,),
    gives=_ranges(MASS_PROPERTIES),
    cells=[row[1] for row in _MASSES.values()],
    notes=(
        Text(
            "These are means: the modulus may be 0.6 to 1.5 times as much, and the subgrade "
            "modulus may differ by 50 %.",
            "Значения осреднённые: модуль деформации может отличаться в 0,6–1,5 раза, коэффициент "
            "удельного отпора — до 50 %.",
        ),
    ),
)
STABILITY_TABLE = Catalogue(
    "vsn-49-86/appendix-1-table-3",
    Text(
        "Appendix 1, Table 3. Categories of stability", "Прил. 1, табл. 3. Категории устойчивости"
    ),
    clause=CLAUSE,
    columns={
        "stability_category": fields.STABILITY_CATEGORY.title,
        "stands_unsupported": Text("Stands unsupported", "Стоит без крепи"),
        "jointing": Text("Jointing and bedding", "Трещиноватость и слоистость"),
        "strike_to_axis": Text("Strike of the joints to the axis", "Угол встречи трещин с осью"),
        "water": Text("Water", "Водопроявления"),
    },
    rows=(
        (
            "I",
            Text("For a long time", "Длительно"),
            Text("Massive; one steep set at most", "Монолитные; не более одной крутой системы"),
            "> 50–60°",
            Text("Dry or damp; some drips", "Сухие и слабовлажные; местами капёж"),
        ),
        (
            "II",
            Text("Up to a month", "До месяца"),
            Text(
                "Slight to moderate; three sets; thick beds",
                "Слабая и средняя; три системы; толстые слои",
            ),
            "> 20–30°",
            Text("Some drips", "Местами капёж"),
        ),
        (
            "III",
            Text("Up to a week", "До недели"),
            Text(
                "Slight to moderate; three sets or more; thick to medium beds",
                "Слабая и средняя; три системы и более; толстые и средние слои",
            ),
            "≤ 10–20°",
            Text("Drips and trickles may occur", "Возможны капёж и струи"),
        ),
        (
            "IV",
            Text("Less than a day", "Менее суток"),
            Text(
                "Moderate to heavy; over three sets; slickensides, small faults",
                "Средняя и сильная; более трёх систем; зеркала скольжения, мелкие разломы",
            ),
            "≤ 5–10°",
            Text("Wet, often water-bearing", "Влажные, нередко водообильные"),
        ),
        (
            "V",
            Text("Needs support at the face", "Требует крепи вплотную к забою"),
            Text(
                "Crushed or loose; over three sets; soft clay",
                "Раздробленные и сыпучие; более трёх систем; мягкопластичные глины",
            ),
            "≤ 5°",
            Text("Wet, often water-bearing", "Влажные, нередко водообильные"),
        ),
    ),
    notes=(
        Text(
            "Shortened. It assumes joints of little cohesion, and rock that neither weathers nor "
            "softens once exposed.",
            "В сокращении. Имеются в виду трещины с малым сцеплением и породы, которые при "
            "вскрытии не выветриваются и не размокают.",
        ),
    ),
)
