// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_RANDOM_FIELD_H
#define PATHLOSS_RANDOM_FIELD_H

#include "pathloss-random-key.h"

#include "ns3/vector.h"

#include <cstdint>
#include <memory>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * A Gaussian value with mean 0 and variance 1 for every place and every link: a pure function of
 * the positions, the RandomKey and the decorrelation distance, at which the correlation is 0.5.
 *
 * Height counts as distance does, but all heights up to 3 m are one, and a site's is ignored
 * unless SetSiteHeightCounts().
 * Positions must not be NaN. One object serves one thread at a time.
 */
class RandomField
{
  public:
    /// How the correlation falls with distance.
    enum class Texture : uint8_t
    {
        EXPONENTIAL, ///< By half with each decorrelation distance.
        SMOOTH,      ///< As a bell: 0.998 at a twentieth of that distance, and 0 from three.
    };

    /**
     * \param purpose what the values are for
     * \param texture how the correlation falls with distance
     */
    explicit RandomField(Purpose purpose, Texture texture = Texture::EXPONENTIAL);
    ~RandomField();

    RandomField(const RandomField&) = delete;
    RandomField& operator=(const RandomField&) = delete;

    /// \param stream the stream number
    void SetStream(int64_t stream);

    /// \param distance the decorrelation distance, in m; above 0, and 20 until this is called
    void SetDecorrelationDistance(double distance);

    /// \param counts whether a site's height counts as its x and y do
    void SetSiteHeightCounts(bool counts);

    /**
     * \param place a position
     * \return the value there
     */
    double AtPlace(const Vector& place) const;

    /**
     * \param site the base's position
     * \param terminal the terminal's position
     * \return the link's value; those of sites well apart are independent
     */
    double FromSite(const Vector& site, const Vector& terminal) const;

    /**
     * \param site the base's position
     * \param terminal the terminal's position
     * \return the link's value; those of sites well apart correlate at 0.8 - theta/150 up to an
     *         angle of 60 degrees between them, and at 0.4 beyond
     */
    double FromSiteByAngle(const Vector& site, const Vector& terminal) const;

    /**
     * \param a one end's position
     * \param b the other's
     * \return the link's value, the same in either order; a move of either end decorrelates it
     */
    double BetweenPeers(const Vector& a, const Vector& b) const;

    /**
     * \param normal a value of the field
     * \return the share of values below it, to 1e-5: uniform between 0 and 1, and never either
     */
    static double ToUniform(double normal);

  private:
    struct Layout;

    /// Lay the lattices out for the present key and distance.
    void LayOut() const;

    /// \return the lattices, laid out afresh if the key or the distance has changed
    const Layout& GetLayout() const;

    Texture m_texture;                        ///< How the correlation falls with distance.
    double m_distance{20};                    ///< The decorrelation distance, in m.
    bool m_siteHeightCounts{false};           ///< Whether a site's height counts.
    mutable RandomKey m_key;                  ///< What the values follow from.
    mutable std::unique_ptr<Layout> m_layout; ///< The lattices, once they are needed.
};

/// The height of a handset in the street, in m, which stands for any lower one.
constexpr double STREET_LEVEL = 1.5;

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_RANDOM_FIELD_H
