// The gate of mcx.qasm, provided that q[4] starts in 0.
OPENQASM 2.0;
include "qelib1.inc";
qreg q[5];
ccx q[0],q[1],q[4];
ccx q[2],q[4],q[3];
ccx q[0],q[1],q[4];
