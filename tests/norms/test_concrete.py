import numpy as np

from rocknorms.norms.concrete import CONCRETE_CLASS, CONCRETE_TABLE


def test_every_property_rises_with_the_class():
    assert np.all(np.diff(CONCRETE_TABLE.values, axis=0) > 0)


def test_design_strengths_lie_below_normative_ones_by_the_material_factors():
    R_b, R_bt, R_bn, R_btn, _ = CONCRETE_TABLE.values.T
    assert np.all((R_bn / R_b > 1.2) & (R_bn / R_b < 1.55))
    assert np.all((R_btn / R_bt > 1.4) & (R_btn / R_bt < 1.8))
    assert np.all(R_bn < [float(name[1:]) for name in CONCRETE_CLASS.options])
