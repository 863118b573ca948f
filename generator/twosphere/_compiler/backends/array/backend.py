"""The settings of Python on arrays."""

from twosphere._compiler.backends.array.functions import ArrayFunctions
from twosphere._compiler.backends.python.backend import Python
from twosphere._compiler.form.abilities import NOTHING

BACKEND = Python("array", ("_array.py",), ArrayFunctions, NOTHING, 88, " ")
