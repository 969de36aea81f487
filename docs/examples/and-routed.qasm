// i 3 0 1 2
// o 2
OPENQASM 2.0;
include "qelib1.inc";
qreg q[4];
ccx q[3],q[0],q[1];
swap q[1],q[2];
