shaftspec: 1
title: ASME B106.1M with thrust
operation: {speed: 700 rpm}
material: {ultimate_strength: 620 MPa, yield_strength: 340 MPa, hardness: 190 HB}
shaft: {length: 500 mm, diameter: auto}
sizes: {step: 2 mm}
bearings:
  A: {at: 0 mm, locating: true, dynamic_rating: 60 kN, static_rating: 35 kN, f0: 13}
  B: {at: 500 mm, dynamic_rating: 60 kN}
elements:
  in: {type: coupling, at: 0 mm, role: input, power: 30 kW}
  out: {type: sprocket, at: 250 mm, role: output, pitch_diameter: 150 mm, direction: up, connection: {type: key}}
  thrust: {type: force, at: 250 mm, fx: 2 kN}
checks:
  fatigue: {temperature_factor: 0.9, duty_factor: 0.95}
  bearing_life: {min: 5000 h}
