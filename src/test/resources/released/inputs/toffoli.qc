# The same operator with no Toffoli gate.
.v a b c
BEGIN
H a
X b
H c
Z a c
H c
END
