# A sphere with two quadrics, and a plane of solutions that the locus leaves out.
x,y,z
0
(x + y - 1) * (x^2 + y^2 + z^2 - 1234567/89),
(x + y - 1) * (1009*x*y - 17*z^2 + 3/7*x - 5),
(x + y - 1) * (271828*x*z + 314159*y^2 - 99*y + 2/3)
