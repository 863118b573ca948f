"""The choices and the defaults of `extract`. The command lists them, and must start quickly."""

QUANTITIES = (
    *("resistance", "excess", "rpy-excess", "relative-excess"),
    *("lubrication", "wall", "pressure"),
    *("mobility", "relative-mobility", "wall-mobility", "wall-flow"),
)
FORMS = "every-gap", "nearfield"
PLAIN = "expression"
DECIMAL_MARKS = {"point": ".", "comma": ","}
TOLERANCE, TOLERANCE_FOR_ANY_RADII = "1e-6", "1e-3"
# In reduced radii, as the manual advises for each far field.
CUTOFFS = {"rotne-prager": 3, "grid": 1, "stresslets": 8, "blake": 8}
