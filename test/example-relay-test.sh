#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-2.0-only
#
# The relay example must show what it is for: two hops deliver where the direct link does not.

set -euo pipefail
table=$("${PATHLOSS_EXAMPLES:?the folder of the examples}/pathloss-relay")
echo "$table"

# expect FROM TO TYPE DELIVERED: the table has this hop.
expect() {
    grep -qE "^$1 +$2 +[0-9]+ +$3 +[0-9.]+ +[0-9.]+ *$4\$" <<<"$table" ||
        { echo "FAIL: no hop of type $3 from $1 to $2 that ends in '$4'" >&2 && exit 1; }
}

expect base 'terminal 1' E '20 of 20'
expect base 'terminal 2' E ' 0 of 20'
expect base 'roof relay' D ''
expect 'roof relay' 'terminal 2' E '20 of 20'
expect base 'terminal 3' E ' 0 of 20'
expect base 'street relay' E ''
expect 'street relay' 'terminal 3' F '20 of 20'
