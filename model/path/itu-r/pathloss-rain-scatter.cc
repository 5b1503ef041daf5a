// SPDX-License-Identifier: GPL-2.0-only

// Lengths are in km and angles in radians. The origin is at sea level under the transmitter, x
// points at the receiver, and z is up. A number in brackets is an equation of the draft of
// P.452-18.

#include "pathloss-rain-scatter.h"

#include "pathloss-itu-r-steps.h"
#include "pathloss-p452-gases.h"
#include "pathloss-rain-drops.h"

#include "ns3/pathloss-math.h"

#include <algorithm>
#include <boost/qvm/vec.hpp>
#include <boost/qvm/vec_operations.hpp>
#include <cmath>

namespace ns3::pathloss
{

namespace detail::scatter
{

namespace
{

/// A place or a direction.
using Vec = boost::qvm::vec<double, 3>;

constexpr double EDGE_RATE = 0.4; //!< The rain rate at which the cell ends (mm/h)
constexpr double ICE_DEPTH = 5;   //!< How far above the rain the ice counts (km): to -32 dB
constexpr double BEAM_REACH = 2;  //!< How many beamwidths from its axis a beam counts: to -48 dB
constexpr int STEPS = 24;         //!< Of each of the three integrals

/// The values of a variable from one to another.
struct Span
{
    double from; //!< The least
    double to;   //!< The greatest

    /// \return whether it holds nothing
    bool IsEmpty() const
    {
        return !(from < to);
    }

    /**
     * \param other another span
     * \return what both hold
     */
    Span Within(const Span& other) const
    {
        return {std::max(from, other.from), std::min(to, other.to)};
    }
};

/**
 * \param centre an angle
 * \param reach how far to go each way, at most pi
 * \param near another angle
 * \return that span, by whole turns as near as it can be to the other angle
 */
Span
Around(double centre, double reach, double near = 0)
{
    const double turned = near + std::remainder(centre - near, 2 * PI);
    return {turned - reach, turned + reach};
}

/**
 * \param span the limits
 * \param function a function
 * \return its integral by the midpoint rule, which converges fastest on a bell curve
 */
template <typename Function>
double
Integrate(const Span& span, Function function)
{
    if (span.IsEmpty())
    {
        return 0;
    }
    const double step = (span.to - span.from) / STEPS;
    double sum = 0;
    for (int i = 0; i < STEPS; ++i)
    {
        sum += function(span.from + (i + 0.5) * step);
    }
    return sum * step;
}

/// A station and its beam.
struct Station
{
    Vec position;     //!< Of its antenna
    Vec up;           //!< Its own vertical
    Vec axis;         //!< V1 or V2
    double beamwidth; //!< Between the half-power points
    bool horizontal;  //!< Whether its polarisation is

    /**
     * \param ray a direction from the station
     * \return its gain that way, over that on its axis
     */
    double GetGain(const Vec& ray) const
    {
        const double angle = std::acos(std::clamp(dot(ray, axis), -1.0, 1.0));
        return std::exp(-4 * M_LN2 * Square(angle / beamwidth));
    }

    /**
     * \param place a place
     * \return whether it lies within the beam's reach
     */
    bool Reaches(const Vec& place) const
    {
        return dot(place - position, axis) >
               mag(place - position) * std::cos(BEAM_REACH * beamwidth);
    }

    /**
     * \param ray a direction from the station
     * \return the direction of its electric field on that ray
     */
    Vec GetField(const Vec& ray) const
    {
        const Vec level = cross(up, ray);
        const Vec field = horizontal ? level : cross(level, ray);
        return field / std::max(mag(field), 1e-12);
    }

