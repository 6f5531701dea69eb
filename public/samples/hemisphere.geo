// The surface of the unit hemisphere z > 0: a cap on four panels.
//
//   Dimension  Labels  What
//   2          1       cap, above z = 0.8
//              10..13  panels, anticlockwise from x > 0, y > 0
//   1          1..4    quarters of the equator
//              5..8    quarters of the cap's rim
//              9..12   seams between panels, from +x, +y, -x, -y
//   0          1..4    feet of the seams
//              5..8    heads of the seams

DefineConstant[ N = {14, Name "Cells per unit length"} ];
h = 1 / N;

Point(10) = {0, 0, 0};
Point(11) = {0, 0, 0.8};
x[] = {1, 0, -1, 0};
y[] = {0, 1, 0, -1};
For i In {1:4}
  Point(i) = {x[i - 1], y[i - 1], 0, h};
  Point(4 + i) = {0.6 * x[i - 1], 0.6 * y[i - 1], 0.8, h};
  Physical Point(Sprintf("foot %g", i), i) = {i};
  Physical Point(Sprintf("head %g", i), 4 + i) = {4 + i};
EndFor
For i In {1:4}
  Circle(i) = {i, 10, i % 4 + 1};
  Circle(4 + i) = {4 + i, 11, 5 + i % 4};
  Circle(8 + i) = {i, 10, 4 + i};
  Physical Curve(Sprintf("equator %g", i), i) = {i};
  Physical Curve(Sprintf("cap rim %g", i), 4 + i) = {4 + i};
  Physical Curve(Sprintf("seam %g", i), 8 + i) = {8 + i};
EndFor

Curve Loop(1) = {5:8};
Surface(1) = {1} In Sphere {10};
Physical Surface("cap", 1) = {1};
For i In {1:4}
  Curve Loop(9 + i) = {i, 9 + i % 4, -(4 + i), -(8 + i)};
  Surface(9 + i) = {9 + i} In Sphere {10};
  Physical Surface(Sprintf("panel %g", i), 9 + i) = {9 + i};
EndFor
