"""The publications that steps cite."""

from shaftspec.trace.formula import Source
from shaftspec.trace.value import Value

STATICS = Source("Statics")
GEOMETRY = Source("Geometry")
BEAMS = Source("Beam theory")
DYNAMICS = Source("Dynamics")
PRACTICE = Source("Common practice")
ASME_CODE = Source("ASA B17c-1927", "ASA B17c-1927, Code for Design of Transmission Shafting (withdrawn)")
B106 = Source("ASME B106.1M-1985", "ANSI/ASME B106.1M-1985, Design of Transmission Shafting (withdrawn)")
SHIGLEY = Source("Shigley 10th ed.", "Budynas and Nisbett, Shigley's Mechanical Engineering Design, 10th edition")
PETERSON = Source("Peterson 3rd ed.", "Pilkey and Pilkey, Peterson's Stress Concentration Factors, 3rd edition")
ROARK = Source("Roark 7th ed.", "Young and Budynas, Roark's Formulas for Stress and Strain, 7th edition")
PILKEY = Source("Pilkey 2nd ed.", "Pilkey, Formulas for Stress, Strain, and Structural Matrices, 2nd edition")
DIN_743 = Source("DIN 743:2012", "DIN 743:2012, Calculation of load capacity of shafts and axles, parts 1 to 3")
DIN_6885 = Source("DIN 6885-1", "DIN 6885-1, Parallel keys and keyways, deep pattern")
ANSI_B17 = Source("ANSI B17.1", "ANSI B17.1-1967 (R1998), Keys and Keyseats")
ISO_281 = Source("ISO 281:2007", "ISO 281:2007, Rolling bearings: dynamic load ratings and rating life")
ISO_76 = Source("ISO 76", "ISO 76, Rolling bearings: static load ratings")
NTN = Source("NTN 2203/E", "NTN, Ball and Roller Bearings, catalogue 2203/E")
NSK = Source("NSK", "NSK, Rolling Bearings, catalogue E1102")
COWPER = Source("Cowper 1966", "Cowper, The shear coefficient in Timoshenko's beam theory, J. Appl. Mech. 33 (1966)")
ROLOFF_MATEK = Source("Roloff/Matek", "Roloff/Matek, Maschinenelemente")
MISCHKE = Source("Mischke 1987", "Mischke (1987), as quoted in a textbook account of ASME B106.1M")
NOLL_AND_LIPSON = Source("Noll and Lipson 1946", "Noll and Lipson (1946), as fitted in Shigley's Table 6-2")
LAME = Source("Lamé's thick cylinder")
SPEC_LIMIT = Source("The spec's limit")


def source_of_limit(limit: Value) -> Source:
    return SPEC_LIMIT if limit.given else limit.source or PRACTICE
