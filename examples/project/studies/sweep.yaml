inputs:
  diameter_m: 6
  sinking: combined
  depth_m: 500
  ucs_mpa: 65
  unit_weight_kn_m3: 25
  weakening: significant
  dip_deg: 14
  provided_thickness_m: 0.3
vary:
  material_strength_mpa: {values: [7, 11.5]}
  depth_m: {from: 100, to: 1100, count: 21}
outputs: [thickness_m, utilisation]
