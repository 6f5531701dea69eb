// A cylinder of radius 1, from z = 0 to z = 2.2, with a bore and two channels along it.
//
//   Dimension  Labels                  What
//   3          1                       body
//   2          1                       outer wall
//              10                      bore
//              20, 21                  channels, at y > 0 and y < 0
//              100, 101                bottom and top
//   1          1001, 1010, 1020, 1021  bottom rims of the walls 1, 10, 20, 21
//              2001, 2010, 2020, 2021  their top rims

DefineConstant[ N = {7, Name "Cells per unit length"} ];
h = 1 / N;
height = 2.2;

label[] = {1, 10, 20, 21};
name[] = Str("outer", "bore", "north channel", "south channel");
y[] = {0, 0, 0.66, -0.66};
r[] = {1, 0.32, 0.18, 0.18};
size[] = {h, 0.8 * h, 0.6 * h, 0.6 * h};
walls[] = {};
For k In {0:3}
  // Entities of a wall are numbered from c, plus 10 at the top and 20 between bottom and top.
  c = 100 * label[k];
  For end In {0:1}
    b = c + 10 * end;
    Point(b) = {0, y[k], end * height};
    For i In {1:4}
      Point(b + i) = {r[k] * Cos(i * Pi / 2), y[k] + r[k] * Sin(i * Pi / 2), end * height, size[k]};
    EndFor
    For i In {1:4}
      Circle(b + i) = {b + i, b, b + i % 4 + 1};
    EndFor
    Curve Loop(b) = {b + 1 : b + 4};
  EndFor
  For i In {1:4}
    Line(c + 20 + i) = {c + i, c + 10 + i};
  EndFor
  For i In {1:4}
    Curve Loop(c + 20 + i) = {c + i, c + 20 + i % 4 + 1, -(c + 10 + i), -(c + 20 + i)};
    Surface(c + i) = {c + 20 + i};
  EndFor
  walls[] += {c + 1 : c + 4};
  Physical Surface(StrCat(name[k], " wall"), label[k]) = {c + 1 : c + 4};
  Physical Curve(StrCat(name[k], " bottom rim"), 1000 + label[k]) = {c + 1 : c + 4};
  Physical Curve(StrCat(name[k], " top rim"), 2000 + label[k]) = {c + 11 : c + 14};
EndFor
Plane Surface(1) = {100, 1000, 2000, 2100};
Plane Surface(2) = {110, 1010, 2010, 2110};
Surface Loop(1) = {1, 2, walls[]};
Volume(1) = {1};

Physical Volume("body", 1) = {1};
Physical Surface("bottom", 100) = {1};
Physical Surface("top", 101) = {2};
