# An overhung crank drives a flywheel pulley. Without a crank_angle, the worst position over the stroke governs.
shaftspec: 1
title: Crank-driven shaft
document: {number: CALC-0093, revision: A, project: Single-cylinder engine, date: "2026-12-20"}

operation: {speed: 220 rpm, rotation: cw}
material: 080M40 N
shaft: {length: 900 mm, diameter: auto}
sizes: {step: 5 mm}

bearings:
  main: {at: 90 mm, type: plain, locating: true}
  outer: {at: 900 mm, type: plain}

elements:
  crank:
    {type: crank, at: 0 mm, role: input, rod_force: 12 kN, radius: 120 mm, pin_offset: -70 mm, direction: back,
     mass: 18 kg}
  flywheel:
    {type: pulley, at: 560 mm, role: output, diameter: 1200 mm, tension_ratio: 2.2, direction: front,
     mass: 320 kg, polar_inertia: 85 kg*m^2}

notches:
  crank fit: {type: press_fit, at: 0 mm}
  journal: {type: shoulder, at: 130 mm, radius: 5 mm, diameter_ratio: 1.15}
  flywheel key: {type: keyway, at: 560 mm}

checks:
  strength: {load: minor_shock}
  fatigue: {method: gerber, safety_factor: 2, alternating_torque: 50 %}
