OPENQASM 3.0;
include "stdgates.inc";
qubit[3] q;
h q[0];
cx q[2], q[1];
