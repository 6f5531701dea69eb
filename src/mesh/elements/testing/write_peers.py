"""Writes high-order meshes with Gmsh and VTK into a folder, so that our node orders are checked against theirs."""
import sys

import gmsh
import vtk

folder = sys.argv[1]


def write_gmsh(name, order, layers, recombined, complete=True):
    """The unit cube. Without layers it has tetrahedra, with pyramids under the quadrangles of a recombined bottom."""
    gmsh.clear()
    geo = gmsh.model.geo
    line = geo.extrude([(0, geo.addPoint(0, 0, 0, 1))], 1, 0, 0, [1])[1]
    square = geo.extrude([line], 0, 1, 0, [1], recombine=recombined)[1]
    geo.extrude([square], 0, 0, 1, [1] if layers else [], recombine=layers)
    geo.synchronize()
    gmsh.option.setNumber("Mesh.SecondOrderIncomplete", 0 if complete else 1)
    gmsh.model.mesh.generate(3)
    gmsh.model.mesh.setOrder(order)
    # Gmsh leaves curved prisms and pyramids out of Medit files.
    in_medit = order < 4 and name in ["tetrahedra", "hexahedra"]
    for extension in ["msh"] + (["vtk"] if order == 2 else []) + (["mesh"] if in_medit else []):
        gmsh.write(f"{folder}/{name}-{order}.{extension}")


def write_vtk(name, cell_type, order):
    source = vtk.vtkCellTypeSource()
    source.SetCellType(cell_type)
    source.SetCellOrder(order)
    source.SetOutputPrecision(vtk.vtkAlgorithm.DOUBLE_PRECISION)
    writer = vtk.vtkXMLUnstructuredGridWriter()
    writer.SetInputConnection(source.GetOutputPort())
    writer.SetFileName(f"{folder}/{name}-{order}.vtu")
    writer.Write()


gmsh.initialize()
gmsh.option.setNumber("General.Terminal", 0)
for order in [2, 3, 5]:
    write_gmsh("tetrahedra", order, False, False)
    write_gmsh("hexahedra", order, True, True)
for order in [2, 3]:
    write_gmsh("prisms", order, True, False)
write_gmsh("pyramids", 2, False, True)
write_gmsh("serendipity-hexahedra", 2, True, True, False)
write_gmsh("serendipity-prisms", 2, True, False, False)
write_gmsh("serendipity-pyramids", 2, False, True, False)

for order in [2, 3, 5]:
    write_vtk("tetrahedra", vtk.VTK_LAGRANGE_TETRAHEDRON, order)
    write_vtk("hexahedra", vtk.VTK_LAGRANGE_HEXAHEDRON, order)
    write_vtk("prisms", vtk.VTK_LAGRANGE_WEDGE, order)
write_vtk("serendipity-hexahedra", vtk.VTK_QUADRATIC_HEXAHEDRON, 2)
write_vtk("serendipity-prisms", vtk.VTK_QUADRATIC_WEDGE, 2)
write_vtk("serendipity-pyramids", vtk.VTK_QUADRATIC_PYRAMID, 2)