    /**
     * \param first a direction
     * \param second another, at a right angle to it
     * \return the angles from the first towards the second that lie within the beam
     */
    Span Cut(const Vec& first, const Vec& second) const
    {
        const double along = dot(axis, first);
        const double across = dot(axis, second);
        const double cosine = std::cos(BEAM_REACH * beamwidth) / std::hypot(along, across);
        return Around(std::atan2(across, along), std::acos(std::min(cosine, 1.0)));
    }
};

/**
 * \param beam its beam
 * \param position its place
 * \param facing the level direction towards the other station
 * \param up its vertical
 * \return the station
 */
Station
MakeStation(const ScatterBeam& beam, const Vec& position, const Vec& facing, const Vec& up)
{
    const double elevation = beam.elevation * RADIANS_PER_DEGREE;
    const double azimuth = beam.azimuth * RADIANS_PER_DEGREE;
    const Vec level = facing * std::cos(azimuth) + cross(up, facing) * std::sin(azimuth);
    return {position,
            up,
            level * std::cos(elevation) + up * std::sin(elevation),
            beam.beamwidth * RADIANS_PER_DEGREE,
            beam.polarization == POLARIZATION_HORIZONTAL};
}

/// The rain cell: an upright cylinder, whose rain is heaviest on its axis.
class Cell
{
  public:
    /**
     * \param in the rain
     * \param centre a place on its axis
     * \param earthRadius ae
     */
    Cell(const RainScatterParameters& in, const Vec& centre, double earthRadius)
        : m_drops(in.frequency / 1e9, in.temperature),
          m_centre(centre),
          m_earthRadius(earthRadius),
          m_logPeak(std::log(in.rainRate)),
          m_radius(10 - 1.5 * std::log10(in.rainRate)),
          m_decay(std::log(in.rainRate / EDGE_RATE) / m_radius), // (89)
          m_rainHeight(in.rainHeight / 1000),
          m_altitudes{in.groundAltitude / 1000,
                      std::max(m_rainHeight, GetAltitude(centre)) + ICE_DEPTH}
    {
    }

    /**
     * \param origin a place
     * \param near an azimuth
     * \return the azimuths from there that meet the cell, as near as they can be to that one
     */
    Span GetAzimuths(const Vec& origin, double near) const
    {
        const Vec way = m_centre - origin;
        const double distance = std::hypot(way.a[0], way.a[1]);
        return distance <= m_radius
                   ? Around(near, PI, near)
                   : Around(std::atan2(way.a[1], way.a[0]), std::asin(m_radius / distance), near);
    }

    /**
     * \param origin a place
     * \param level a level direction that meets the cell
     * \return the elevations above it that meet the cell
     */
    Span GetElevations(const Vec& origin, const Vec& level) const
    {
        const Span chord = GetChord(origin, level);
        const auto see = [&](double altitude, double reach) {
            return std::atan2(altitude - GetAltitude(origin + level * reach), reach);
        };
        return {std::min(see(m_altitudes.from, chord.from), see(m_altitudes.from, chord.to)),
                std::max(see(m_altitudes.to, chord.from), see(m_altitudes.to, chord.to))};
    }

    /**
     * \param origin a place
     * \param ray a direction from it
     * \return the distances along it that lie in the cell
     */
    Span GetInside(const Vec& origin, const Vec& ray) const
    {
        return KeepAltitudes(origin, ray, GetChord(origin, ray), m_altitudes);
    }

    /**
     * \param place a place in the cell
     * \param cosine that of the scattering angle
     * \return eta zeta: the cross-section for each unit of volume (1/m)
     */
    double GetCrossSection(const Vec& place, double cosine) const
    {
        const double aboveRain = std::max(GetAltitude(place) - m_rainHeight, 0.0);
        return m_drops.GetCrossSection(GetLogRate(place), cosine) *
               std::exp(-0.65 * M_LN10 * aboveRain);
    }

