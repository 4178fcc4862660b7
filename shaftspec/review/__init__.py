"""Signs reports, verifies them, and shows what changed between two designs."""

import warnings

# What pyHanko's own imports are warned of is nothing that a user can act on.
warnings.filterwarnings("ignore", ".*deprecated", module="pyhanko")
