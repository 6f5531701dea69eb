// The quarter y > 0, z > 0 of the unit ball, in two volumes that meet on x = 0.
//
//   Dimension  Labels  What
//   3          1, 2    east (x > 0) and west (x < 0)
//   2          1, 2    their spherical faces
//              3, 4    their floors, on z = 0
//              5, 6    their walls, on y = 0
//              7       interface
//   1          1..5    arcs
//              6..9    radii

DefineConstant[ N = {10, Name "Cells per unit length"} ];
h = 1 / N;

Point(1) = {0, 0, 0, h};
Point(2) = {1, 0, 0, h};
Point(3) = {0, 1, 0, h};
Point(4) = {-1, 0, 0, h};
Point(5) = {0, 0, 1, h};
Circle(1) = {2, 1, 3};
Circle(2) = {3, 1, 4};
For i In {2:4}
  Circle(i + 1) = {i, 1, 5};
EndFor
For i In {2:5}
  Line(i + 4) = {1, i};
EndFor

Curve Loop(1) = {1, 4, -3};
Curve Loop(2) = {2, 5, -4};
Curve Loop(3) = {7, -1, -6};
Curve Loop(4) = {8, -2, -7};
Curve Loop(5) = {6, 3, -9};
Curve Loop(6) = {9, -5, -8};
Curve Loop(7) = {7, 4, -9};
Surface(1) = {1} In Sphere {1};
Surface(2) = {2} In Sphere {1};
For i In {3:7}
  Plane Surface(i) = {i};
EndFor
For i In {1:2}
  Surface Loop(i) = {i, i + 2, i + 4, 7};
  Volume(i) = {i};
EndFor

Physical Volume("east", 1) = {1};
Physical Volume("west", 2) = {2};
Physical Surface("east dome", 1) = {1};
Physical Surface("west dome", 2) = {2};
Physical Surface("east floor", 3) = {3};
Physical Surface("west floor", 4) = {4};
Physical Surface("east wall", 5) = {5};
Physical Surface("west wall", 6) = {6};
Physical Surface("interface", 7) = {7};
For i In {1:5}
  Physical Curve(Sprintf("arc %g", i), i) = {i};
EndFor
Physical Curve("radius +x", 6) = {6};
Physical Curve("radius +y", 7) = {7};
Physical Curve("radius -x", 8) = {8};
Physical Curve("radius +z", 9) = {9};
