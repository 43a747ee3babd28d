inputs:
  diameter_m: 6
  sinking: combined
  depth_m: 500
  weakening: significant
  dip_deg: 14
vary:
  ucs_mpa: {distribution: lognormal, mean: 65, sd: 12}
  unit_weight_kn_m3: {distribution: normal, mean: 25, sd: 0.8}
  material_strength_mpa: {distribution: normal, mean: 7, sd: 0.7, min: 4}
  provided_thickness_m: {distribution: triangular, min: 0.27, mode: 0.3, max: 0.36}
correlation:
  - {between: [ucs_mpa, unit_weight_kn_m3], coefficient: 0.5}
samples: 100000
seed: 1
outputs: [utilisation, thickness_m]
