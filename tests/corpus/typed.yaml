# Other names of keys, and the keys that stand in for others.
shaftspec: 1
operation: {speed: 120 rpm, rotation: clockwise, temperature: 150 °C}
material: {Rm: 620 MPa, Re: 340 MPa, E: 210 GPa, poisson_ratio: 0.29, hardness: 22 HRC, family: steel}
shaft: {length: 5 ft 6 in, OD: 2 in}
bearings: {A: {position: 4 in}, B: {at: 3'}, C: {at: 5' 2"}}
elements:
  chain: {type: chain, at: 0, role: input, power: 2 hp, teeth: 19, pitch: 3/4 in, direction: down, connection: key}
  belt: {type: v_belt, at: 4 ft, role: output, pcd: 12 in, direction: front, tension_ratio: 5}
checks:
  deflection: {span_ratio: 1000}
  critical_speed:
  strength: {safety_factor: 10}
