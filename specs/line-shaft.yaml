# A line shaft on three bearings. The reactions depend on its stiffness, so each size is solved afresh.
shaftspec: 1
title: Workshop line shaft
document: {number: CALC-0051, revision: A, project: Finishing shop, date: "2026-12-20"}

operation: {speed: 300 rpm, rotation: ccw}
material: 080M40 N
shaft: {length: 4200 mm, diameter: auto}

bearings:
  left: {at: 300 mm, type: self_aligning_ball, locating: true}
  middle: {at: 2100 mm, type: self_aligning_ball}
  right: {at: 4200 mm, type: self_aligning_ball}

elements:
  motor belt:
    {type: pulley, at: 0 mm, role: input, power: 15 kW, diameter: 560 mm, direction: down,
     friction: 0.25, wrap_angle: 180 deg, groove_angle: 38 deg, mass: 42 kg}
  grinder:
    {type: pulley, at: 1400 mm, role: output, power: 9 kW, diameter: 400 mm, direction: 135 deg,
     tension_ratio: 2.5, mass: 24 kg}
  conveyor:
    {type: sprocket, at: 3300 mm, role: output, pitch_diameter: 250 mm, direction: back, mass: 11 kg}

checks:
  strength: {load: minor_shock}
  twist: {max_per_length: 0.25 deg/m}
  deflection: {max: 1.5 mm}
  critical_speed: {}
