// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-site-mixer.h"

#include <cmath>
#include <numeric>

namespace ns3::pathloss::detail
{

namespace
{

/**
 * \param row a row of a triangle
 * \return the number of entries before it
 */
constexpr std::size_t
GetRowStart(std::size_t row)
{
    return row * (row + 1) / 2;
}

} // namespace

void
SiteMixer::Clear()
{
    m_size = 0;
    m_repair = 1;
}

std::size_t
SiteMixer::GetSize() const
{
    return m_size;
}

double
SiteMixer::GetRepair() const
{
    return m_repair;
}

bool
SiteMixer::Factorize(std::size_t first, std::size_t size, const Correlation& correlation)
{
    // Boost's factorizations neither grow by a row nor take a singular matrix, which sites that
    // correlate at 1 give.
    constexpr double ROUNDING = 1e-9;
    m_factor.resize(GetRowStart(size));
    for (std::size_t i = first; i < size; ++i)
    {
        double* row = &m_factor[GetRowStart(i)];
        for (std::size_t j = 0; j < i; ++j)
        {
            const double* earlier = &m_factor[GetRowStart(j)];
            const double rest =
                m_repair * correlation(j, i) - std::inner_product(row, row + j, earlier, 0.0);
            if (earlier[j] == 0 && std::abs(rest) > std::sqrt(ROUNDING))
            {
                return false;
            }
            row[j] = earlier[j] == 0 ? 0 : rest / earlier[j];
        }
        const double own = 1 - std::inner_product(row, row + i, row, 0.0);
        if (own < -ROUNDING)
        {
            return false;
        }
        row[i] = own > ROUNDING ? std::sqrt(own) : 0;
    }
    return true;
}

void
SiteMixer::Extend(std::size_t size, const Correlation& correlation)
{
    // Should the user's function throw, no half-made factor is left.
    const std::size_t first = m_size;
    m_size = 0;
    if (!Factorize(first, size, correlation))
    {
        double good = 0;
        double bad = 1;
        while (bad - good > 1e-3)
        {
            m_repair = (good + bad) / 2;
            (Factorize(0, size, correlation) ? good : bad) = m_repair;
        }
        m_repair = good;
        Factorize(0, size, correlation);
    }
    m_size = size;
}

double
SiteMixer::Mix(std::size_t site, const std::vector<double>& independent) const
{
    const double* row = &m_factor[GetRowStart(site)];
    return std::inner_product(row, row + site + 1, independent.begin(), 0.0);
}

} // namespace ns3::pathloss::detail
