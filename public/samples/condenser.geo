// The square [-1, 1] x [-1, 1] with a core and a ring of eight conductors, hollow and solid in turn.
// Map it by (3x, 3y) for formulas that vary over several units, such as exp(-(x^2+y^2)/10).
//
//   Dimension  Labels      What
//   2          2, 4, 6, 8  solid conductors
//              10          dielectric
//              20          core
//   1          1..8        rims of the conductors, anticlockwise from the x axis; odd ones are holes
//              20          rim of the core
//              101..104    bottom, right, top and left sides

DefineConstant[ N = {18, Name "Cells per unit length"} ];
h = 1 / N;

Point(1) = {-1, -1, 0, h};
Point(2) = {1, -1, 0, h};
Point(3) = {1, 1, 0, h};
Point(4) = {-1, 1, 0, h};
For i In {1:4}
  Line(i) = {i, i % 4 + 1};
EndFor
Curve Loop(10) = {1:4};

label[] = {1:8, 20};
For k In {0:8}
  ring = (k < 8) ? 0.66 : 0;
  r = (k < 8) ? 0.14 : 0.3;
  x = ring * Cos(k * Pi / 4);
  y = ring * Sin(k * Pi / 4);
  c = 100 * label[k];
  Point(c) = {x, y, 0};
  For i In {1:4}
    Point(c + i) = {x + r * Cos(i * Pi / 2), y + r * Sin(i * Pi / 2), 0, 0.6 * h};
  EndFor
  For i In {1:4}
    Circle(c + i) = {c + i, c, c + i % 4 + 1};
  EndFor
  Curve Loop(label[k]) = {c + 1 : c + 4};
EndFor
Plane Surface(10) = {10, label[]};
Plane Surface(20) = {20};

For k In {1:7:2}
  Plane Surface(k + 1) = {k + 1};
  Physical Surface(Sprintf("conductor %g", k + 1), k + 1) = {k + 1};
  Physical Curve(Sprintf("hole %g", k), k) = {100 * k + 1 : 100 * k + 4};
  Physical Curve(Sprintf("rim %g", k + 1), k + 1) = {100 * k + 101 : 100 * k + 104};
EndFor
Physical Surface("dielectric", 10) = {10};
Physical Surface("core", 20) = {20};
Physical Curve("core rim", 20) = {2001:2004};
Physical Curve("bottom", 101) = {1};
Physical Curve("right", 102) = {2};
Physical Curve("top", 103) = {3};
Physical Curve("left", 104) = {4};
