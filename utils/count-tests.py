# SPDX-License-Identifier: GPL-2.0-only
"""Prints the counts of a ctest run from its JUnit file.

Each case of a suite or of a Python script counts once, as does each other script and example.
"""

import re
import sys
from collections import Counter
from xml.etree import ElementTree


def count(test: ElementTree.Element) -> Counter[str]:
    """The outcomes within one of ctest's tests."""
    if test.find("skipped[@message='SKIP_RETURN_CODE=77']") is not None:
        return Counter(skipped=1)

    output = test.findtext("system-out", "")
    outcomes: Counter[str] = Counter()
    # ns-3 has no way to skip a case: ours say so in a line of their own, and then pass.
    for verdict, name in re.findall(r"^ +(PASS|FAIL) (.*) [\d.]+ s$", output, re.MULTILINE):
        if verdict == "FAIL":
            outcomes["failed"] += 1
        else:
            outcomes["skipped" if f"SKIPPED {name}: " in output else "passed"] += 1

    # unittest succeeds however much it skips. Its summary also counts the parts of a test.
    for ran, summary in re.findall(r"^Ran (\d+) tests? in .*\n\n(.*)$", output, re.MULTILINE):
        for kind, number in re.findall(r"(failures|errors|skipped)=(\d+)", summary):
            outcomes["skipped" if kind == "skipped" else "failed"] += int(number)
        outcomes["passed"] = max(int(ran) - outcomes["skipped"] - outcomes["failed"], 0)

    if test.get("status") != "run":
        # A suite that crashes reports no case.
        outcomes["failed"] = max(outcomes["failed"], 1)
    return outcomes or Counter(passed=1)


def main() -> None:
    total: Counter[str] = Counter()
    for test in ElementTree.parse(sys.argv[1]).iter("testcase"):
        total += count(test)
    print(f"{total['passed']} passed, {total['failed']} failed, {total['skipped']} skipped")


if __name__ == "__main__":
    main()
