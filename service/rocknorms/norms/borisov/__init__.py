"""Borisov's anchorage of the heads of rock bolts."""

from rocknorms.calc import Coverage, Norm, Text
from rocknorms.norms.borisov import errata
from rocknorms.norms.borisov.cone import cone
from rocknorms.norms.borisov.indentation import indentation
from rocknorms.norms.borisov.shell_bolt import shell_bolt
from rocknorms.norms.borisov.wedge_bolt import wedge_bolt

_BOLTS = (wedge_bolt, shell_bolt)

NORM = Norm(
    "borisov",
    Text("Borisov's bolt anchorage", "Прочность закрепления штанг по Борисову"),
    Text(
        "A. A. Borisov, New Methods of Calculating Rock Bolts (Moscow, 1962), read in its Chinese "
        "translation of 1964. The copy stops in section 1.3, so only the anchorage of the bolt's "
        "head is offered. It is a book, not a norm. Its author calls every such method approximate "
        "and asks for pull tests; the strength of the rod is not covered.",
        "А. А. Борисов, «Новые методы расчёта штанговой крепи» (Москва, 1962), по китайскому "
        "переводу 1964 года. Экземпляр обрывается в разделе 1.3, поэтому рассчитывается только "
        "закрепление замка. Это книга, а не норма. Автор считает все такие методы приближёнными и "
        "требует испытаний штанг; прочность стержня не рассматривается.",
    ),
    calculators=(*_BOLTS, cone, indentation),
    errata=errata.ALL,
    coverage=(
        Coverage("Introduction", "Review of research", remark="No calculation."),
        Coverage("1.1; (1), (2)", "Makhno's cone", (cone,)),
        Coverage("1.1", "Clearance in the hole, thickness of the wedge", (wedge_bolt,)),
        Coverage("1.1; (3), (4)", "The two classes of rock", _BOLTS),
        Coverage("1.1; (5)–(7)", "Wedge bolt in class I", (wedge_bolt,), "Its example is a test."),
        Coverage(
            "1.1; (8)–(14)",
            "Wedge bolt in class II; the wrench rule",
            (wedge_bolt,),
            "Its example is a test.",
        ),
        Coverage("1.1; (15)", "Bearing of the wedge on the hole's bottom", (wedge_bolt,)),
        Coverage(
            "1.2; (16)–(18)",
            "Indentation of a shell",
            (indentation,),
            "Borisov rejects it: for comparison only.",
        ),
        Coverage("1.2; (19), (20)", "Shell bolt in class I", (shell_bolt,)),
        Coverage("1.2; (21)–(24)", "Shell bolt in class II", (shell_bolt,)),
        Coverage("1.3", "Advice on using the formulas", remark="The copy breaks off here."),
        Coverage("2, 3", "Bolting of jointed and of bedded roofs", remark="Missing from the copy."),
    ),
)
