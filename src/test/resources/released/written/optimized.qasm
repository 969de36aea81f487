OPENQASM 2.0;
include "qelib1.inc";
qreg q[3];
x q[1];
h q[0];
cx q[0],q[2];
