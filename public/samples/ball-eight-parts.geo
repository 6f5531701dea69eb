// The unit ball in eight octants. Odd and even labels alternate like a chessboard.
//
//   Dimension  Labels    What
//   3          1..4      northern octants, anticlockwise from x > 0, y > 0
//              5..8      southern octants; 9 - k lies under k
//   2          1..8      their spherical faces
//              101..103  interfaces on x = 0, y = 0 and z = 0
//   1          1..3      great circles on x = 0, y = 0 and z = 0
//              11..13    diameters along x, y and z

DefineConstant[ N = {8, Name "Cells per unit length"} ];
h = 1 / N;

Point(10) = {0, 0, 0, h};
Point(1) = {1, 0, 0, h};
Point(2) = {0, 1, 0, h};
Point(3) = {-1, 0, 0, h};
Point(4) = {0, -1, 0, h};
Point(5) = {0, 0, 1, h};
Point(6) = {0, 0, -1, h};
For i In {1:6}
  Line(20 + i) = {10, i};
EndFor
For i In {1:4}
  Circle(i) = {i, 10, i % 4 + 1};
  Circle(4 + i) = {i, 10, 5};
  Circle(8 + i) = {i, 10, 6};
  Curve Loop(10 + i) = {20 + i, i, -(21 + i % 4)};
  Curve Loop(20 + i) = {20 + i, 4 + i, -25};
  Curve Loop(30 + i) = {20 + i, 8 + i, -26};
  For quarterDisk In {10 + i : 30 + i : 10}
    Plane Surface(quarterDisk) = {quarterDisk};
  EndFor
EndFor

signs[] = Str("+x +y +z", "-x +y +z", "-x -y +z", "+x -y +z", "+x -y -z", "-x -y -z", "-x +y -z", "+x +y -z");
For k In {1:8}
  i = (k < 5) ? k : 9 - k;
  next = i % 4 + 1;
  If (k < 5)
    Curve Loop(k) = {i, 4 + next, -(4 + i)};
  Else
    Curve Loop(k) = {-i, 8 + i, -(8 + next)};
  EndIf
  Surface(k) = {k} In Sphere {10};
  walls = (k < 5) ? 20 : 30;
  Surface Loop(k) = {k, 10 + i, walls + i, walls + next};
  Volume(k) = {k};
  Physical Volume(StrCat("octant ", signs[k - 1]), k) = {k};
  Physical Surface(StrCat("skin ", signs[k - 1]), k) = {k};
EndFor

Physical Surface("interface x = 0", 101) = {22, 24, 32, 34};
Physical Surface("interface y = 0", 102) = {21, 23, 31, 33};
Physical Surface("interface z = 0", 103) = {11:14};
Physical Curve("circle x = 0", 1) = {6, 8, 10, 12};
Physical Curve("circle y = 0", 2) = {5, 7, 9, 11};
Physical Curve("equator", 3) = {1:4};
Physical Curve("x axis", 11) = {21, 23};
Physical Curve("y axis", 12) = {22, 24};
Physical Curve("z axis", 13) = {25, 26};
