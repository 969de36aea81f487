.v w0 w1 w2 w3 w4 w5 w6 w7 w8 w9 w10 w11 w12 w13 w14 w15 w16 w17 w18 w19 w20 w21 w22 w23 w24 w25 w26 w27 w28 w29 w30 w31 w32 w33 w34 w35 w36 w37 w38 w39
BEGIN
H w0
H w1
H w2
H w3
H w4
H w5
H w6
H w7
H w8
H w9
H w10
H w11
H w12
H w13
H w14
H w15
H w16
H w17
H w18
H w19
H w20
H w21
H w22
H w23
H w24
H w25
H w26
H w27
H w28
H w29
H w30
H w31
H w32
H w33
H w34
H w35
H w36
H w37
H w38
H w39
tof w0 w7 w18
tof w1 w8 w19
tof w2 w9 w20
tof w3 w10 w21
tof w4 w11 w22
tof w5 w12 w23
tof w6 w13 w24
tof w7 w14 w25
tof w8 w15 w26
tof w9 w16 w27
tof w10 w17 w28
tof w11 w18 w29
tof w12 w19 w30
tof w13 w20 w31
tof w14 w21 w32
tof w15 w22 w33
tof w16 w23 w34
tof w17 w24 w35
tof w18 w25 w36
tof w19 w26 w37
tof w20 w27 w38
tof w21 w28 w39
tof w22 w29 w0
tof w23 w30 w1
tof w24 w31 w2
tof w25 w32 w3
tof w26 w33 w4
tof w27 w34 w5
tof w28 w35 w6
tof w29 w36 w7
tof w30 w37 w8
tof w31 w38 w9
tof w32 w39 w10
tof w33 w0 w11
tof w34 w1 w12
tof w35 w2 w13
tof w36 w3 w14
tof w37 w4 w15
tof w38 w5 w16
tof w39 w6 w17
H w0
H w1
H w2
H w3
H w4
H w5
H w6
H w7
H w8
H w9
H w10
H w11
H w12
H w13
H w14
H w15
H w16
H w17
H w18
H w19
H w20
H w21
H w22
H w23
H w24
H w25
H w26
H w27
H w28
H w29
H w30
H w31
H w32
H w33
H w34
H w35
H w36
H w37
H w38
END
