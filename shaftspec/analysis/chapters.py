"""The chapters in which the report prints the analysis."""

from shaftspec.trace.value import Chapter

SHAFT = Chapter("shaft", "Shaft", 100, "shaft")
LOADS = Chapter("loads", "Loads", 110, "loads")
REACTIONS = Chapter("reactions", "Bearing reactions", 120, "reactions")
INTERNAL = Chapter("internal", "Shear, moment and torque", 130, "internal")
DEFLECTION = Chapter("deflection", "Deflection and slope", 300, "deflection")
TWIST = Chapter("twist", "Twist", 310, "twist")
VIBRATION = Chapter("vibration", "Critical speeds", 320, "vibration")
CONNECTIONS = Chapter("connections", "Connections", 400, "connections")
STABILITY = Chapter("guards", "Buckling, gross yield and impossible parts", 250)
WHIRL = Chapter("whirl", "Unbalance and whirl", 330, "whirl")
BEARING_LIFE = Chapter("bearings", "Bearing life", 410)
