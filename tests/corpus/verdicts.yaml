shaftspec: 1
title: A pinion shaft that reverses, on two tapered bearings
operation: {speed: 600 rpm, rotation: both, reversals: 20000, service_factor: 1.25, temperature: 220 °C}
material: {base: 42CrMo4, heat_treated: true, yield_strength: 620 MPa}
shaft: {length: 600 mm, diameter: 50 mm}
bearings:
  A: {at: 150 mm, type: tapered_roller, arrangement: face_to_face, dynamic_rating: 90 kN, static_rating: 100 kN, e: 0.4, x: 0.4, y: 1.5, x0: 0.5, y0: 0.8}
  B: {at: 500 mm, type: tapered_roller, arrangement: face_to_face, dynamic_rating: 90 kN, static_rating: 100 kN, e: 0.4, x: 0.4, y: 1.5, x0: 0.5, y0: 0.8}
elements:
  crank: {type: crank, at: 0 mm, role: input, power: 3 kW, acting: double, radius: 60 mm, pin_offset: -30 mm, direction: up, referred_inertia: 0.4 kg*m^2, connection: {type: clamp, rated_torque: 600 N*m, length: 50 mm}}
  pinion: {type: helical_gear, at: 300 mm, role: output, pitch_diameter: 52 mm, root_diameter: 44 mm, width: 50 mm, helix_angle: 15 deg, hand: left, direction: up, fx: 2 kN, connection: {type: integral}}
notches:
  spare: {type: keyway, at: 400 mm, length: 40 mm}
  seat: {type: press_fit, at: 200 mm, length: 30 mm}
checks:
  strength: {}
  fatigue: {method: goodman, alternating_torque: 20 %, alternating_axial: 50 %}
  buckling: {safety_factor: 4}
  connections: {}
  bearing_life: {}
