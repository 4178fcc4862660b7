# The material library. Every figure was checked against secondary sources only; "unconfirmed" marks those that
# the sources did not confirm. Elastic constants are typical handbook values (ASM Handbook, vol. 1).
materials:
  AISI 1018 HR:
    <<: &steel {elastic_modulus: 205 GPa, shear_modulus: 80 GPa, density: 7850 kg/m^3}
    aliases: [AISI 1018]
    condition: hot-rolled, or turned and ground
    ultimate_strength: 400 MPa
    yield_strength: 220 MPa
    max_size: 30 mm
    source: SAE J1397, estimated minima
  AISI 1018 CD:
    <<: *steel
    aliases: [AISI 1018]
    condition: cold-drawn
    ultimate_strength: 440 MPa
    yield_strength: 370 MPa
    max_size: 30 mm
    source: SAE J1397, estimated minima
  AISI 1020 HR:
    <<: *steel
    aliases: [AISI 1020]
    condition: hot-rolled, or turned and ground
    ultimate_strength: 380 MPa
    yield_strength: 210 MPa
    max_size: 30 mm
    source: SAE J1397, estimated minima
  AISI 1020 CD:
    <<: *steel
    aliases: [AISI 1020]
    condition: cold-drawn
    ultimate_strength: 420 MPa
    yield_strength: 350 MPa
    max_size: 30 mm
    source: SAE J1397, estimated minima (Shigley gives 470/390 MPa)
  AISI 1040 HR:
    <<: *steel
    aliases: [AISI 1040]
    condition: hot-rolled, or turned and ground
    ultimate_strength: 520 MPa
    yield_strength: 290 MPa
    max_size: 30 mm
    source: SAE J1397, estimated minima (unconfirmed)
  AISI 1040 CD:
    <<: *steel
    aliases: [AISI 1040]
    condition: cold-drawn
    ultimate_strength: 590 MPa
    yield_strength: 490 MPa
    max_size: 30 mm
    source: SAE J1397, estimated minima
  AISI 1045 HR:
    <<: *steel
    aliases: [AISI 1045]
    condition: hot-rolled, or turned and ground
    ultimate_strength: 570 MPa
    yield_strength: 310 MPa
    max_size: 30 mm
    source: SAE J1397, estimated minima
  AISI 1045 CD:
    <<: *steel
    aliases: [AISI 1045]
    condition: cold-drawn
    ultimate_strength: 630 MPa
    yield_strength: 530 MPa
    max_size: 30 mm
    source: SAE J1397, estimated minima
  AISI 1050 HR:
    <<: *steel
    aliases: [AISI 1050]
    condition: hot-rolled, or turned and ground
    ultimate_strength: 620 MPa
    yield_strength: 340 MPa
    max_size: 30 mm
    source: SAE J1397, estimated minima (unconfirmed)
  AISI 1050 CD:
    <<: *steel
    aliases: [AISI 1050]
    condition: cold-drawn
    ultimate_strength: 690 MPa
    yield_strength: 580 MPa
    max_size: 30 mm
    source: SAE J1397, estimated minima
  AISI 4140 annealed:
    <<: *steel
    aliases: [AISI 4140]
    condition: annealed
    ultimate_strength: 655 MPa
    yield_strength: 417 MPa
    max_size: 25 mm
    source: ASM handbook data, typical values, not minima (its size limit is unconfirmed)
  AISI 4140 N:
    <<: *steel
    aliases: [AISI 4140]
    condition: normalised
    ultimate_strength: 1020 MPa
    yield_strength: 655 MPa
    max_size: 25 mm
    source: ASM handbook data, typical values, not minima (its size limit is unconfirmed)
  AISI 4140 QT 540:
    <<: *steel
    aliases: [AISI 4140, AISI 4140 QT]
    condition: quenched, tempered at 540 °C
    ultimate_strength: 951 MPa
    yield_strength: 834 MPa
    max_size: 13 mm
    source: ASM handbook data, typical values, not minima (from a small test bar, whose size is unconfirmed)
  AISI 4140 QT 650:
    <<: *steel
    aliases: [AISI 4140, AISI 4140 QT]
    condition: quenched, tempered at 650 °C
    ultimate_strength: 758 MPa
    yield_strength: 655 MPa
    max_size: 13 mm
    source: ASM handbook data, typical values, not minima (from a small test bar, whose size is unconfirmed)
  AISI 4340 QT 540:
    <<: *steel
    aliases: [AISI 4340, AISI 4340 QT]
    condition: quenched, tempered at 540 °C
    ultimate_strength: 1200 MPa
    yield_strength: 1124 MPa
    max_size: 25 mm
    source: a stockist's tempering table, typical values, not minima
  AISI 4340 QT 540 100 mm:
    <<: *steel
    aliases: [AISI 4340, AISI 4340 QT]
    condition: quenched, tempered at 540 °C, at half radius
    ultimate_strength: 1172 MPa
    yield_strength: 1096 MPa
    max_size: 100 mm
    source: a stockist's tempering table, typical values, not minima
  AISI 4340 QT 650:
    <<: *steel
    aliases: [AISI 4340, AISI 4340 QT]
    condition: quenched, tempered at 650 °C
    ultimate_strength: 979 MPa
    yield_strength: 855 MPa
    max_size: 25 mm
    source: a stockist's tempering table, typical values, not minima
  AISI 4340 QT 650 50 mm:
    <<: *steel
    aliases: [AISI 4340, AISI 4340 QT]
    condition: quenched, tempered at 650 °C
    ultimate_strength: 931 MPa
    yield_strength: 834 MPa
    max_size: 50 mm
    source: ASM handbook data, typical values, not minima
  AISI 304:
    <<: {elastic_modulus: 193 GPa, shear_modulus: 74 GPa, density: 8000 kg/m^3}
    aliases: [304 stainless, SS304, 304 SS, AISI 304 annealed]
    condition: stainless, annealed bar
    ultimate_strength: 515 MPa
    yield_strength: 205 MPa
    source: ASTM A276, minima (shear modulus and size range unconfirmed)
  AISI 316:
    <<: {elastic_modulus: 193 GPa, shear_modulus: 74 GPa, density: 8000 kg/m^3}
    aliases: [316 stainless, SS316, 316 SS, AISI 316 annealed]
    condition: stainless, annealed bar
    ultimate_strength: 515 MPa
    yield_strength: 205 MPa
    source: ASTM A276, minima (shear modulus and size range unconfirmed)
  S185:
    <<: *steel
    condition: structural
    ultimate_strength: 290 MPa
    yield_strength: 185 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  S235:
    <<: *steel
    aliases: [S235JR]
    condition: structural
    ultimate_strength: 360 MPa
    yield_strength: 235 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  S275:
    <<: *steel
    aliases: [S275JR]
    condition: structural
    ultimate_strength: 410 MPa
    yield_strength: 275 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  S355:
    <<: *steel
    aliases: [S355JR, S355J2]
    condition: structural
    ultimate_strength: 470 MPa
    yield_strength: 355 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  S500:
    <<: *steel
    condition: structural
    ultimate_strength: 580 MPa
    yield_strength: 500 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  E295:
    <<: *steel
    aliases: [St50-2]
    condition: structural
    ultimate_strength: 470 MPa
    yield_strength: 295 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  E335:
    <<: *steel
    aliases: [St60-2]
    condition: structural
    ultimate_strength: 570 MPa
    yield_strength: 335 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  E360:
    <<: *steel
    aliases: [St70-2]
    condition: structural
    ultimate_strength: 670 MPa
    yield_strength: 360 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  S275N:
    <<: *steel
    condition: structural, fine-grain
    ultimate_strength: 370 MPa
    yield_strength: 275 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  S355N:
    <<: *steel
    condition: structural, fine-grain
    ultimate_strength: 470 MPa
    yield_strength: 355 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  S420N:
    <<: *steel
    condition: structural, fine-grain
    ultimate_strength: 520 MPa
    yield_strength: 420 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  S460N:
    <<: *steel
    condition: structural, fine-grain
    ultimate_strength: 540 MPa
    yield_strength: 460 MPa
    max_size: 16 mm
    steel_group: structural
    source: DIN 743-3, minima at the reference size
  C10E:
    <<: *steel
    condition: case-hardening, core
    ultimate_strength: 500 MPa
    yield_strength: 310 MPa
    max_size: 16 mm
    steel_group: case_hardening
    source: DIN 743-3, minima at the reference size
  17Cr3:
    <<: *steel
    condition: case-hardening, core
    ultimate_strength: 800 MPa
    yield_strength: 545 MPa
    max_size: 16 mm
    steel_group: case_hardening
    source: DIN 743-3, minima at the reference size
  16MnCr5:
    <<: *steel
    aliases: [1.7131]
    condition: case-hardening, core
    ultimate_strength: 1000 MPa
    yield_strength: 695 MPa
    max_size: 16 mm
    steel_group: case_hardening
    source: DIN 743-3, minima at the reference size
  18CrMoS4:
    <<: *steel
    condition: case-hardening, core
    ultimate_strength: 1100 MPa
    yield_strength: 775 MPa
    max_size: 16 mm
    steel_group: case_hardening
    source: DIN 743-3, minima at the reference size
  20MnCr5:
    <<: *steel
    condition: case-hardening, core
    ultimate_strength: 1200 MPa
    yield_strength: 850 MPa
    max_size: 16 mm
    steel_group: case_hardening
    source: DIN 743-3, minima at the reference size
  18CrNiMo7-6:
    <<: *steel
    aliases: [1.6587]
    condition: case-hardening, core
    ultimate_strength: 1200 MPa
    yield_strength: 850 MPa
    max_size: 16 mm
    steel_group: case_hardening_cr_ni_mo
    source: DIN 743-3, minima at the reference size
  C25E:
    <<: *steel
    aliases: [C25, Ck25, C25 QT, C25E QT]
    condition: quenched and tempered
    ultimate_strength: 550 MPa
    yield_strength: 370 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  C30E:
    <<: *steel
    aliases: [C30, Ck30, C30 QT, C30E QT]
    condition: quenched and tempered
    ultimate_strength: 600 MPa
    yield_strength: 400 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  C35E:
    <<: *steel
    aliases: [C35, Ck35, C35 QT, C35E QT, 1.1181]
    condition: quenched and tempered
    ultimate_strength: 630 MPa
    yield_strength: 430 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  C40E:
    <<: *steel
    aliases: [C40, Ck40, C40 QT, C40E QT]
    condition: quenched and tempered
    ultimate_strength: 650 MPa
    yield_strength: 460 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  C45E:
    <<: *steel
    aliases: [C45, Ck45, C45 QT, C45E QT, 1.1191]
    condition: quenched and tempered
    ultimate_strength: 700 MPa
    yield_strength: 490 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  C50E:
    <<: *steel
    aliases: [C50, Ck50, C50 QT, C50E QT]
    condition: quenched and tempered
    ultimate_strength: 750 MPa
    yield_strength: 520 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  C55E:
    <<: *steel
    aliases: [C55, Ck55, C55 QT, C55E QT]
    condition: quenched and tempered
    ultimate_strength: 800 MPa
    yield_strength: 550 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  C60E:
    <<: *steel
    aliases: [C60, Ck60, C60 QT, C60E QT]
    condition: quenched and tempered
    ultimate_strength: 850 MPa
    yield_strength: 580 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  41Cr4:
    <<: *steel
    aliases: [41Cr4 QT]
    condition: quenched and tempered
    ultimate_strength: 1000 MPa
    yield_strength: 800 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  34CrMo4:
    <<: *steel
    aliases: [34CrMo4 QT]
    condition: quenched and tempered
    ultimate_strength: 1000 MPa
    yield_strength: 800 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  42CrMo4:
    <<: *steel
    aliases: [42CrMo4 QT, 1.7225]
    condition: quenched and tempered
    ultimate_strength: 1100 MPa
    yield_strength: 900 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  50CrMo4:
    <<: *steel
    aliases: [50CrMo4 QT]
    condition: quenched and tempered
    ultimate_strength: 1100 MPa
    yield_strength: 900 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  36CrNiMo4:
    <<: *steel
    aliases: [36CrNiMo4 QT]
    condition: quenched and tempered
    ultimate_strength: 1100 MPa
    yield_strength: 900 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  30CrNiMo8:
    <<: *steel
    aliases: [30CrNiMo8 QT]
    condition: quenched and tempered
    ultimate_strength: 1030 MPa
    yield_strength: 850 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  34CrNiMo6:
    <<: *steel
    aliases: [34CrNiMo6 QT, 1.6582]
    condition: quenched and tempered
    ultimate_strength: 1200 MPa
    yield_strength: 1000 MPa
    max_size: 16 mm
    steel_group: quenched_and_tempered
    source: DIN 743-3, minima at the reference size
  32CrAlMo7-10:
    <<: *steel
    condition: nitriding steel, core
    ultimate_strength: 800 MPa
    yield_strength: 600 MPa
    max_size: 100 mm
    steel_group: nitriding
    source: DIN 743-3, minima at the reference size
  34CrAlMo5-10:
    <<: *steel
    condition: nitriding steel, core
    ultimate_strength: 800 MPa
    yield_strength: 700 MPa
    max_size: 100 mm
    steel_group: nitriding
    source: DIN 743-3, minima at the reference size
  41CrAlMo7-10:
    <<: *steel
    condition: nitriding steel, core
    ultimate_strength: 850 MPa
    yield_strength: 650 MPa
    max_size: 100 mm
    steel_group: nitriding
    source: DIN 743-3, minima at the reference size
  34CrAlNi7-10:
    <<: *steel
    condition: nitriding steel, core
    ultimate_strength: 900 MPa
    yield_strength: 800 MPa
    max_size: 100 mm
    steel_group: nitriding
    source: DIN 743-3, minima at the reference size
  31CrMo12:
    <<: *steel
    condition: nitriding steel, core
    ultimate_strength: 980 MPa
    yield_strength: 785 MPa
    max_size: 100 mm
    steel_group: nitriding
    source: DIN 743-3, minima at the reference size
  31CrMoV9:
    <<: *steel
    condition: nitriding steel, core
    ultimate_strength: 1000 MPa
    yield_strength: 800 MPa
    max_size: 100 mm
    steel_group: nitriding
    source: DIN 743-3, minima at the reference size
  33CrMoV12-9:
    <<: *steel
    condition: nitriding steel, core
    ultimate_strength: 1050 MPa
    yield_strength: 850 MPa
    max_size: 100 mm
    steel_group: nitriding
    source: DIN 743-3, minima at the reference size
  070M20 N:
    <<: *steel
    aliases: [070M20, EN3]
    condition: normalised
    ultimate_strength: 430 MPa
    yield_strength: 215 MPa
    max_size: 150 mm
    source: BS 970, minima (unconfirmed)
  070M20 CD:
    <<: *steel
    aliases: [070M20, EN3B]
    condition: cold-drawn
    ultimate_strength: 560 MPa
    yield_strength: 440 MPa
    max_size: 13 mm
    source: BS 970, minima (its size limit is unconfirmed)
  080M40 N:
    <<: *steel
    aliases: [080M40, EN8, EN8 N]
    condition: normalised
    ultimate_strength: 540 MPa
    yield_strength: 280 MPa
    max_size: 150 mm
    source: BS 970, minima (its size limit is unconfirmed)
  080M40 N 250 mm:
    <<: *steel
    aliases: [080M40, EN8]
    condition: normalised
    ultimate_strength: 510 MPa
    yield_strength: 245 MPa
    max_size: 250 mm
    source: BS 970, minima
  080M40 Q:
    <<: *steel
    aliases: [080M40, EN8, EN8Q]
    condition: quenched and tempered, range Q
    ultimate_strength: 625 MPa
    yield_strength: 385 MPa
    max_size: 63 mm
    source: BS 970, minima (the lower of the suppliers' yield values)
  080M40 R:
    <<: *steel
    aliases: [080M40, EN8, EN8R]
    condition: quenched and tempered, range R
    ultimate_strength: 700 MPa
    yield_strength: 465 MPa
    max_size: 20 mm
    source: BS 970, minima (the lower of the suppliers' yield values)
  817M40 T:
    <<: *steel
    aliases: [817M40, EN24, EN24T]
    condition: quenched and tempered, range T
    ultimate_strength: 850 MPa
    yield_strength: 680 MPa
    max_size: 150 mm
    source: BS 970, minima
  817M40 T 250 mm:
    <<: *steel
    aliases: [EN24T 250 mm]
    condition: quenched and tempered, range T
    ultimate_strength: 850 MPa
    yield_strength: 650 MPa
    max_size: 250 mm
    source: BS 970, minima
