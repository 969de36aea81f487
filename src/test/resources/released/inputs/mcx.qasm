// NOT on q[3], under three controls.
OPENQASM 3.0;
include "stdgates.inc";
qubit[5] q;
ctrl(3) @ x q[0], q[1], q[2], q[3];
