// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_SITE_MIXER_H
#define PATHLOSS_SITE_MIXER_H

#include <cstddef>
#include <functional>
#include <vector>

namespace ns3::pathloss::detail
{

/**
 * \ingroup pathloss
 * Turns independent values, one for each site, into correlated ones, by the Cholesky factor of
 * their correlation matrix (IEEE C802.16j-06/045, section 3.2).
 *
 * A matrix that has no factor is repaired: all correlations shrink by the least share that gives
 * it one. Each value keeps its variance.
 */
class SiteMixer
{
  public:
    /// The correlation between two different sites, by their indices.
    using Correlation = std::function<double(std::size_t, std::size_t)>;

    /// Forget all sites.
    void Clear();

    /// \return the number of sites
    std::size_t GetSize() const;

    /**
     * Add sites. Unless the matrix needs a new repair, the values of the earlier ones stay.
     * \param size the number of sites in all
     * \param correlation the matrix
     */
    void Extend(std::size_t size, const Correlation& correlation);

    /// \return what the correlations were multiplied by: 1 unless the matrix was repaired
    double GetRepair() const;

    /**
     * \param site a site's index
     * \param independent a value of variance 1 for each site
     * \return the site's correlated value
     */
    double Mix(std::size_t site, const std::vector<double>& independent) const;

  private:
    /**
     * Compute the factor from one row on.
     * \param first that row
     * \param size the number of rows in all
     * \param correlation the matrix, before m_repair
     * \return whether the factor exists
     */
    bool Factorize(std::size_t first, std::size_t size, const Correlation& correlation);

    std::vector<double> m_factor; ///< The lower triangle, row after row.
    std::size_t m_size{0};        ///< The number of sites.
    double m_repair{1};           ///< What the correlations are multiplied by.
};

} // namespace ns3::pathloss::detail

#endif // PATHLOSS_SITE_MIXER_H
