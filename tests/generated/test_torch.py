"""The array modules on PyTorch. Only outside CI may it be missing."""

import os
from importlib import import_module

import numpy as np
import pytest

import twosphere
import twosphere_lubrication_array as L
import twosphere_nearfield_array as N
import twosphere_resistance_array as R
import twosphere_wall_array as W

torch = (import_module if os.environ.get("CI") else pytest.importorskip)("torch")
D, V = np.array([0.6, 0, 0.8]), np.array([0.8, 2, -0.6])
CASES = {
    "expansion": lambda r: N.expansion(r[:, 0] / 1000, np.array([0.5, 2], "f")),
    "scalars": lambda r: R.relative_excess_scalars(r[:, 0], 2),
    "motion": lambda r: R.motion(r, 1, 1.5, 1, force=[(1, 2, 3), (0, 0, 0)]).velocity,
    "matrix": lambda r: R.resistance_matrix(r, 1, 1.5, 1),
    "forces": lambda r: L.forces(
        r, 1, 1.5, 1, 1e-3, 1, u1=(r[0, 0], 1, 0), where=[True, False]
    ).force,
    "noise": lambda r: L.film(r, 1, 1.5, 1, 1e-3, 1, "stresslets")
    .noise([[1] * 6, [-2] * 6])
    .torque1,
    "wall": lambda r: W.motion(r, 2, 1, torque=(1, 2, 3)).velocity,
}


@pytest.mark.parametrize("case", CASES)
@pytest.mark.parametrize("kind, tolerance", [("float64", 1e-6), ("float32", 1e-3)])
def test_values_and_autograd(case, kind, tolerance):
    r, function = np.outer([2.6, 3], D), CASES[case]
    tensor = torch.tensor(r, dtype=getattr(torch, kind), requires_grad=True)
    found, expected = function(tensor), function(r)
    assert isinstance(found, torch.Tensor) and found.dtype == tensor.dtype
    assert (
        abs(found.detach().numpy() - expected).max() < tolerance * abs(expected).max()
    )
    found.sum().backward()
    slope = (function(r + 1e-6 * (V + D)) - function(r - 1e-6 * (V + D))).sum() / 2e-6
    assert (tensor.grad.numpy() @ (V + D)).sum() == pytest.approx(slope, rel=tolerance)


def test_a_tensor_beside_a_numpy_array_stays_a_tensor():
    assert isinstance(
        R.scalars(np.ones(2), torch.ones(2, dtype=torch.float64)), torch.Tensor
    )
    xi = torch.tensor([0.1], dtype=torch.float64, requires_grad=True)
    twosphere.scalars(xi, 1)[0, 0].backward()
    assert xi.grad.item() == pytest.approx(-27.09, abs=0.01)


def test_a_bad_point_is_named():
    with pytest.raises(ValueError, match=r"xi\[1\] = -1.0"):
        R.scalars(torch.tensor([1.0, -1.0], requires_grad=True), 1)
