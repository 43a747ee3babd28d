"""Where the linings depart from the print, or settle what it leaves open."""

from rocknorms.calc import Erratum, Text

_SILENT = Text("Not stated", "Не указано")

MISSING_CHARTS = Erratum(
    "vsn-49-86/subgrade-charts",
    "inferred",
    place=Text("4.22, 4.23, Figures 1 and 2", "Пп. 4.22, 4.23, рис. 1 и 2"),
    printed=Text("The charts of K₀ and β are missing from the copy", "Графиков K₀ и β в копии нет"),
    used=Text(
        "Both are inputs. Unless given, β is 1 for concrete linings, and steel frames get "
        "K_кр = 0.02·K, or ε·K if that is less",
        "Обе величины задаются. Если β не задан, для бетонной крепи β = 1, а для стальных рам "
        "K_кр = 0,02·K, но не более ε·K",
    ),
    why=Text(
        "Concrete is cast against the ground or grouted (2.26). For frames with no data 4.23 "
        "allows 0.02 to 0.04 of K, and the lower gives more support. Appendix 1, Table 2 has "
        "typical K₀.",
        "Бетон укладывается вплотную к породе или с цементацией (п. 2.26). Для рам без исходных "
        "данных п. 4.23 допускает 0,02–0,04 от K; меньшее значение даёт более мощную крепь. "
        "Характерные K₀ даны в прил. 1, табл. 2.",
    ),
)
CONTACT_WIDTH = Erratum(
    "vsn-49-86/contact-width",
    "misprint",
    place=Text("Appendix 4, example 2, subgrade", "Прил. 4, пример 2, коэффициент отпора"),
    printed=Text(
        "ε = (13.5 + 2.5)/100 = 0.235; 114 N/cm³", "ε = (13,5 + 2,5)/100 = 0,235; 114 Н/см³"
    ),
    used=Text(
        "ε = (13.5 + 2·5)/100 = 0.235; 110.6 N/cm³", "ε = (13,5 + 2·5)/100 = 0,235; 110,6 Н/см³"
    ),
    why=Text(
        "The pressure spreads at 45° through 5 cm of lagging, and 2000·100·0.235/425 is 110.6.",
        "Давление расходится под 45° через затяжку 5 см, а 2000·100·0,235/425 = 110,6.",
    ),
)
RING_PRINTOUT = Erratum(
    "vsn-49-86/precast-printout",
    "doubt",
    place=Text("Appendix 5, printout", "Прил. 5, распечатка"),
    printed=Text("6.1 kN·m at the crown, −7.05 at 60°", "6,1 кН·м в замке, −7,05 при 60°"),
    used=Text(
        "6.57 and −6.89 kN·m on the same 24 elements; 5.99 and −5.56 on the default, finer mesh",
        "6,57 и −6,89 кН·м на тех же 24 элементах; 5,99 и −5,56 на сетке по умолчанию",
    ),
    why=Text(
        "The printed forces balance only with two loads that differ from the stated ones: the "
        "nodes at 90° also take the roof's pressure on the element below, and the crown takes "
        "half of its weight. With those, thrusts agree within 0.6 % and moments within 2.5 % of "
        "the peak. The scan also damages four x coordinates.",
        "Напечатанные усилия уравновешены лишь при двух отличиях от заданной нагрузки: к узлам "
        "при 90° приложено давление и с элемента под ними, а к замку — половина его веса. С "
        "этими отличиями нормальные силы совпадают в пределах 0,6 %, моменты — 2,5 % от "
        "наибольшего. В скане искажены четыре координаты x.",
    ),
)
LEVER_ARM = Erratum(
    "vsn-49-86/lever-arm",
    "inferred",
    place=Text("Appendix 5, sections", "Прил. 5, расчёт сечений"),
    printed=Text(
        "γ₀ = 0.97 and 0.96 for A₀ = 0.034 and 0.047", "γ₀ = 0,97 и 0,96 при A₀ = 0,034 и 0,047"
    ),
    used=Text("γ₀ = (1 + √(1 − 2A₀))/2: 0.983 and 0.976", "γ₀ = (1 + √(1 − 2A₀))/2: 0,983 и 0,976"),
    why=Text(
        "The print reads a table that it does not give; this is the rectangular stress block "
        "behind such tables. The crown then needs 0.31 cm²/m, not 0.33.",
        "В примере использована не приведённая в нормах таблица; она следует из прямоугольной "
        "эпюры напряжений. В замке тогда требуется 0,31 см²/м вместо 0,33.",
    ),
)
COMPRESSION_ZONE = Erratum(
    "vsn-49-86/compression-zone",
    "inferred",
    place=Text("4.17, limit of the compression zone", "П. 4.17, граничная высота сжатой зоны"),
    printed=Text("Referred to SNiP II-56-77", "Ссылка на СНиП II-56-77"),
    used=Text(
        "ξ_R = 0.8/(1 + R_s/700), as in SP 63.13330; compressed bars are not counted",
        "ξ_R = 0,8/(1 + R_s/700) по СП 63.13330; сжатая арматура не учитывается",
    ),
    why=Text(
        "The example's formulas hold only while the bars can yield, and it checks no limit. "
        "SNiP II-56-77's own limit was not available.",
        "Формулы примера верны, пока арматура достигает текучести, а граница в нём не проверяется. "
        "С границей по СНиП II-56-77 она не сверена.",
    ),
)
MONOLITHIC_SCHEME = Erratum(
    "vsn-49-86/monolithic-scheme",
    "doubt",
    place=Text("Appendix 6, Figure 4", "Прил. 6, рис. 4"),
    printed=Text(
        "The scheme is missing from the copy. At 100 kPa the crown has M = 60 kN·m and "
        "N = 136.6 kN; stresses are found on 0.4 m of the 0.5 m",
        "Расчётной схемы в копии нет. При 100 кПа в замке M = 60 кН·м и N = 136,6 кН; напряжения "
        "найдены для толщины 0,4 м из 0,5 м",
    ),
    used=Text(
        "A circular roof on walls, with hinged feet that settle by 4.22; the working thickness "
        "is 0.1 m less unless told otherwise. The example's data then give M = 84 kN·m and "
        "N = 149 kN, and its lining fails",
        "Круговой свод на стенах с шарнирными пятами, оседающими по п. 4.22; рабочая толщина по "
        "умолчанию на 0,1 м меньше. По данным примера M = 84 кН·м, N = 149 кН, и его крепь не "
        "проходит",
    ),
    why=Text(
        "No feet or ground can give the printed forces on a semicircular roof of this span: by "
        "statics alone they leave over 100 kN·m at 60° from the crown, which would crack long "
        "before the crown does. The print's frame or load must differ from its text. The "
        "difference is on the safe side.",
        "Ни при каких пятах и отпоре напечатанные усилия не отвечают полуциркульному своду этого "
        "пролёта: по условиям равновесия момент в 60° от замка превысил бы 100 кН·м, и трещина "
        "возникла бы там много раньше, чем в замке. Значит, рама или нагрузка в примере не те, "
        "что в его тексте. Расхождение идёт в запас.",
    ),
)
FIRST_HINGE = Erratum(
    "vsn-49-86/first-hinge",
    "misprint",
    place=Text("Appendix 6, load at the first hinge", "Прил. 6, нагрузка при первом шарнире"),
    printed=Text("105.9 kPa", "105,9 кПа"),
    used=Text("107.6 kPa from the printed stresses", "107,6 кПа по напечатанным напряжениям"),
    why=Text("(2.04 − 1.91)/0.171 · 10 is 7.6.", "(2,04 − 1,91)/0,171 · 10 = 7,6."),
)
PLASTIC_HINGES = Erratum(
    "vsn-49-86/plastic-hinges",
    "inferred",
    place=Text("4.18, what a plastic hinge holds", "П. 4.18, момент в пластическом шарнире"),
    printed=_SILENT,
    used=Text(
        "The moment at which it formed, but no more than its thrust holds with no tension. "
        "Loading ends at a mechanism, or where compression reaches R_b. The verdict rests on "
        "the first hinge unless count_hinges is set",
        "Момент образования, но не более того, что удерживает нормальная сила без растяжения. "
        "Нагружение заканчивается механизмом или достижением R_b. Без count_hinges вывод "
        "делается по первому шарниру",
    ),
    why=Text(
        "Cracked plain concrete takes no tension, and the example stops at the first hinge.",
        "Бетон с трещиной не работает на растяжение, а пример заканчивается первым шарниром.",
    ),
)
STRESS_CONCENTRATION = Erratum(
    "vsn-49-86/stripping-concentration",
    "misprint",
    place=Text("Appendix 6, stripping example", "Прил. 6, пример распалубки"),
    printed=Text("11.3 % of the strength, 8 hours", "11,3 % прочности, 8 ч"),
    used=Text(
        "k_c = 2, which makes the printed stress need 22.6 %, over 17 hours in winter",
        "k_c = 2: для напечатанного напряжения нужно 22,6 %, зимой более 17 ч",
    ),
    why=Text(
        "The example omits the k_c of its own rule.", "В примере пропущен k_c из его же условия."
    ),
)
STRIPPING_FORCES = Erratum(
    "vsn-49-86/stripping-forces",
    "doubt",
    place=Text("Appendix 6, forces at stripping", "Прил. 6, усилия при распалубке"),
    printed=Text(
        "M = 9.54 kN·m at the springing and 9.0 at the crown", "M = 9,54 кН·м в пяте и 9,0 в замке"
    ),
    used=Text(
        "10.9 and 4.2 kN·m, from the fixed and the two-hinged arch with the moduli of Table 1",
        "10,9 и 4,2 кН·м по бесшарнирной и двухшарнирной аркам с модулями по табл. 1",
    ),
    why=Text(
        "The stated two-hinged arch does not give the printed crown moment. The springing "
        "governs both in the print and here, where its stress is 22 % greater.",
        "Двухшарнирная арка с указанными данными не даёт напечатанного момента в замке. И в "
        "примере, и здесь определяющей является пята; здесь напряжение в ней на 22 % больше.",
    ),
)

ALL = (
    MISSING_CHARTS,
    CONTACT_WIDTH,
    RING_PRINTOUT,
    LEVER_ARM,
    COMPRESSION_ZONE,
    MONOLITHIC_SCHEME,
    FIRST_HINGE,
    PLASTIC_HINGES,
    STRESS_CONCENTRATION,
    STRIPPING_FORCES,
)
