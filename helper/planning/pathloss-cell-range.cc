// SPDX-License-Identifier: GPL-2.0-only

#include "pathloss-cell-range.h"

#include "ns3/correlated-shadowing-loss-model.h"
#include "ns3/pathloss-attributes.h"
#include "ns3/pathloss-error.h"
#include "ns3/pathloss-math.h"
#include "ns3/pathloss-shadowing-statistics.h"

#include <algorithm>
#include <cmath>

namespace ns3::pathloss
{

using namespace detail;

namespace
{

constexpr double SMALLEST_CELL = 0.1;   //!< Where the search starts (m)
constexpr double LARGEST_CELL = 1e6;    //!< Where it gives up (m)
constexpr double RINGS_PER_DECADE = 50; //!< How finely it steps outwards
constexpr int DIRECTIONS = 2000;        //!< How many links of a ring are tried, if they differ

/// A cell's coverage at one radius.
struct Ring
{
    double radius; //!< In metres
    double edge;   //!< The covered share of the circle
    double area;   //!< The covered share of the disc
};

/// The coverage around one base.
class CellSurvey
{
  public:
    /**
     * \param probe the model
     * \param budget the greatest loss at which a link works (dB)
     * \param sigma the shadowing's standard deviation, if not the model's (dB)
     */
    CellSurvey(ModelProbe& probe, double budget, std::optional<double> sigma)
        : m_probe(probe),
          m_budget(budget),
          m_sigma(sigma),
          m_directions(probe.VariesAtOneDistance() ? DIRECTIONS : 1)
    {
    }

    /**
     * \param radius in metres
     * \return the covered share of that circle
     */
    double GetEdgeCoverage(double radius)
    {
        double sum = 0;
        for (const auto& link : SampleCircle(radius))
        {
            const double margin = m_budget - link.loss;
            const double sigma = GetSigma(link);
            sum += sigma > 0 ? EdgeCoverage(std::clamp(margin, -1e3, 1e3), sigma) : margin >= 0;
        }
        return sum / m_directions;
    }

    /**
     * \param inner a ring
     * \param radius a slightly greater radius (m)
     * \return the ring there, by Simpson's rule over the area between the two
     */
    Ring Widen(const Ring& inner, double radius)
    {
        const double within = std::pow(inner.radius / radius, 2);
        const double halfway = radius * std::sqrt((1 + within) / 2);
        const double edge = GetEdgeCoverage(radius);
        if (m_directions == 1 && std::abs(edge - inner.edge) > 0.05 && within < 1 - 1e-9)
        {
            // The rule does not hold across a jump, so close in on it.
            return Widen(Widen(inner, halfway), radius);
        }
        const double between = (inner.edge + 4 * GetEdgeCoverage(halfway) + edge) / 6;
        return {radius, edge, within * inner.area + (1 - within) * between};
    }

    /**
     * \param inner a ring whose coverage is enough
     * \param outer a slightly greater radius where it is not (m)
     * \param measure which coverage counts
     * \param coverage how much is enough
     * \return the limit between the two
     */
    CellRange::Limit Narrow(Ring inner, double outer, double Ring::*measure, double coverage)
    {
        // A mean over draws is too rough to be worth many digits.
        const double tolerance = m_directions == 1 ? 1e-10 : 1e-4;
        while (outer > inner.radius * (1 + tolerance))
        {
            const Ring middle = Widen(inner, (inner.radius + outer) / 2);
            if (middle.*measure >= coverage)
            {
                inner = middle;
            }
            else
            {
                outer = middle.radius;
            }
        }
        auto links = SampleCircle(inner.radius);
        const auto median = links.begin() + m_directions / 2;
        std::nth_element(links.begin(), median, links.end(), [](const auto& a, const auto& b) {
            return a.loss < b.loss;
        });
        return {inner.radius, m_budget - median->loss, GetSigma(*median), median->inRange};
    }

  private:
    /**
     * \param radius in metres
     * \return a link of that length in each direction
     */
    std::vector<ModelProbe::Sample> SampleCircle(double radius)
    {
        std::vector<ModelProbe::Sample> links;
        links.reserve(m_directions);
        for (int i = 0; i < m_directions; ++i)
        {
            links.push_back(m_probe.GetSample(radius, 2 * PI * i / m_directions));
        }
        return links;
    }

    /**
     * \param link a link
     * \return the sigma that holds for it (dB)
     */
    double GetSigma(const ModelProbe::Sample& link) const
    {
        return m_sigma.value_or(link.sigma.value_or(FALLBACK_SIGMA));
    }

    ModelProbe& m_probe;           //!< The model
    double m_budget;               //!< The greatest loss at which a link works (dB)
    std::optional<double> m_sigma; //!< The sigma that was asked for (dB)
    int m_directions;              //!< The links on a circle
};

} // namespace

CellRange
FindCellRange(ModelProbe& probe, double budget, double coverage, std::optional<double> sigma)
{
    CheckLimits("the link budget", budget, Unit::DECIBEL, {0, 500});
    CheckLimits("the shadowing's sigma", sigma.value_or(0), Unit::DECIBEL, {0, 100});
    if (!(coverage > 0 && coverage < 1))
    {
        Refuse("a coverage of ", coverage, " has no radius; give a share above 0 and below 1");
    }

    // The search passes through distances that the answer does not depend on.
    const ModelProbe::Quiet quiet(probe);
    CellSurvey survey(probe, budget, sigma);
    const double innermost = survey.GetEdgeCoverage(SMALLEST_CELL);
    if (innermost < coverage)
    {
        Refuse(probe.GetName(),
               " leaves no cell for a budget of ",
               budget,
               " dB, not even beside the base; the budget is the greatest loss that a link bears, "
               "such as 140");
    }

    std::optional<CellRange::Limit> edge;
    for (Ring ring{SMALLEST_CELL, innermost, innermost}; ring.radius < LARGEST_CELL;)
    {
        const Ring next = survey.Widen(ring, ring.radius * std::pow(10, 1 / RINGS_PER_DECADE));
        if (!edge && std::min(next.edge, next.area) < coverage)
        {
            edge = survey.Narrow(ring, next.radius, &Ring::edge, coverage);
        }
        if (next.area < coverage)
        {
            return {*edge, survey.Narrow(ring, next.radius, &Ring::area, coverage)};
        }
        ring = next;
    }
    Refuse(probe.GetName(),
           " still covers the cell at ",
           FormatQuantity(LARGEST_CELL, Unit::METRE),
           " with a budget of ",
           budget,
           " dB; check the budget, or choose a model for such distances");
}

} // namespace ns3::pathloss
