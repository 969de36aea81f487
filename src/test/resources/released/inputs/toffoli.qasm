// Two Toffoli gates with one target, and a NOT on a control between them.
OPENQASM 2.0;
include "qelib1.inc";
qreg q[3];
h q[0];
ccx q[0],q[1],q[2];
x q[1];
ccx q[0],q[1],q[2];
