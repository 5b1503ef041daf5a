#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0-only
"""The source of the P.452 losses that other tests expect where ITU has published no case.

It takes the equations of ITU-R P.452-18 one by one, with an arc tangent and a root for each point,
and uses nothing of the module. It must give the 455 published losses, and then the numbers that
stand in those tests. Units are km, m, mrad, GHz and percent; the names are the Recommendation's.

PATHLOSS_REFERENCE_DATA must hold the published cases and the gas lines of ITU-R P.676-11.
"""

import csv
import os
import sys
import unittest
from collections import namedtuple
from itertools import groupby
from math import (acos, asin, atan, atan2, cos, degrees, exp, hypot, log, log10, pi, radians, sin,
                  sqrt, tanh)
from pathlib import Path

DATA = Path(os.environ.get("PATHLOSS_REFERENCE_DATA", "")) / "p452"
COAST, INLAND, SEA = 1, 2, 3

Point = namedtuple("Point", "x h clutter zone")
Link = namedtuple("Link", "f htg hrg p vertical dn n0 phi gt gr press temp dct dcr",
                  defaults=[True, 45, 325, 45, 0, 0, 1013.25, 15, 500, 500])
Losses = namedtuple("Losses", "lb ldp lbs lba ld50")


def read_rows(file):
    return list(csv.reader(file.read_text().splitlines()))[1:]


def gas_loss(link, rho):
    """In dB/km, by annex 1 of P.676-11."""
    f, p, th = link.f, link.press, 300 / (link.temp + 273.15)
    e = rho * (link.temp + 273.15) / 216.7

    def shape(f0, w, delta):
        return f / f0 * sum((w - delta * df) / (df**2 + w**2) for df in (f0 - f, f0 + f))

    w = 5.6e-4 * (p + e) * th**0.8
    total = f * p * th**2 * (6.14e-5 / (w * (1 + (f / w)**2))
                             + 1.4e-12 * p * th**1.5 / (1 + 1.9e-5 * f**1.5))
    for row in read_rows(DATA / "p676/p676-11_oxygen.csv"):
        f0, a1, a2, a3, a4, a5, a6 = map(float, row)
        w = hypot(a3 * 1e-4 * (p * th**(0.8 - a4) + 1.1 * e * th), 1.5e-3)
        delta = (a5 + a6 * th) * 1e-4 * (p + e) * th**0.8
        total += a1 * 1e-7 * p * th**3 * exp(a2 * (1 - th)) * shape(f0, w, delta)
    for row in read_rows(DATA / "p676/p676-11_water_vapour.csv"):
        f0, b1, b2, b3, b4, b5, b6 = map(float, row)
        w = b3 * 1e-4 * (p * th**b4 + b5 * e * th**b6)
        w = 0.535 * w + sqrt(0.217 * w**2 + 2.1316e-12 * f0**2 / th)
        total += b1 * 0.1 * e * th**3.5 * exp(b2 * (1 - th)) * shape(f0, w, 0)
    return 0.182 * f * total


def stretches(points, zones):
    """The lengths of the unbroken runs in those zones. A point reaches halfway to the next."""
    ends = [0] + [(a.x + b.x) / 2 for a, b in zip(points, points[1:])] + [points[-1].x]
    runs = groupby(range(len(points)), lambda i: points[i].zone in zones)
    return [sum(ends[i + 1] - ends[i] for i in run) for inside, run in runs if inside] or [0]


def inverse_normal(x):
    s = sqrt(-2 * log(max(x, 1e-6)))
    return ((2.515516698 + 0.802853 * s + 0.010328 * s**2)
            / (1 + 1.432788 * s + 0.189269 * s**2 + 0.001308 * s**3) - s)


def bulge(heights, d, a):
    return [(x, y + 500 * x * (d - x) / a) for x, y in heights]


def nu(x, y, t, r, d, f):
    return (y - (t * (d - x) + r * x) / d) * sqrt(0.002 * d * f / (0.2998 * x * (d - x)))


def bullington(heights, t, r, d, a, f):
    """Equations 13 to 22."""
    raised = bulge(heights, d, a)
    stim = max((y - t) / x for x, y in raised)
    if stim < (r - t) / d:
        v = max(nu(x, y, t, r, d, f) for x, y in raised)
    else:
        srim = max((y - r) / (d - x) for x, y in raised)
        dbp = (r - t + srim * d) / (stim + srim)
        v = nu(dbp, t + stim * dbp, t, r, d, f)
    luc = 6.9 + 20 * log10(hypot(v - 0.1, 1) + v - 0.1) if v > -0.78 else 0
    return luc + (1 - exp(-luc / 6)) * (10 + 0.02 * d)


