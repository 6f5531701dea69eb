// The unit square in two million triangles.
SetFactory("OpenCASCADE");
Rectangle(1) = {0, 0, 0, 1, 1};
Transfinite Curve{1:4} = 1001;
Transfinite Surface{1};
Physical Surface("square", 1) = {1};
