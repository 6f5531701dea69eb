// The unit ball, evenly meshed: gmsh -3 ball.geo -algo hxt -setnumber h 0.026
SetFactory("OpenCASCADE");
DefineConstant[ h = 0.026 ];
Sphere(1) = {0, 0, 0, 1};
Physical Volume("ball", 1) = {1};
Physical Surface("skin", 1) = {1};
Mesh.MeshSizeMin = h;
Mesh.MeshSizeMax = h;
