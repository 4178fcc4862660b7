shaftspec: 1
title: Every notch, over a duty cycle with a finite life
operation: {speed: 100 rpm, temperature: 150 °C}
material: AISI 1045 CD
shaft:
  sections: [{length: 200 mm, diameter: 30 mm}, {length: 200 mm, diameter: 40 mm}, {length: 200 mm, diameter: 55 mm}]
bearings:
  A: {at: 0 mm, locating: true, type: tapered_roller, dynamic_rating: 40 kN, e: 0.37, x: 0.4, y: 1.6}
  B: {at: 600 mm, type: tapered_roller, dynamic_rating: 90 kN, e: 0.4, x: 0.4, y: 1.5}
elements:
  in: {type: coupling, at: 0 mm, role: input, torque: 100 N*m}
  out: {type: coupling, at: 600 mm, role: output}
  load: {type: force, at: 590 mm, fx: 2 kN}
  side: {type: force, at: 300 mm, fy: -2 kN}
notches:
  sharp: {type: shoulder, at: 200 mm, radius: 0.2 mm, larger: right}
  blunt: {type: shoulder, at: 400 mm, radius_ratio: 0.1}
  gentle: {type: shoulder, at: 50 mm, radius: 12 mm, diameter_ratio: 1.05}
  round: {type: groove, at: 250 mm, radius: 1 mm, depth: 2.05 mm}
  wide: {type: groove, at: 260 mm, radius: 2 mm, depth: 2 mm}
  ring: {type: ring_groove, at: 450 mm, depth: 1.5 mm, radius: 0.2 mm}
  hole: {type: cross_hole, at: 320 mm, diameter: 6 mm}
  keyway: {type: keyway, at: 350 mm, style: sled_runner}
  seat: {type: press_fit, at: 380 mm}
  own: {type: custom, at: 100 mm, kt_bending: 1.8, kt_torsion: 1.4, notch_sensitivity: 0.8}
  tested: {type: custom, at: 120 mm, kf_bending: 1.6, kf_torsion: 1.2}
load_cases:
  light: {share: 90 %}
  heavy: {share: 10 %, load_factor: 1.5}
checks:
  strength: {allowable_shear: 90 MPa, allowable_normal: 150 MPa}
  fatigue: {method: gerber, safety_factor: 1.2, yield_safety_factor: 1.1, reliability: 97 %, surface: ground, alternating_torque: 30 %, alternating_axial: 20 %, cycles: 4.0e+5, miscellaneous_factor: 0.9}
  bearing_life: {}
