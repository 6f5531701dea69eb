"""Writes the tetrahedra of a Gmsh file in another format: convert.py FORMAT SOURCE TARGET"""
import sys

import meshio
import numpy as np
import vtk
from time_peers import grid_of


def vtk_writer(name, *settings):
    def write(mesh, path):
        writer = getattr(vtk, name)()
        for setting in settings:
            getattr(writer, setting)()
        writer.SetInputData(grid_of(mesh))
        writer.SetFileName(path)
        writer.Write()

    return write


def tetrahedra_of(mesh):
    return meshio.Mesh(mesh.points, [("tetra", mesh.get_cells_type("tetra").astype(np.int32))])


def write_freefem(mesh, path):
    tables = [mesh.points, mesh.get_cells_type("tetra") + 1, mesh.get_cells_type("triangle") + 1]
    with open(path, "w") as file:
        print(*map(len, tables), file=file)
        for table in tables:
            np.savetxt(file, np.column_stack([table, np.ones(len(table))]), fmt="%.16g")


XML = "vtkXMLUnstructuredGridWriter"
WRITERS = {
    "medit": lambda mesh, path: meshio.write(path, tetrahedra_of(mesh), "medit"),
    "tetgen": lambda mesh, path: meshio.write(path, tetrahedra_of(mesh), "tetgen"),
    "freefem": write_freefem,
    "vtk-ascii": vtk_writer("vtkUnstructuredGridWriter", "SetFileTypeToASCII"),
    "vtk-binary": vtk_writer("vtkUnstructuredGridWriter", "SetFileTypeToBinary"),
    "vtu-ascii": vtk_writer(XML, "SetDataModeToAscii"),
    "vtu-base64": vtk_writer(XML, "SetDataModeToBinary", "SetCompressorTypeToNone"),
    "vtu-raw": vtk_writer(XML, "EncodeAppendedDataOff", "SetCompressorTypeToNone"),
    "vtu-zlib": vtk_writer(XML, "EncodeAppendedDataOff", "SetCompressorTypeToZLib"),
    "vtu-lz4": vtk_writer(XML, "EncodeAppendedDataOff", "SetCompressorTypeToLZ4"),
}

if __name__ == "__main__":
    name, source, target = sys.argv[1:]
    WRITERS[name](meshio.read(source, "gmsh"), target)
