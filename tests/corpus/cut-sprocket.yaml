# A sprocket that is cut from its shaft.
shaftspec: 1
material: {ultimate_strength: 600 MPa, yield_strength: 400 MPa}
shaft: {length: 300 mm, diameter: 45 mm}
bearings: {A: {at: 0 mm}, B: {at: 200 mm}}
elements:
  motor: {type: coupling, at: 300 mm, role: input, torque: 50 N*m}
  chain: {type: sprocket, at: 100 mm, role: output, pitch_diameter: 40 mm, root_diameter: 33 mm, direction: down, connection: integral}
checks: {strength: {}}
