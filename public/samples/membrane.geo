// A square membrane, clamped at its rim, with its deflection u over one period of three of its modes.
//
//   Dimension  Labels  What
//   2          1       membrane
//   1          1       rim

DefineConstant[ N = {24, Name "Cells per unit length"} ];
SetFactory("OpenCASCADE");
Mesh.CharacteristicLengthMax = 1 / N;

Rectangle(1) = {0, 0, 0, 1, 1};
Physical Surface("membrane", 1) = {1};
Physical Curve("rim", 1) = {1:4};

// With `gmsh membrane.geo -setstring output FILE -`, the mesh and its steps are written to FILE.
If (Exists(output))
  Mesh 2;

  // A script cannot give times to a view, so it writes blank steps and reads them back.
  steps = 20;
  Printf("$MeshFormat") > Str(output);
  Printf("2.2 0 8") >> Str(output);
  Printf("$EndMeshFormat") >> Str(output);
  For step In {0 : steps - 1}
    Printf("$NodeData") >> Str(output);
    Printf("1") >> Str(output);
    Printf('"u"') >> Str(output);
    header[] = {1, step / steps, 3, step, 1, Mesh.NbNodes};
    For i In {0:5}
      Printf("%g", header[i]) >> Str(output);
    EndFor
    For node In {1 : Mesh.NbNodes}
      Printf("%g 0", node) >> Str(output);
    EndFor
    Printf("$EndNodeData") >> Str(output);
  EndFor
  Merge Str(output);

  Plugin(ModifyComponents).Expression0 = StrCat(
    "0.4 * Sin(Pi * x) * Sin(Pi * y) * Cos(2 * Pi * Time)",
    " + 0.6 * Sin(2 * Pi * x) * Sin(2 * Pi * y) * Cos(4 * Pi * Time)",
    " + 0.5 * Sin(3 * Pi * x) * Sin(3 * Pi * y) * Cos(6 * Pi * Time)");
  Plugin(ModifyComponents).Run;
  Mesh.Binary = 1;
  Save View[0] Str(output);
EndIf
