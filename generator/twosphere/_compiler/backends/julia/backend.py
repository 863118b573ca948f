"""The settings of Julia. Its tables are strings, which load faster than literals compile."""

from twosphere._compiler.backends.julia.functions import JuliaFunctions
from twosphere._compiler.form.abilities import Ability
from twosphere._compiler.printing.backend import Backend

BACKEND = Backend(
    "julia", (".jl",), JuliaFunctions, Ability.ONE_POINT | Ability.BITS, 92, " "
)
