// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-diffraction.h"

#include "../itu-r/pathloss-itu-r-steps.h"
#include "../pathloss-path-checks.h"
#include "pathloss-edge-finder.h"
#include "pathloss-edge-geometry.h"
#include "pathloss-ground-loss.h"

#include "ns3/pathloss-error.h"
#include "ns3/pathloss-math.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

/**
 * Refuse what the methods are not defined for.
 * \param profile a profile from a user
 * \param in the link, from the user too
 * \param spare as for EnsureInnerPoint()
 * \return the profile, with at least one inner point
 */
const PathProfile&
CheckLink(const PathProfile& profile, const DiffractionParameters& in, PathProfile& spare)
{
    const ParameterCheck check{"DiffractionParameters"};
    check("frequency", in.frequency, Unit::HERTZ, CARRIER_LIMITS);
    check("txHeight", in.txHeight, Unit::METRE, ANTENNA_HEIGHT_LIMITS);
    check("rxHeight", in.rxHeight, Unit::METRE, ANTENNA_HEIGHT_LIMITS);
    check("kFactor", in.kFactor, Unit::NONE, K_FACTOR_LIMITS);
    check("maxEdges", in.maxEdges, Unit::NONE, MAX_EDGES_LIMITS);
    return EnsureInnerPoint(profile, spare);
}

/**
 * \param profile a profile from a user
 * \param parameters the link, from the user too
 * \return RaiseSurface() of them, with at least one inner point
 */
std::vector<Edge>
RaiseCheckedSurface(const PathProfile& profile, const DiffractionParameters& parameters)
{
    PathProfile spare;
    return RaiseSurface(CheckLink(profile, parameters, spare), parameters);
}

/**
 * \param profile a sound profile
 * \param in a sound link
 * \return the link and its climate as ITU-R's steps take them, with the link's radius of the earth
 */
std::pair<P452Parameters, P452Climate>
ToItuR(const PathProfile& profile, const DiffractionParameters& in)
{
    const P452Parameters link{in.frequency, in.txHeight, in.rxHeight, 50, in.polarization};
    P452Climate climate = itur::AnalyseClimate(profile, link);
    climate.earthRadiusKm = in.kFactor * itur::EARTH_RADIUS_KM;
    return {link, climate};
}

/**
 * \param profile a profile from a user
 * \param parameters the link, from the user too
 * \return Ld50 of ITU-R P.452, with the parameters' radius of the earth
 */
double
MedianDeltaBullingtonLoss(const PathProfile& profile, const DiffractionParameters& parameters)
{
    PathProfile spare;
    const PathProfile& points = CheckLink(profile, parameters, spare);
    const auto [link, climate] = ToItuR(profile, parameters);
    const itur::AnalysedPath path = itur::AnalysePath(points, link, climate);
    return itur::DeltaBullingtonLosses(points, path, itur::CLUTTER_FREE_DISTANCE).median;
}

/// \copydoc DiffractionLoss()
double
ApplyMethod(const PathProfile& profile,
            const DiffractionParameters& parameters,
            DiffractionMethod method)
{
    const double wavelength = SPEED_OF_LIGHT / parameters.frequency;
    switch (method)
    {
    case EPSTEIN_PETERSON:
        return EpsteinPetersonLoss(FindEdges(profile, parameters), wavelength);
    case DEYGOUT:
        return DeygoutLoss(FindEdges(profile, parameters), wavelength);
    case DEYGOUT_ITU:
        return DeygoutItuLoss(FindEdges(profile, parameters), wavelength);
    case BULLINGTON:
        return BullingtonLoss(RaiseCheckedSurface(profile, parameters), wavelength);
    case DELTA_BULLINGTON:
        return MedianDeltaBullingtonLoss(profile, parameters);
    }
    Refuse("DiffractionLoss: ", method, " is not a DiffractionMethod");
}

} // namespace

double
detail::FindMissedGroundLoss(const PathProfile& profile,
                             const DiffractionParameters& parameters,
                             double excess)
{
    const auto [link, climate] = ToItuR(profile, parameters);

    // The smooth earth lies at or under the foot of each mast. So the masts' own heights give a
    // bound, which over hills mostly spares the analysis of the path.
    itur::AnalysedPath path{link.frequency / 1e9,
                            link.polarization,
                            link.timePercent,
                            climate,
                            {},
                            {}};
    path.geometry.lengthKm = profile.GetLength() / 1000;
    const double bound =
        itur::MedianSphericalEarthLoss(path, {link.txHeight, link.rxHeight}) - excess;
    if (bound <= MAX_MISSED_GROUND_LOSS)
    {
        return bound;
    }
    path = itur::AnalysePath(profile, link, climate);
    const P452End& tx = path.geometry.tx;
    const P452End& rx = path.geometry.rx;
    return itur::MedianSphericalEarthLoss(
               path,
               {tx.antennaHeight - tx.smoothEarthHeight, rx.antennaHeight - rx.smoothEarthHeight}) -
           excess;
}

std::vector<Edge>
FindEdges(const PathProfile& profile, const DiffractionParameters& parameters)
{
    return FindObstacles(RaiseCheckedSurface(profile, parameters),
                         SPEED_OF_LIGHT / parameters.frequency,
                         parameters.maxEdges);
}

double
DiffractionLoss(const PathProfile& profile,
                const DiffractionParameters& parameters,
                DiffractionMethod method)
{
    return CheckFiniteLoss("DiffractionLoss", ApplyMethod(profile, parameters, method));
}

double
FreeSpaceLoss(const PathProfile& profile, const DiffractionParameters& parameters)
{
    PathProfile spare;
    const std::vector<double>& ground = CheckLink(profile, parameters, spare).ground;
    const double rise =
        (ground.back() + parameters.rxHeight) - (ground.front() + parameters.txHeight);
    const double wavelength = SPEED_OF_LIGHT / parameters.frequency;
    return 20 * std::log10(4 * PI * std::hypot(profile.GetLength(), rise) / wavelength);
}

double
FccLoss(const PathProfile& profile, const DiffractionParameters& parameters)
{
    constexpr double FREE_NU = -0.6 * M_SQRT2;
    constexpr double HANDOVER_NU = 0.25;

    const std::vector<Edge> surface = RaiseCheckedSurface(profile, parameters);
    const double wavelength = SPEED_OF_LIGHT / parameters.frequency;
    const double nu = FindPrincipalEdge(surface, {0, surface.size() - 1}, wavelength).nu;
    if (nu <= 0)
    {
        // One edge's curve, stretched so that it starts where 0.6 of the Fresnel radius is free.
        return KnifeEdgeLoss(nu * CLEAR_NU / FREE_NU);
    }

    // Hills of like height meet the ray together, and Epstein and Peterson give each 6 dB at once.
    // So all but the first enter gradually.
    const double oneEdge = KnifeEdgeLoss(nu);
    const std::vector<Edge> edges = FindObstacles(surface, wavelength, parameters.maxEdges);
    const double allEdges = EpsteinPetersonLoss(edges, wavelength);
    const double held = std::max(0.0, 1 - nu / HANDOVER_NU);
    return CheckFiniteLoss("FccLoss", allEdges + held * (oneEdge - allEdges));
}

} // namespace ns3::pathloss
