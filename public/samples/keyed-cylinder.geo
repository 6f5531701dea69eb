// A hub of radius 1, from z = 0 to z = 2, with a keyed bore and two rods of another material.
//
//   Dimension  Labels            What
//   3          1                 hub
//              20, 21            rods, at y > 0 and y < 0
//   2          1                 outer wall
//              10, 11, 31        bore, flanks of the keyway, seat of the keyway
//              20, 21            interfaces of the rods with the hub
//              1000, 1020, 1021  bottoms of the hub and the rods
//              2000, 2020, 2021  their tops
//   1          1001, 1010        bottom rims of the outer wall and the keyed bore
//              1020, 1021        bottom rims of the rods
//              2001, 2010        top rims of the outer wall and the keyed bore
//              2020, 2021        top rims of the rods
//              31                upright edges of the keyway

DefineConstant[ N = {6, Name "Cells per unit length"} ];
h = 1 / N;
height = 2;

// Outer wall and rods: quarter circles numbered from 100 times the wall's label.
label[] = {1, 20, 21};
y[] = {0, 0.66, -0.66};
r[] = {1, 0.19, 0.19};
For k In {0:2}
  c = 100 * label[k];
  Point(c) = {0, y[k], 0};
  For i In {1:4}
    Point(c + i) = {r[k] * Cos(i * Pi / 2), y[k] + r[k] * Sin(i * Pi / 2), 0, (k ? 0.6 : 1) * h};
  EndFor
  For i In {1:4}
    Circle(c + i) = {c + i, c, c + i % 4 + 1};
  EndFor
  Curve Loop(label[k]) = {c + 1 : c + 4};
EndFor

// The bore, of radius 0.34, opens into a keyway along x.
Point(1) = {0.3, 0.16, 0, 0.75 * h};
Point(2) = {-0.34, 0, 0, 0.75 * h};
Point(3) = {0.3, -0.16, 0, 0.75 * h};
Point(4) = {0.62, -0.16, 0, h};
Point(5) = {0.62, 0.16, 0, h};
Circle(1) = {1, 100, 2};
Circle(2) = {2, 100, 3};
Line(3) = {3, 4};
Line(4) = {4, 5};
Line(5) = {5, 1};
Curve Loop(10) = {1:5};

Plane Surface(1) = {1, 10, 20, 21};
Plane Surface(2) = {20};
Plane Surface(3) = {21};
// Each list holds the top, the volume, then the walls in the order of the bottom's curves.
hub[] = Extrude {0, 0, height} { Surface{1}; };
north[] = Extrude {0, 0, height} { Surface{2}; };
south[] = Extrude {0, 0, height} { Surface{3}; };

Physical Volume("hub", 1) = {hub[1]};
Physical Volume("north rod", 20) = {north[1]};
Physical Volume("south rod", 21) = {south[1]};
Physical Surface("outer wall", 1) = {hub[{2:5}]};
Physical Surface("bore", 10) = {hub[{9, 10}]};
Physical Surface("keyway flanks", 11) = {hub[{6, 8}]};
Physical Surface("keyway seat", 31) = {hub[7]};
Physical Surface("north rod wall", 20) = {Abs(north[{2:5}])};
Physical Surface("south rod wall", 21) = {Abs(south[{2:5}])};
Physical Surface("hub bottom", 1000) = {1};
Physical Surface("north rod bottom", 1020) = {2};
Physical Surface("south rod bottom", 1021) = {3};
Physical Surface("hub top", 2000) = {hub[0]};
Physical Surface("north rod top", 2020) = {north[0]};
Physical Surface("south rod top", 2021) = {south[0]};

top[] = Abs(Boundary { Surface{hub[0]}; });
upright[] = Abs(Boundary { Surface{hub[{6, 8}]}; });
upright[] -= {1:5, top[]};
Physical Curve("outer bottom rim", 1001) = {101:104};
Physical Curve("bore bottom rim", 1010) = {1:5};
Physical Curve("north rod bottom rim", 1020) = {2001:2004};
Physical Curve("south rod bottom rim", 1021) = {2101:2104};
Physical Curve("outer top rim", 2001) = {top[{0:3}]};
Physical Curve("bore top rim", 2010) = {top[{4:8}]};
Physical Curve("north rod top rim", 2020) = {top[{9:12}]};
Physical Curve("south rod top rim", 2021) = {top[{13:16}]};
Physical Curve("keyway edges", 31) = {upright[]};
