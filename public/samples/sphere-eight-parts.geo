// The surface of the unit sphere in eight octants. Odd and even labels alternate like a chessboard.
//
//   Dimension  Labels  What
//   2          1..4    northern octants, anticlockwise from x > 0, y > 0
//              5..8    southern octants; 9 - k lies under k
//   1          1..4    quarters of the equator
//              5..8    northern meridians, from +x, +y, -x, -y
//              9..12   southern meridians

DefineConstant[ N = {14, Name "Cells per unit length"} ];
h = 1 / N;

Point(10) = {0, 0, 0, h};
Point(1) = {1, 0, 0, h};
Point(2) = {0, 1, 0, h};
Point(3) = {-1, 0, 0, h};
Point(4) = {0, -1, 0, h};
Point(5) = {0, 0, 1, h};
Point(6) = {0, 0, -1, h};
For i In {1:4}
  Circle(i) = {i, 10, i % 4 + 1};
  Circle(4 + i) = {i, 10, 5};
  Circle(8 + i) = {i, 10, 6};
  Physical Curve(Sprintf("equator %g", i), i) = {i};
  Physical Curve(Sprintf("north meridian %g", i), 4 + i) = {4 + i};
  Physical Curve(Sprintf("south meridian %g", i), 8 + i) = {8 + i};
EndFor

quadrant[] = Str("+x +y", "-x +y", "-x -y", "+x -y");
For i In {1:4}
  Curve Loop(i) = {i, 5 + i % 4, -(4 + i)};
  Curve Loop(9 - i) = {-i, 8 + i, -(9 + i % 4)};
  Surface(i) = {i} In Sphere {10};
  Surface(9 - i) = {9 - i} In Sphere {10};
  Physical Surface(StrCat("north ", quadrant[i - 1]), i) = {i};
  Physical Surface(StrCat("south ", quadrant[i - 1]), 9 - i) = {9 - i};
EndFor
