"""The orthonormal basis in which strains and stresslets have five components."""

import sympy


def tensor_basis() -> list[sympy.Matrix]:
    """(xx - yy), (2zz - xx - yy), (xy + yx), (xz + zx), (yz + zy), each normalised."""
    x, y, z = (sympy.eye(3)[:, i] for i in range(3))
    tensors = [
        x * x.T - y * y.T,
        2 * z * z.T - x * x.T - y * y.T,
        *(a * b.T + b * a.T for a, b in ((x, y), (x, z), (y, z))),
    ]
    return [tensor / tensor.norm() for tensor in tensors]
