// A plate, [-2, 2] x [-1.25, 1.25], with three round inclusions.
//
//   Dimension  Labels    What
//   2          1, 2      left and right inclusions
//              10        matrix
//              20        core
//   1          1, 2, 20  their interfaces with the matrix
//              101..104  bottom, right, top and left sides

DefineConstant[ N = {11, Name "Cells per unit length"} ];
h = 1 / N;

Point(1) = {-2, -1.25, 0, h};
Point(2) = {2, -1.25, 0, h};
Point(3) = {2, 1.25, 0, h};
Point(4) = {-2, 1.25, 0, h};
For i In {1:4}
  Line(i) = {i, i % 4 + 1};
EndFor
Curve Loop(10) = {1:4};

label[] = {1, 2, 20};
x[] = {-1.3, 1.3, 0};
y[] = {0.45, -0.45, 0};
r[] = {0.38, 0.38, 0.62};
For k In {0:2}
  c = 100 * label[k];
  Point(c) = {x[k], y[k], 0};
  For i In {1:4}
    Point(c + i) = {x[k] + r[k] * Cos(i * Pi / 2), y[k] + r[k] * Sin(i * Pi / 2), 0, 0.55 * h};
  EndFor
  For i In {1:4}
    Circle(c + i) = {c + i, c, c + i % 4 + 1};
  EndFor
  Curve Loop(label[k]) = {c + 1 : c + 4};
  Plane Surface(label[k]) = {label[k]};
EndFor
Plane Surface(10) = {10, label[]};

Physical Surface("left inclusion", 1) = {1};
Physical Surface("right inclusion", 2) = {2};
Physical Surface("matrix", 10) = {10};
Physical Surface("core", 20) = {20};
Physical Curve("left interface", 1) = {101:104};
Physical Curve("right interface", 2) = {201:204};
Physical Curve("core interface", 20) = {2001:2004};
Physical Curve("bottom", 101) = {1};
Physical Curve("right", 102) = {2};
Physical Curve("top", 103) = {3};
Physical Curve("left", 104) = {4};