def first_term(t, r, d, a, link, omega):
    """Equations 29 to 37."""
    f, loss = link.f, 0
    for share, eps, sigma in [(omega, 80, 5), (1 - omega, 22, 0.003)]:
        k = 0.036 * (a * f)**(-1 / 3) * ((eps - 1)**2 + (18 * sigma / f)**2)**-0.25
        k *= hypot(eps, 18 * sigma / f) if link.vertical else 1
        beta = (1 + 1.6 * k**2 + 0.67 * k**4) / (1 + 4.5 * k**2 + 1.53 * k**4)
        x = 21.88 * beta * (f / a**2)**(1 / 3) * d
        gain = 11 + 10 * log10(x) - 17.6 * x if x >= 1.6 else -20 * log10(x) - 5.6488 * x**1.425
        for height in (t, r):
            b = 0.9575 * beta**2 * (f**2 / a)**(1 / 3) * height
            gain += max(2 + 20 * log10(k), 17.6 * sqrt(b - 1.1) - 5 * log10(b - 1.1) - 8
                        if b > 2 else 20 * log10(b + 0.1 * b**3))
        loss -= share * gain
    return loss


def spherical_earth(t, r, d, a, link, omega):
    """Equations 23 to 28."""
    if d >= sqrt(2 * a) * (sqrt(0.001 * t) + sqrt(0.001 * r)):
        return first_term(t, r, d, a, link, omega)
    c, m = (t - r) / (t + r), 250 * d**2 / (a * (t + r))
    b = 2 * sqrt((m + 1) / (3 * m)) * cos(pi / 3 + acos(1.5 * c * sqrt(3 * m / (m + 1)**3)) / 3)
    x1, x2 = d * (1 + b) / 2, d * (1 - b) / 2
    hse = ((t - 500 * x1**2 / a) * x2 + (r - 500 * x2**2 / a) * x1) / d
    hreq = 17.456 * sqrt(x1 * x2 * 0.2998 / link.f / d)
    aem = 500 * (d / (sqrt(t) + sqrt(r)))**2
    return max(0, 1 - hse / hreq) * max(0, first_term(t, r, d, aem, link, omega))


