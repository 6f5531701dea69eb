// A plate with three mistakes planted in it, for the mesh check to find:
// a structured block that is not convex and folds over, a seam meshed twice, and a hole without a label.
//
//   Dimension  Labels  What
//   2          1, 2    left and right halves, which share no vertex along x = 0
//              3       structured block
//   1          1       outer rim

DefineConstant[ N = {9, Name "Cells per unit length"} ];
h = 1 / N;
// Keeps the two sides of the seam apart.
Geometry.AutoCoherence = 0;

For side In {1:2}
  c = 10 * side;
  far = (side == 1) ? -1.5 : 1.5;
  Point(c + 1) = {0, -1, 0, h};
  Point(c + 2) = {far, -1, 0, h};
  Point(c + 3) = {far, 1, 0, h};
  Point(c + 4) = {0, 1, 0, h};
  For i In {1:4}
    Line(c + i) = {c + i, c + i % 4 + 1};
  EndFor
EndFor

Point(30) = {-0.75, 0, 0};
For i In {1:4}
  Point(30 + i) = {-0.75 + 0.35 * Cos(i * Pi / 2), 0.35 * Sin(i * Pi / 2), 0, 0.6 * h};
EndFor
Point(41) = {0.25, -0.6, 0, h};
Point(42) = {1.3, -0.6, 0, h};
Point(43) = {0.55, -0.25, 0, h};
Point(44) = {0.25, 0.7, 0, h};
For i In {1:4}
  Circle(30 + i) = {30 + i, 30, 30 + i % 4 + 1};
  Line(40 + i) = {40 + i, 40 + i % 4 + 1};
EndFor

Curve Loop(1) = {-14:-11};
Curve Loop(2) = {21:24};
Curve Loop(3) = {31:34};
Curve Loop(4) = {41:44};
Plane Surface(1) = {1, 3};
Plane Surface(2) = {2, 4};
Plane Surface(3) = {4};
Transfinite Curve{41:44} = 7;
Transfinite Surface{3};
Mesh.Smoothing = 0;

Physical Surface("left half", 1) = {1};
Physical Surface("right half", 2) = {2};
Physical Surface("block", 3) = {3};
Physical Curve("rim", 1) = {11:13, 21:23};
