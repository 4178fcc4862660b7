shaftspec: 1
title: Every connection, on a vertical shaft
operation: {speed: 400 rpm, rotation: both}
material: {base: 42CrMo4, heat_treatment_diameter: 70 mm}
shaft: {length: 1000 mm, diameter: 50 mm, bore_ratio: 0.3, gravity: left}
bearings:
  A: {at: 50 mm, locating: true, type: spherical_roller, dynamic_rating: 100 kN, static_rating: 100 kN, e: 0.24, x: 0.67, y: 4.2, y1: 2.8, x0: 1, y0: 2.8}
  B: {at: 950 mm, type: deep_groove_ball}
elements:
  motor: {type: coupling, at: 0 mm, role: input, rated_torque: 2 kN*m, connection: {type: key, length: 60 mm, width: 12 mm, height: 9 mm, yield_strength: 400 MPa, hub_yield_strength: 300 MPa, keyway: sled_runner, standard: din6885, ends: round, count: 2}}
  fit: {type: sprocket, at: 200 mm, role: output, torque: 100 N*m, pitch_diameter: 200 mm, direction: up, mass: 9 kg, connection: {type: interference_fit, length: 50 mm, hub_diameter: 90 mm, min_interference: 30 µm, max_interference: 60 µm, smoothing: 5 µm, friction: 0.12, hub_elastic_modulus: 170 GPa, hub_poisson_ratio: 0.28, hub_yield_strength: 350 MPa}}
  splined: {type: coupling, at: 350 mm, role: output, torque: 80 N*m, connection: {type: spline, teeth: 8, tooth_height: 2 mm, length: 40 mm, load_share: 0.7, form: straight, allowable_pressure: 60 MPa}}
  toothed: {type: coupling, at: 400 mm, role: output, torque: 10 N*m, connection: {type: spline, teeth: 20, tooth_height: 1.5 mm, length: 30 mm, hub_yield_strength: 300 MPa}}
  pinned: {type: coupling, at: 500 mm, role: output, torque: 40 N*m, mass: 3 kg, connection: {type: pin, diameter: 8 mm, yield_strength: 400 MPa, hub_diameter: 80 mm}}
  screwed: {type: coupling, at: 600 mm, role: output, torque: 10 N*m, connection: {type: set_screw, rated_torque: 30 N*m, kf_bending: 2.2}}
  clamped: {type: coupling, at: 700 mm, role: output, torque: 20 N*m, connection: {type: clamp, rated_torque: 100 N*m}}
  bushed: {type: coupling, at: 800 mm, role: output, torque: 20 N*m, connection: {type: taper_bush, rated_torque: 400 N*m}}
  cut: {type: disc, at: 900 mm, mass: 2 kg, connection: {type: integral}}
  screw: {type: distributed, from: 100 mm, to: 300 mm, mass: 5 kg, fy: 1 N/mm}
load_cases:
  light: {share: 60 %, elements: {fit: {torque: 30 N*m}}}
  thrust: {share: 40 %, speed: 300 rpm, rotation: cw, load_factor: 1.2, elements: {fit: {torque: 2 N*m}, screw: {fy: 0.01 N/mm}}}
  jam: {peak: true, share: 0, rotation: ccw, load_factor: 2}
checks:
  strength: {load: heavy_shock}
  fatigue: {method: soderberg}
  connections: {safety_factor: 1.3}
  bearing_life: {min: 10000 h, reliability: 93 %, min_static_safety: 2}
