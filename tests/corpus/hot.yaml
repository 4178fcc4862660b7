# Strengths that hold at the temperature of service.
shaftspec: 1
operation: {temperature: 300 °C}
material: {ultimate_strength: 600 MPa, yield_strength: 400 MPa, temperature: 300 °C}
shaft: {length: 600 mm, diameter: 40 mm}
bearings: {A: {at: 0 mm}, B: {at: 600 mm}}
elements: {load: {type: force, at: 300 mm, fy: -3 kN}}
checks: {strength: {}}
