# Frozen: every release must read this file as it stands. A new format gets new files.
format: 1
name: Ствол № 1
cases:
  - name: Section
    calculator: shaft-instruction/section
    inputs: &section
      diameter_m: 6
      depth_m: 5e2
      ucs_mpa: 65
      unit_weight_kn_m3: 25
      weakening: significant
      dip_deg: 14
      sinking: combined
      grouted: false
      junction_distance_m: null
      provided_thickness_m: 0.3
  - calculator: shaft-instruction/section
    inputs: {<<: *section, provided_thickness_m: 0.2}
  - name: Log
    calculator: shaft-instruction/shaft
    inputs: {diameter_m: 6, sinking: combined, collar_depth_m: 0, provided_thickness_m: 0.4}
    files:
      layers: format-1-layers.csv
tables:
  - name: Rows
    calculator: shaft-instruction/section
    common: *section
    rows:
      - {depth_m: 100}
      - {provided_thickness_m: 0.5}
    row_numbers: [10, 20]
  - name: File
    calculator: shaft-instruction/section
    common: *section
    file:
      path: format-1-rows.csv
      map: {H: depth_m}
      keep: [depth]
      decimal: comma
      encoding: utf-8
