shaftspec: 1
title: A brittle axle
operation: {rotation: none}
material: {ultimate_strength: 250 MPa, brittle: true, elastic_modulus: 110 GPa, shear_modulus: 44 GPa}
shaft: {length: 400 mm, diameter: auto}
sizes: [20 mm, 30 mm, 40 mm, 50 mm]
bearings: {A: {at: 0 mm}, B: {at: 400 mm}}
elements:
  load: {type: force, at: 150 mm, fy: -2 kN}
checks:
  strength: {safety_factor: 4}
