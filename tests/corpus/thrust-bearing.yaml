shaftspec: 1
title: A given endurance limit, and a light thrust on a self-aligning bearing
operation: {speed: 700 rpm}
material: {ultimate_strength: 620 MPa, yield_strength: 340 MPa}
shaft: {length: 20 in, diameter: 1.5 in}
bearings:
  A: {at: 0 in, locating: true, type: self_aligning_ball, dynamic_rating: 20 kN, e: 0.22, x: 0.65, y: 4.5, y1: 2.9}
  B: {at: 20 in, type: plain}
elements:
  load: {type: force, at: 10 in, fy: -600 lbf, fx: 20 lbf}
notches:
  deep: {type: groove, at: 1 in, radius: 0.25 in, depth: 0.4 in}
checks:
  fatigue: {endurance_limit: 25 ksi}
  bearing_life: {min: 5000 h}
