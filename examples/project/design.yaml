format: 1
name: Skip shaft

cases:
  - name: Mudstone at 500 m
    calculator: shaft-instruction/section
    inputs:
      <<: &shaft
        diameter_m: 6
        sinking: combined
      depth_m: 500
      ucs_mpa: 65
      unit_weight_kn_m3: 25
      weakening: significant
      dip_deg: 14
      provided_thickness_m: 0.3

  - name: Whole shaft
    calculator: shaft-instruction/shaft
    inputs:
      <<: *shaft
      collar_depth_m: 18
      material_strength_mpa: 11.5
      provided_thickness_m: 0.35
    files:
      layers: borehole.csv

tables:
  - name: Sections
    calculator: shaft-instruction/section
    common:
      <<: *shaft
      unit_weight_kn_m3: 25
    file: sections.csv