def predict(points, link):
    f, p, d, h0, hn = link.f, link.p, points[-1].x, points[0].h, points[-1].h
    hts, hrs = h0 + link.htg, hn + link.hrg
    ground = [(q.x, q.h) for q in points[1:-1]]

    # Climate, equations 2 to 6
    omega = sum(stretches(points, [SEA])) / d
    tau = 1 - exp(-4.12e-4 * max(stretches(points, [INLAND]))**2.41)
    dtm, phi = max(stretches(points, [COAST, INLAND])), abs(link.phi)
    mu1 = min(1, (10**(-dtm / (16 - 6.6 * tau)) + 10**(-5 * (0.496 + 0.354 * tau)))**0.2)
    b0 = 10**(1.67 - 0.015 * phi) * mu1**(0.065 + 0.0176 * phi) if phi <= 70 else 4.17 * mu1**1.3
    ae = 6371 * 157 / (157 - link.dn)
    gamma = gas_loss(link, 7.5 + 2.5 * omega)

    # The horizons
    def elevation(x, rise):
        return 1000 * atan(rise / (1000 * x) - x / (2 * ae))

    xt, yt = max(ground, key=lambda q: elevation(q[0], q[1] - hts))
    xr, yr = max(reversed(ground), key=lambda q: elevation(d - q[0], q[1] - hrs))
    theta_t, theta_r = elevation(xt, yt - hts), elevation(d - xr, yr - hrs)
    if theta_t <= elevation(d, hrs - hts):
        theta_t, theta_r = elevation(d, hrs - hts), elevation(d, hts - hrs)
        xt = xr = max(reversed(bulge(ground, d, ae)), key=lambda q: nu(*q, hts, hrs, d, f))[0]
    dlt, dlr = xt, d - xr

    # The smooth earth
    steps = list(zip(points, points[1:]))
    v1 = sum((b.x - a.x) * (b.h + a.h) for a, b in steps)
    v2 = sum((b.x - a.x) * (b.h * (2 * b.x + a.x) + a.h * (b.x + 2 * a.x)) for a, b in steps)
    hst, hsr = (2 * v1 * d - v2) / d**2, (v2 - v1 * d) / d**2
    above = [(x, y - (hts * (d - x) + hrs * x) / d) for x, y in ground]
    at, ar = max(y / x for x, y in above), max(y / (d - x) for x, y in above)
    hobs = max(y for _, y in above)
    drop = hobs / (at + ar) if hobs > 0 else 0
    hstd, hsrd = min(hst - drop * at, h0), min(hsr - drop * ar, hn)
    hst, hsr = min(hst, h0), min(hsr, hn)
    hm = max(y - (hst * (d - x) + hsr * x) / d for x, y in ground if xt <= x <= xr)

    # Line of sight, equations 8 to 12
    slant = hypot(d, (hts - hrs) / 1000)
    lbfsg = 92.4 + 20 * log10(f * slant) + gamma * slant
    lb0p, lb0b = (lbfsg + 2.6 * (1 - exp(-0.1 * (dlt + dlr))) * log10(q / 50) for q in (p, b0))

    # Diffraction, equations 38 to 44
    surface = [(q.x, q.h + q.clutter * (min(q.x, d - q.x) >= 0.05 - 1e-9)) for q in points[1:-1]]
    smooth, t, r = [(x, 0) for x, _ in ground], hts - hstd, hrs - hsrd
    ld50, ldb = (bullington(surface, hts, hrs, d, a, f)
                 + max(0, spherical_earth(t, r, d, a, link, omega)
                       - bullington(smooth, t, r, d, a, f)) for a in (ae, 3 * 6371))
    fi = inverse_normal(p / 100) / inverse_normal(b0 / 100) if p > b0 else 1
    ldp = ld50 + fi * (ldb - ld50) if p < 50 else ld50
    lbd50, lbd = lbfsg + ld50, lb0p + ldp

    # Troposcatter, equation 45
    lbs = (190 + 25 * log10(f) - 2.5 * log10(f / 2)**2 + 20 * log10(d) - 0.15 * link.n0
           + 0.573 * (1000 * d / ae + theta_t + theta_r) + 0.051 * exp(0.055 * (link.gt + link.gr))
           + gas_loss(link, 3) * d - 10.1 * log10(50 / p)**0.7)

    # Ducting, equations 46 to 57
    af = 102.45 + 20 * log10(f * (dlt + dlr)) + (45.375 - 137 * f + 92.5 * f**2 if f < 0.5 else 0)
    angle = 1000 * d / ae
    for theta, dl, dc, hs in [(theta_t, dlt, link.dct, hts), (theta_r, dlr, link.dcr, hrs)]:
        shield = max(0, theta - 0.1 * dl)
        af += 20 * log10(1 + 0.361 * shield * sqrt(f * dl)) + 0.264 * shield * f**(1 / 3)
        if omega >= 0.75 and dc <= min(dl, 5):
            af -= 3 * exp(-0.25 * dc**2) * (1 + tanh(0.07 * (50 - hs)))
        angle += min(theta, 0.1 * dl)
    alpha = max(-3.4, -0.6 - 3.5e-9 * d**3.1 * tau)
    mu2 = min(1, (500 * d**2 / (ae * (sqrt(hts - hst) + sqrt(hrs - hsr))**2))**alpha)
    mu3 = exp(-4.6e-5 * (hm - 10) * (43 + 6 * min(d - dlt - dlr, 40))) if hm > 10 else 1
    beta = b0 * mu2 * mu3
    power = (1.076 * (2.0058 - log10(beta))**-1.012
             * exp(-(9.51 - 4.8 * log10(beta) + 0.198 * log10(beta)**2) * 1e-6 * d**1.13))
    ap = -12 + (1.2 + 0.0037 * d) * log10(p / beta) + 12 * (p / beta)**power
    lba = af + 5e-5 * ae * f**(1 / 3) * angle + ap + gamma * d

    # The blend, equations 58 to 64
    stim = max((y - hts) / x for x, y in bulge(ground, d, ae))
    fj, fk = (1 - tanh(8 * (stim - (hrs - hts) / d))) / 2, (1 - tanh(0.075 * (d - 20))) / 2
    land = (1 - omega) * ldp
    lminb0p = lb0p + land if p < b0 else lbd50 + (lb0b + land - lbd50) * fi
    lminbap = lba + 2.5 * log(1 + exp((lb0p - lba) / 2.5))
    lbda = lbd if lminbap > lbd else lminbap + (lbd - lminbap) * fk
    lbam = lbda + (lminb0p - lbda) * fj
    return Losses(-5 * log10(10**(-0.2 * lbs) + 10**(-0.2 * lbam)), ldp, lbs, lba, ld50)


