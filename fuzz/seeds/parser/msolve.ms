#field characteristic: 101
#variable order:       x, y
[1*y^2+98,
1*x^2+100*y^1]:
