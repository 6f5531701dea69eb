// The unit disk with three round holes.
//
//   Dimension  Labels  What
//   2          1       disk
//   1          1       outer rim
//              10..12  holes, anticlockwise from the top

DefineConstant[ N = {20, Name "Cells per unit length"} ];
SetFactory("OpenCASCADE");
Mesh.CharacteristicLengthMax = 1 / N;

Circle(1) = {0, 0, 0, 1};
Curve Loop(1) = {1};
For k In {0:2}
  angle = Pi / 2 + 2 * Pi * k / 3;
  Circle(2 + k) = {0.52 * Cos(angle), 0.52 * Sin(angle), 0, 0.22};
  Curve Loop(2 + k) = {2 + k};
EndFor
Plane Surface(1) = {1:4};

Physical Surface("disk", 1) = {1};
Physical Curve("rim", 1) = {1};
Physical Curve("top hole", 10) = {2};
Physical Curve("left hole", 11) = {3};
Physical Curve("right hole", 12) = {4};
