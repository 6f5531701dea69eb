// The surface of the unit hemisphere z > 0 in four parts.
//
//   Dimension  Labels  What
//   2          1..4    parts, anticlockwise from x > 0, y > 0
//   1          1..4    quarters of the equator
//              5..8    meridians, from +x, +y, -x, -y

DefineConstant[ N = {12, Name "Cells per unit length"} ];
h = 1 / N;

Point(10) = {0, 0, 0, h};
Point(1) = {1, 0, 0, h};
Point(2) = {0, 1, 0, h};
Point(3) = {-1, 0, 0, h};
Point(4) = {0, -1, 0, h};
Point(5) = {0, 0, 1, h};
For i In {1:4}
  Circle(i) = {i, 10, i % 4 + 1};
  Circle(4 + i) = {i, 10, 5};
EndFor
For i In {1:4}
  Curve Loop(i) = {i, 5 + i % 4, -(4 + i)};
  Surface(i) = {i} In Sphere {10};
  Physical Surface(Sprintf("part %g", i), i) = {i};
  Physical Curve(Sprintf("equator %g", i), i) = {i};
  Physical Curve(Sprintf("meridian %g", i), 4 + i) = {4 + i};
EndFor
