"""CTE DB SE-C with concrete to the Código Estructural (2021), which replaced EHE-08."""

from dataclasses import replace

from muros_lib.codes.ce21_concrete import Ce21Concrete
from muros_lib.codes.cte import CTE, spanish_combinations

# Anejo 18 leaves the factors to CTE DB SE, whose 1.35 on earth pressure is raised here to 1.5:
# the thrust includes that of variable loads.
_FACTORS = "CTE DB SE 4.1; EHE-08"

CE21 = replace(
    CTE,
    name="ce21",
    combinations=spanish_combinations(_FACTORS, dead=0.8, earth=0.7),
    concrete=Ce21Concrete,
    own_conventions=("alpha_cc",),
    clause_tables=("cte", "ce21"),
    foreign_code="EHE-08",
    references=("reference.cte", "reference.ce21", "reference.uclm"),
)
