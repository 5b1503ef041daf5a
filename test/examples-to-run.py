# SPDX-License-Identifier: GPL-2.0-only
"""The examples that ns-3's test.py, and ctest in the stand-alone build, run as tests."""

# One line each: the command, whether to run it, and whether to run it under valgrind.
cpp_examples = [
    ("pathloss-3gpp-calibration --terminals=1000", "True", "False"),
    ("pathloss-coexistence", "True", "False"),
    ("pathloss-lte", "True", "False"),
    ("pathloss-shadowing --duration=2", "True", "False"),
    ("pathloss-wifi", "True", "False"),
    ("pathloss-wimax", "True", "False"),
    ("pathloss-relay", "True", "False"),
]

python_examples = []
