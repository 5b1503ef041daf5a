# SPDX-License-Identifier: GPL-2.0-only
"""Sphinx's settings for the manual alone. ns-3's model library has its own."""

project = "pathloss"
author = "The pathloss developers"
root_doc = "pathloss"
html_show_copyright = False
html_static_path = ["_static"]
html_theme_options = {"page_width": "1100px", "body_max_width": "none"}