    /**
     * \param origin a station
     * \param ray a direction from it
     * \param length how far to go
     * \return the attenuation by the rain on the way (dB)
     */
    double GetAttenuation(const Vec& origin, const Vec& ray, double length) const
    {
        const Span chord = GetChord(origin, ray).Within({0, length});
        const Span wet = KeepAltitudes(origin, ray, chord, {-m_earthRadius, m_rainHeight});

        // Gauss and Legendre's rule of four points, on each side of the peak near the axis.
        const double peak = GetNearest(origin, ray);
        double sum = 0;
        for (const Span& side : {wet.Within({0, peak}), wet.Within({peak, length})})
        {
            if (side.IsEmpty())
            {
                continue;
            }
            const double half = (side.to - side.from) / 2;
            for (const auto& [node, weight] : {std::pair{-0.8611363116, 0.3478548451},
                                               {-0.3399810436, 0.6521451549},
                                               {0.3399810436, 0.6521451549},
                                               {0.8611363116, 0.3478548451}})
            {
                const Vec place = origin + ray * (side.from + half * (1 + node));
                sum += half * weight * m_drops.GetAttenuation(GetLogRate(place));
            }
        }
        return sum;
    }

  private:
    /// \return the product of two vectors as seen from above
    static double DotFromAbove(const Vec& u, const Vec& v)
    {
        return u.a[0] * v.a[0] + u.a[1] * v.a[1];
    }

    /// \return the square of a ray's length as seen from above, which is never quite 0
    static double GetRunSquared(const Vec& ray)
    {
        return std::max(DotFromAbove(ray, ray), 1e-18);
    }

    /// \return a place's height above sea level
    double GetAltitude(const Vec& place) const
    {
        return place.a[2] + DotFromAbove(place, place) / (2 * m_earthRadius);
    }

    /// \return the natural logarithm of the rain rate at a place, equation 88
    double GetLogRate(const Vec& place) const
    {
        return m_logPeak - m_decay * std::sqrt(DotFromAbove(place - m_centre, place - m_centre));
    }

    /// \return how far along a ray it is nearest to the cell's axis
    double GetNearest(const Vec& origin, const Vec& ray) const
    {
        return DotFromAbove(m_centre - origin, ray) / GetRunSquared(ray);
    }

    /// \return the distances along a ray that lie within the cell's radius
    Span GetChord(const Vec& origin, const Vec& ray) const
    {
        const double nearest = GetNearest(origin, ray);
        const Vec miss = origin + ray * nearest - m_centre;
        const double room = std::max(Square(m_radius) - DotFromAbove(miss, miss), 0.0);
        const double half = std::sqrt(room / GetRunSquared(ray));
        return {std::max(nearest - half, 0.0), nearest + half};
    }

    /// \return the part of a chord that lies between two altitudes. The earth's bulge under a chord
    ///         is at most 7 m, and is left out.
    Span KeepAltitudes(const Vec& origin, const Vec& ray, const Span& chord, Span altitudes) const
    {
        if (chord.IsEmpty())
        {
            return chord;
        }
        const double start = GetAltitude(origin + ray * chord.from);
        const double climb = GetAltitude(origin + ray * chord.to) - start;
        const double run = (chord.to - chord.from) / (climb == 0 ? 1e-18 : climb);
        const double low = chord.from + (altitudes.from - start) * run;
        const double high = chord.from + (altitudes.to - start) * run;
        return chord.Within({std::min(low, high), std::max(low, high)});
    }