# The profiles of pathloss-sample-profiles.h
HILLS = [Point(x, 300 + 150 * sin(x / 5) + 40 * sin(x / 0.7), 15 * (20 < x < 60),
               COAST if x < 10 else INLAND) for x in (i / 4 for i in range(321))]


def strait(rock):
    return [Point(x, rock * (x == 6), 0, SEA if 2 <= x <= 57 else COAST) for x in range(61)]


class Equations(unittest.TestCase):
    def expect_in(self, file, numbers):
        self.assertTrue(numbers in Path(__file__).with_name(file).read_text(),
                        f"{file} should expect {numbers}")

    def test_the_published_cases(self):
        count = 0
        for file in DATA.glob("results/*.csv"):
            rows = read_rows(DATA / "profiles" / file.name.replace("result", "profile"))
            points = [Point(*map(float, row[:3]), int(row[4])) for row in rows]
            for row in read_rows(file):
                f, p, htg, hrg, *places, gt, gr, pol, dct, dcr, press, temp = map(float, row[1:16])
                dn, n0, lb = map(float, row[35:38])
                lon_t, lat_t, lon_r, lat_r = map(radians, places)
                bearing = atan2(sin(lon_r - lon_t) * cos(lat_r), cos(lat_t) * sin(lat_r)
                                - sin(lat_t) * cos(lat_r) * cos(lon_r - lon_t))
                arc = points[-1].x / (2 * 6371)
                phi = degrees(asin(sin(lat_t) * cos(arc) + cos(lat_t) * sin(arc) * cos(bearing)))
                link = Link(f, htg, hrg, p, pol == 2, dn, n0, phi, gt, gr, press, temp, dct, dcr)
                self.assertAlmostEqual(predict(points, link).lb, lb, delta=3e-7, msg=(file, link))
                count += 1
        self.assertEqual(count, 455)

    def test_hills_sea_and_grazing(self):
        low, high = Link(0.2, 10, 20, 0.1, dct=1.5, dcr=2.5), Link(2, 90, 90, 1, dct=1.5, dcr=2.5)
        way_back = [q._replace(x=60 - q.x) for q in reversed(strait(71))]
        for points, link in [(HILLS, Link(3.5, 30, 10, 0.5)),
                             (HILLS, Link(0.9, 500, 420, 2)),
                             (HILLS, Link(22, 30, 10, 10, False, 60, 350, -75, 30, 20, 900, -5)),
                             (strait(0), low),
                             (strait(0), low._replace(vertical=False)),
                             (strait(0), low._replace(dct=6, dcr=6)),
                             (strait(71), high),
                             (strait(72), high),
                             (strait(73), high),
                             (way_back, high._replace(dct=2.5, dcr=1.5)),
                             (strait(71), high._replace(p=20))]:
            lb, *parts, _ = predict(points, link)
            numbers = [f"{lb:.7f}"] + [f"{part:.5f}" if part else "0" for part in parts]
            self.expect_in("pathloss-p452-test-suite.cc", ", ".join(numbers))

    def test_delta_bullington_over_the_strait(self):
        for vertical in (True, False):
            ld50 = predict(strait(0), Link(0.2, 10, 20, 50, vertical)).ld50
            self.expect_in("pathloss-knife-edge-test-suite.cc", f"{ld50:.4f}")

    def test_flat_land(self):
        for p in (50, 0.2):
            lb = predict([Point(x, 0, 0, INLAND) for x in range(101)], Link(2, 10, 10, p)).lb
            self.expect_in("profile-command-test.py", f"({p}, {lb:.6f})")


if __name__ == "__main__":
    if not os.environ.get("PATHLOSS_REFERENCE_DATA"):
        print("SKIPPED: PATHLOSS_REFERENCE_DATA is not set")
        sys.exit(77)
    unittest.main()
