x,y,z
0
x^2+y^2+z^2-1,
x*z-y*z,
x*z-2*z^2
