// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-random-field.h"

#include "pathloss-lattice-noise.h"
#include "pathloss-math.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss::detail
{

namespace
{

// Users' published results depend on every number in this file.
// utils/check-field-constants.py checks the fitted ones against their laws, to the bounds given.

/// The lattices' tiles, in decorrelation distances: a least-squares fit of the mean of their
/// correlations to 2^-distance, which it meets within 0.008 in the mean over directions.
constexpr std::array<double, LATTICES> EXPONENTIAL_TILES{{0.144,
                                                          0.545,
                                                          0.826,
                                                          1.197,
                                                          1.567,
                                                          1.910,
                                                          2.279,
                                                          2.687, //
                                                          3.103,
                                                          3.520,
                                                          4.019,
                                                          4.678,
                                                          5.398,
                                                          6.003,
                                                          7.017,
                                                          10.39}};

/// The tile with which one lattice correlates at 0.5 over a distance of 1.
constexpr double HALVING_TILE = 2.5;

/// The least tile for a site's position, in m, so that sectors 1 m apart correlate above 0.98.
constexpr double LEAST_SITE_TILE = 18;

/// Directions that step by this angle, in radians, are spread evenly over any run of lattices.
constexpr double GOLDEN_ANGLE = 2.399963229728653;

/// The share of the angle law that is a site's own.
constexpr double OWN_SHARE = 0.2;
/// The lattices that carry it.
constexpr std::array<std::size_t, 3> OWN_LATTICES{2, 7, 13};

/// The harmonics of the bearing that a lattice point may take: least + (random bits & spread).
struct Harmonics
{
    int32_t least;  ///< The first.
    int32_t spread; ///< The mask.
};

/// For two corners of each other lattice. Together they follow the Fourier series of the angle
/// law's triangle, and meet the law within 0.009. The high ones lie on fine lattices, where they
/// draw the shortest spokes round the mast.
constexpr Harmonics TRIANGLE_HARMONICS[LATTICES - OWN_LATTICES.size()][2] = {
    {{0, 63}, {1, 0}},
    {{8, 7}, {0, 0}},
    {{0, 9}, {1, 1}},
    {{2, 3}, {1, 0}},
    {{1, 3}, {0, 1}},
    {{1, 3}, {2, 0}},
    {{1, 3}, {1, 0}},
    {{2, 2}, {0, 0}},
    {{3, 0}, {1, 0}},
    {{3, 0}, {0, 1}},
    {{2, 1}, {1, 1}},
    {{2, 0}, {0, 0}},
    {{2, 0}, {1, 0}},
};

constexpr std::size_t FIRST_END = 0;  ///< Where one end's x, y and z start among the inputs.
constexpr std::size_t SECOND_END = 3; ///< Where the other's do.

/**
 * Make one end's position move a lattice: x and y at right angles, and height along a third line.
 * \param set the lattices
 * \param lattice which of them
 * \param end FIRST_END or SECOND_END
 * \param tile the move that shifts the lattice by one tile
 * \param direction the direction of x on the lattice, in radians
 */
void
PlaceLattice(LatticeSet& set, std::size_t lattice, std::size_t end, double tile, double direction)
{
    const double turns[] = {0, PI / 2, GOLDEN_ANGLE * static_cast<double>(3 * lattice + end)};
    const double length = (1 << TILE_BITS) / tile;
    for (std::size_t i = 0; i < 3; ++i)
    {
        auto& [u, v] = set.step[end + i];
        u[lattice] = static_cast<int32_t>(std::lround(length * std::cos(direction + turns[i])));
        v[lattice] = static_cast<int32_t>(std::lround(length * std::sin(direction + turns[i])));
    }
}

/**
 * \param share a part of the variance
 * \param lattices how many lattices carry it
 * \return the gain of each
 */
int32_t
GetLatticeGain(double share, std::size_t lattices)
{
    const double gain = std::sqrt(share * LATTICES / static_cast<double>(lattices));
    return static_cast<int32_t>(std::lround(gain * (1 << GAIN_BITS)));
}

/**
 * \param bySite lattices that all move with the site
 * \return the same, with only a few moving so and the others turning with the bearing
 */
LatticeSet
ApplyAngleLaw(const LatticeSet& bySite)
{
    LatticeSet set = bySite;
    std::size_t row = 0;
    for (std::size_t lattice = 0; lattice < LATTICES; ++lattice)
    {
        if (std::count(OWN_LATTICES.begin(), OWN_LATTICES.end(), lattice) != 0)
        {
            set.gain[lattice] = GetLatticeGain(OWN_SHARE, OWN_LATTICES.size());
            continue;
        }
        set.gain[lattice] = GetLatticeGain(1 - OWN_SHARE, std::size(TRIANGLE_HARMONICS));
        for (std::size_t input = SECOND_END; input < MAX_INPUTS; ++input)
        {
            set.step[input][0][lattice] = 0;
            set.step[input][1][lattice] = 0;
        }
        // The other two corners keep a harmonic of 0: they are the part common to all sites.
        for (std::size_t i = 0; i < 2; ++i)
        {
            set.harmonic[3 * i][lattice] = TRIANGLE_HARMONICS[row][i].least;
            set.spread[3 * i][lattice] = TRIANGLE_HARMONICS[row][i].spread;
        }
        ++row;
    }
    return set;
}

/**
 * \param metres a coordinate
 * \param scale input steps per metre
 * \return the input, which wraps where the lattices do
 */
inline int64_t
ToInput(double metres, double scale)
{
    const double steps = metres * scale;
    if (std::abs(steps) < 0x1p62)
    {
        return static_cast<int64_t>(steps);
    }
    return std::isfinite(steps) ? static_cast<int64_t>(std::fmod(steps, 0x1p62)) : 0;
}

/**
 * \param z a position's z
 * \return its height above street level
 */
inline double
GetRise(double z)
{
    // The whole ground floor is one height, so that a probe at z = 0 sees what a terminal at any
    // model's usual 1.5 to 3 m sees. The rise has caught up by the handset of the next floor.
    constexpr double FIRST_CEILING = 2 * STREET_LEVEL;
    return std::max(0.0, std::min(z - STREET_LEVEL, 2 * (z - FIRST_CEILING)));
}

/**
 * An arctangent within 0.1 degree that, unlike the C library's, is quick and the same everywhere.
 * \param dx an offset in x
 * \param dy an offset in y
 * \return its direction; 2^32 is a full turn
 */
inline uint32_t
GetBearing(double dx, double dy)
{
    const double x = std::abs(dx);
    const double y = std::abs(dy);
    const double ratio = std::min(x, y) / std::max(x, y);
    const auto r = static_cast<int64_t>(ratio <= 1 ? ratio * 0x1p16 : 0);

    // atan r = r (pi/4 + (1 - r) (0.2447 + 0.0663 r)), in units of 2^-16 turn times r.
    const int64_t correction = ((65536 - r) * (2552 * 65536 + 692 * r)) >> 32;
    auto bearing = static_cast<uint32_t>(r * (8192 + correction));

    // Mirror into the right octant. Branches here would be mispredicted half the time.
    const auto mirror = [&bearing](bool wanted, uint32_t twiceTheAxis) {
        const uint32_t mask = 0U - static_cast<uint32_t>(wanted);
        bearing = (bearing ^ mask) + (twiceTheAxis & mask);
    };
    mirror(y > x, 1U << 30);
    mirror(dx < 0, 1U << 31);
    mirror(dy < 0, 0);
    return bearing;
}

/**
 * \param sum a sum of lattices, over its standard deviation
 * \param kurtosis its excess kurtosis
 * \return the value with Gaussian tails, by the Cornish-Fisher expansion
 */
inline double
RestoreTails(double sum, double kurtosis)
{
    return sum * (1 + kurtosis / 8 - kurtosis / 24 * sum * sum);
}

/// The excess kurtosis of one sum is -1.2 for a uniform value, over 30 of them in effect. A little
/// more makes up for the higher moments at 3 sigma.
constexpr double SUM_KURTOSIS = -0.05;

/**
 * \param set lattices for peers
 * \param offset from one end to the other, in decorrelation distances
 * \return the correlation between the sums for the two orders of the ends
 */
double
GetSwapCorrelation(const LatticeSet& set, const std::array<double, 3>& offset)
{
    double total = 0;
    for (std::size_t lattice = 0; lattice < LATTICES; ++lattice)
    {
        double product = 1;
        for (std::size_t axis = 0; axis < 2 && product > 0; ++axis)
        {
            double shift = 0;
            for (std::size_t i = 0; i < offset.size(); ++i)
            {
                shift += offset[i] * (set.step[FIRST_END + i][axis][lattice] -
                                      set.step[SECOND_END + i][axis][lattice]);
            }
            // The correlation of one lattice along one axis, within 0.012.
            const double x = std::abs(shift) / (1 << TILE_BITS);
            product *= x < 1 ? Square(1 - x) * (1 - x) * (1 + x * (3 + x / 2)) : 0;
        }
        total += product;
    }
    return total / LATTICES;
}

} // namespace

/// Everything that follows from the key and the decorrelation distance.
struct RandomField::Layout
{
    LatticeSet bySite;                ///< For a place, and for independent sites.
    LatticeSet byAngle;               ///< For sites under the angle law.
    LatticeSet byPeer;                ///< For peers.
    double scale;                     ///< Input steps per metre of a terminal.
    double siteScale;                 ///< Input steps per metre of a site.
    bool siteHeightCounts;            ///< Whether a site's height is an input.
    decltype(LatticeKernel::sum) sum; ///< The fastest kernel.

    /**
     * \param set one of the three
     * \param input where to read it
     * \return the sum, over its standard deviation
     */
    double Read(const LatticeSet& set, const LatticeInput& input) const
    {
        return sum(set, input) * (1 / LATTICE_SUM_SIGMA);
    }

    /**
     * \param input the input to fill
     * \param end FIRST_END or SECOND_END
     * \param position a terminal's or a peer's position
     */
    void SetEnd(LatticeInput& input, std::size_t end, const Vector& position) const
    {
        input.coordinate[end] = ToInput(position.x, scale);
        input.coordinate[end + 1] = ToInput(position.y, scale);
        input.coordinate[end + 2] = ToInput(GetRise(position.z), scale);
    }

    /**
     * \param site a site's position
     * \param terminal a terminal's
     * \return the input for their link
     */
    LatticeInput GetInput(const Vector& site, const Vector& terminal) const
    {
        LatticeInput input;
        SetEnd(input, FIRST_END, terminal);
        input.coordinate[SECOND_END] = ToInput(site.x, siteScale);
        input.coordinate[SECOND_END + 1] = ToInput(site.y, siteScale);
        input.coordinate[SECOND_END + 2] =
            siteHeightCounts ? ToInput(GetRise(site.z), siteScale) : 0;
        return input;
    }
};

RandomField::RandomField(Purpose purpose, Texture texture)
    : m_texture(texture),
      m_key(purpose)
{
}

RandomField::~RandomField() = default;

void
RandomField::SetStream(int64_t stream)
{
    m_key.SetStream(stream);
}

void
RandomField::SetDecorrelationDistance(double distance)
{
    if (distance != m_distance)
    {
        m_distance = distance;
        m_layout.reset();
    }
}

void
RandomField::SetSiteHeightCounts(bool counts)
{
    if (counts != m_siteHeightCounts)
    {
        m_siteHeightCounts = counts;
        m_layout.reset();
    }
}

void
RandomField::LayOut() const
{
    auto layout = std::make_unique<Layout>();
    layout->scale = (1 << INPUT_BITS) / m_distance;
    layout->siteScale = (1 << INPUT_BITS) / std::max(HALVING_TILE * m_distance, LEAST_SITE_TILE);
    layout->siteHeightCounts = m_siteHeightCounts;
    layout->sum = GetLatticeKernels().back().sum;

    const auto getTile = [this](std::size_t lattice) {
        return m_texture == Texture::SMOOTH ? HALVING_TILE : EXPONENTIAL_TILES[lattice % LATTICES];
    };
    RandomSequence random(m_key.Get());
    const auto draw = [&random] { return static_cast<int32_t>(random.NextBits()); };
    const double rotation = 2 * PI * random.NextUniform();
    LatticeSet& bySite = layout->bySite;
    for (std::size_t lattice = 0; lattice < LATTICES; ++lattice)
    {
        const double direction = rotation + GOLDEN_ANGLE * static_cast<double>(lattice);
        bySite.origin[0][lattice] = draw();
        bySite.origin[1][lattice] = draw();
        bySite.salt[lattice] = draw();
        bySite.gain[lattice] = GetLatticeGain(1, LATTICES);
        PlaceLattice(bySite, lattice, FIRST_END, getTile(lattice), direction);
    }

    // The second end slides each lattice in another direction, so that no move of one end can
    // undo a move of the other. For peers it also gives each lattice another's tile.
    layout->byPeer = bySite;
    for (std::size_t lattice = 0; lattice < LATTICES; ++lattice)
    {
        const double direction = rotation + GOLDEN_ANGLE * static_cast<double>(2 * lattice + 1);
        PlaceLattice(bySite, lattice, SECOND_END, 1, direction);
        PlaceLattice(layout->byPeer, lattice, SECOND_END, getTile(7 * lattice + 3), direction);
    }
    layout->byAngle = ApplyAngleLaw(bySite);
    m_layout = std::move(layout);
}

inline const RandomField::Layout&
RandomField::GetLayout() const
{
    if (!m_layout || !m_key.IsCurrent())
    {
        LayOut();
    }
    return *m_layout;
}

double
RandomField::AtPlace(const Vector& place) const
{
    return FromSite(Vector(), place);
}

double
RandomField::FromSite(const Vector& site, const Vector& terminal) const
{
    const Layout& layout = GetLayout();
    return RestoreTails(layout.Read(layout.bySite, layout.GetInput(site, terminal)), SUM_KURTOSIS);
}

double
RandomField::FromSiteByAngle(const Vector& site, const Vector& terminal) const
{
    const Layout& layout = GetLayout();
    LatticeInput input = layout.GetInput(site, terminal);
    input.bearing = GetBearing(site.x - terminal.x, site.y - terminal.y);
    return RestoreTails(layout.Read(layout.byAngle, input), SUM_KURTOSIS);
}

double
RandomField::BetweenPeers(const Vector& a, const Vector& b) const
{
    const Layout& layout = GetLayout();
    LatticeInput input;
    layout.SetEnd(input, FIRST_END, a);
    layout.SetEnd(input, SECOND_END, b);
    int32_t sum = layout.sum(layout.byPeer, input);
    std::rotate(input.coordinate.begin(),
                input.coordinate.begin() + SECOND_END,
                input.coordinate.end());
    sum += layout.sum(layout.byPeer, input);

    // The two orders are independent over a long link, and one and the same as its ends meet.
    const double correlation = GetSwapCorrelation(layout.byPeer,
                                                  {(a.x - b.x) / m_distance,
                                                   (a.y - b.y) / m_distance,
                                                   (GetRise(a.z) - GetRise(b.z)) / m_distance});
    return RestoreTails(sum / (LATTICE_SUM_SIGMA * std::sqrt(2 + 2 * correlation)),
                        SUM_KURTOSIS * (1 + correlation) / 2);
}

double
RandomField::ToUniform(double normal)
{
    constexpr double REACH = 6;
    constexpr double STEPS_PER_SIGMA = 64;
    static const auto table = [] {
        std::array<double, static_cast<std::size_t>(2 * REACH * STEPS_PER_SIGMA) + 2> shares{};
        for (std::size_t i = 0; i < shares.size(); ++i)
        {
            const double z = static_cast<double>(i) / STEPS_PER_SIGMA - REACH;
            shares[i] = std::erfc(-z / std::sqrt(2.0)) / 2;
        }
        return shares;
    }();
    const double place = (std::clamp(normal, -REACH, REACH) + REACH) * STEPS_PER_SIGMA;
    const auto i = static_cast<int>(place);
    return table[i] + (place - i) * (table[i + 1] - table[i]);
}

} // namespace ns3::pathloss::detail
