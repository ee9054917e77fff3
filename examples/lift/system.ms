# Three quadrics meet in eight points. The locus leaves out the plane that all equations share.
x,y,z
0
(x + y - 1) * (x^2 + y^2 + z^2 - 1234567/89),
(x + y - 1) * (1009*x*y - 17*z^2 + 3/7*x - 5),
(x + y - 1) * (271828*x*z + 314159*y^2 - 99*y + 2/3)
