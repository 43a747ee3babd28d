"""Fields that several documents share, so that one thing has one name and one range."""

from rocknorms.calc import Label, Number, Text

MAX_DEPTH_M = 5000

NAME = Label("name", Text("Name", "Наименование"), optional=True)
DEPTH = Number(
    "depth_m", Text("Depth below the surface", "Глубина от поверхности"), 0, MAX_DEPTH_M, symbol="H"
)
DIAMETER = Number("diameter_m", Text("Clear diameter", "Диаметр в свету"), 1, 20, symbol="D")
RADIUS = Number("radius_m", Text("Radius", "Радиус"), 0.5, 20, symbol="r")
UCS = Number(
    "ucs_mpa",
    Text("Uniaxial compressive strength of a sample", "Прочность образца на одноосное сжатие"),
    0.1,
    500,
    symbol="σ",
)
UNIT_WEIGHT = Number("unit_weight_kn_m3", Text("Unit weight", "Объёмный вес"), 8, 60, symbol="γ")
DIP = Number("dip_deg", Text("Dip of the beds", "Угол падения пород"), 0, 90, symbol="α")
FRICTION_ANGLE = Number(
    "friction_angle_deg",
    Text("Angle of internal friction", "Угол внутреннего трения"),
    0,
    70,
    symbol="φ",
)
POISSON = Number("poisson", Text("Poisson's ratio", "Коэффициент Пуассона"), 0, 0.5, symbol="ν")
PROVIDED_THICKNESS = Number(
    "provided_thickness_m",
    Text("Thickness in the design", "Принятая толщина крепи"),
    0.005,
    3,
    optional=True,
    symbol="d",
)