    p452::RainDrops m_drops; //!< How its rain absorbs and scatters
    Vec m_centre;            //!< A place on its axis
    double m_earthRadius;    //!< ae
    double m_logPeak;        //!< ln Rm
    double m_radius;         //!< Where the rate has fallen to EDGE_RATE
    double m_decay;          //!< 1 / rho0
    double m_rainHeight;     //!< hR
    Span m_altitudes;        //!< Of its floor and its top
};

/**
 * Integrate equation 74 along one ray. The variable is the angle t at which the other station sees
 * the place: dr / r2^2 = dt / b, where b is that station's distance from the ray's line.
 * \param own the ray's station
 * \param ray its direction
 * \param other the other station
 * \param cell the rain
 * \param gases their attenuation (dB/km)
 * \return the ray's part of C for each unit of solid angle, over the gains on the axes
 */
double
IntegrateRay(const Station& own,
             const Vec& ray,
             const Station& other,
             const Cell& cell,
             double gases)
{
    const double abreast = dot(other.position - own.position, ray);
    const Vec offset = own.position + ray * abreast - other.position;
    const double b = std::max(mag(offset), 1e-12);
    const Vec normal = offset / b;
    const Span inside = cell.GetInside(own.position, ray);
    const Span seen{std::atan2(inside.from - abreast, b), std::atan2(inside.to - abreast, b)};

    const Vec field = own.GetField(ray);
    const double sum = Integrate(seen.Within(other.Cut(normal, ray)), [&](double t) {
        const double sine = std::sin(t);
        const double cosine = std::cos(t);
        const Vec otherRay = normal * cosine + ray * sine;
        const double otherLength = b / cosine;
        const double length = abreast + otherLength * sine;
        const double k = gases * (length + otherLength) +
                         cell.GetAttenuation(own.position, ray, length) +
                         cell.GetAttenuation(other.position, otherRay, otherLength);
        return other.GetGain(otherRay) * Square(dot(field, other.GetField(otherRay))) *
               cell.GetCrossSection(own.position + ray * length, -sine) *
               std::exp(-0.1 * M_LN10 * k);
    });
    return own.GetGain(ray) * sum / b;
}

/**
 * Integrate equation 74 over the rays of one beam, since dV / r1^2 is dr times a solid angle.
 * \param own the station whose beam is the thinner in the cell
 * \param other the other station
 * \param cell the rain
 * \param gases their attenuation (dB/km)
 * \return C, over the gains on the axes
 */
double
IntegrateBeam(const Station& own, const Station& other, const Cell& cell, double gases)
{
    const Vec up{{0, 0, 1}};
    const double aim = std::atan2(own.axis.a[1], own.axis.a[0]);
    const double run = std::hypot(own.axis.a[0], own.axis.a[1]);
    const double spread = std::sin(BEAM_REACH * own.beamwidth);
    const Span azimuths = Around(aim, spread < run ? std::asin(spread / run) : PI, aim);
    return Integrate(azimuths.Within(cell.GetAzimuths(own.position, aim)), [&](double azimuth) {
        const Vec level{{std::cos(azimuth), std::sin(azimuth), 0}};
        const Span elevations = own.Cut(level, up).Within(cell.GetElevations(own.position, level));
        return Integrate(elevations, [&](double elevation) {
            const Vec ray = level * std::cos(elevation) + up * std::sin(elevation);
            return std::cos(elevation) * IntegrateRay(own, ray, other, cell, gases);
        });
    });
}

/** \param in parameters to refuse if the method is not defined for them */
void
CheckParameters(const RainScatterParameters& in)
{
    const ParameterCheck check{"RainScatterParameters"};
    check("frequency", in.frequency, Unit::HERTZ, RAIN_SCATTER_FREQUENCIES);
    check("distance", in.distance, Unit::METRE, LENGTH_LIMITS);
    check("txAltitude", in.txAltitude, Unit::METRE, {-1e8, 1e8});
    check("rxAltitude", in.rxAltitude, Unit::METRE, {-1e8, 1e8});
    check("groundAltitude", in.groundAltitude, Unit::METRE, {-1e8, 1e8});
    check("rainRate", in.rainRate, Unit::NONE, CELL_RATE_LIMITS);
    check("rainHeight", in.rainHeight, Unit::METRE, RAIN_HEIGHT_LIMITS);
    check("temperature", in.temperature, Unit::NONE, RAIN_TEMPERATURE_LIMITS);
    check("deltaN", in.deltaN, Unit::NONE, DELTA_N_LIMITS);
    check("gasAttenuation", in.gasAttenuation.value_or(0), Unit::NONE, {0, 100});
    for (const auto& [beam, checkBeam] :
         {std::pair{in.txBeam, ParameterCheck{"RainScatterParameters::txBeam"}},
          {in.rxBeam, ParameterCheck{"RainScatterParameters::rxBeam"}}})
    {
        checkBeam("elevation", beam.elevation, Unit::DEGREE, BEAM_ELEVATION_LIMITS);
        checkBeam("azimuth", beam.azimuth, Unit::DEGREE, BEAM_AZIMUTH_LIMITS);
        checkBeam("gain", beam.gain, Unit::DECIBEL, ANTENNA_GAIN_LIMITS);
        checkBeam("beamwidth", beam.beamwidth, Unit::DEGREE, MAIN_LOBE_LIMITS);
    }
}

/**
 * \param in the link
 * \return the attenuation by the gases (dB/km)
 */
double
GetGases(const RainScatterParameters& in)
{
    P452Parameters air{in.frequency};
    air.temperature = in.temperature;
    return in.gasAttenuation ? *in.gasAttenuation : p452::SumGasLines(air, 7.5);
}

} // namespace
} // namespace detail::scatter

double
RainScatterLoss(const RainScatterParameters& parameters)
{
    using namespace detail;
    using namespace detail::scatter;
    CheckParameters(parameters);

    const double ae = itur::GetEarthRadiusKm(parameters.deltaN);
    const double d = parameters.distance / 1000;
    const double delta = d / ae;
    const Station tx = MakeStation(parameters.txBeam,
                                   {{0, 0, parameters.txAltitude / 1000}},
                                   {{1, 0, 0}},
                                   {{0, 0, 1}});
    const Station rx = MakeStation(parameters.rxBeam,
                                   {{d, 0, parameters.rxAltitude / 1000 - d * delta / 2}},
                                   {{-std::cos(delta), 0, std::sin(delta)}},
                                   {{std::sin(delta), 0, std::cos(delta)}});

    // The axes pass each other r1 and r2 from their stations, rs apart (76 to 81).
    const Vec baseline = rx.position - tx.position;
    const Vec normal = cross(tx.axis, rx.axis);
    const double sine = mag(normal);
    if (sine < 0.001)
    {
        return INFINITY;
    }
    double r1 = dot(cross(baseline, rx.axis), normal) / Square(sine);
    double r2 = dot(cross(baseline, tx.axis), normal) / Square(sine);
    const double rs = std::abs(dot(baseline, normal)) / sine;

    // Axes that cross behind a station are nearest at that station, which the other beam may reach.
    // Elsewhere one squint past its beamwidth is no miss: a thin beam may lie within a thick one.
    if (r1 > 0 && r2 <= 0 && tx.Reaches(rx.position))
    {
        r1 = dot(baseline, tx.axis);
        r2 = 0;
    }
    else if (r2 > 0 && r1 <= 0 && rx.Reaches(tx.position))
    {
        r1 = 0;
        r2 = -dot(baseline, rx.axis);
    }
    else if (r1 <= 0 || r2 <= 0 ||
             (std::atan(rs / r1) > tx.beamwidth && std::atan(rs / r2) > rx.beamwidth))
    {
        return INFINITY;
    }

    const Cell cell(parameters, tx.position + tx.axis * r1, ae);
    const double gases = GetGases(parameters);
    const double c = r1 * tx.beamwidth < r2 * rx.beamwidth ? IntegrateBeam(tx, rx, cell, gases)
                                                           : IntegrateBeam(rx, tx, cell, gases);
    return 73.4399 + 20 * std::log10(parameters.frequency / 1e9) - 10 * std::log10(c) -
           parameters.txBeam.gain - parameters.rxBeam.gain; // (73)
}

} // namespace ns3::pathloss
