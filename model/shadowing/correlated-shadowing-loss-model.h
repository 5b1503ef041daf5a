// SPDX-License-Identifier: GPL-2.0-only

#ifndef CORRELATED_SHADOWING_LOSS_MODEL_H
#define CORRELATED_SHADOWING_LOSS_MODEL_H

#include "ns3/pathloss-model-holder.h"
#include "ns3/pathloss-random-field.h"

#include <functional>
#include <memory>
#include <optional>

namespace ns3
{

namespace pathloss::detail
{
class ShadowTracks;

/// The shadowing's sigma, in dB, for a model that reports none.
inline constexpr double FALLBACK_SIGMA = 8;
} // namespace pathloss::detail

/**
 * \ingroup pathloss
 * Log-normal shadowing that is correlated along a terminal's path and between its sites. It wraps
 * any loss model or chain, whose sigma it can follow link by link, or stands alone in a chain.
 *
 * With the default generator, the value is a pure function of the two positions, RngSeed, RngRun
 * and the stream number. GetLoss() is the wrapped chain's loss plus the shadowing.
 */
class CorrelatedShadowingLossModel : public pathloss::detail::ModelHolder
{
  public:
    /// Where sigma comes from while the Sigma attribute is negative.
    enum SigmaRule
    {
        MODEL,            ///< The wrapped model's for the link; 8 dB if it has none.
        OKUMURA_URBAN,    ///< Okumura's for the frequency, in a town.
        OKUMURA_SUBURBAN, ///< Okumura's for the frequency, in the suburbs.
    };

    /// How one terminal's links to two sites correlate.
    enum CrossCorrelation
    {
        ANGLE,    ///< 0.8 - theta/150 up to 60 degrees, and 0.4 beyond.
        CONSTANT, ///< At the SiteCorrelation attribute.
        NONE,     ///< Not at all.
    };

    /// How the values are made.
    enum Generator
    {
        FIELD,       ///< As a function of the two positions.
        TRACK,       ///< By a recursion along each terminal's path.
        INDEPENDENT, ///< Afresh on every call.
    };

    /**
     * The correlation, from -1 to 1, between a terminal's links to two sites. The arguments are the
     * angle between the sites (0 to 180 degrees) and the horizontal distance to each (m).
     */
    using CorrelationFunction = std::function<double(double, double, double)>;

    /** \return the type's TypeId */
    static TypeId GetTypeId();

    CorrelatedShadowingLossModel();
    ~CorrelatedShadowingLossModel() override;

    /** \param function what Track follows in place of the CrossCorrelation attribute, or empty */
    void SetCorrelationFunction(CorrelationFunction function);

    bool IsOrderFree() const override;

  protected:
    void DoDispose() override;
    int64_t DoAssignStreams(int64_t stream) override;
    void Prepare() override;

  private:
    double DoCalcRxPower(double txPowerDbm,
                         Ptr<MobilityModel> a,
                         Ptr<MobilityModel> b) const override;
    void Attenuate(pathloss::detail::Signal& signal,
                   const pathloss::End& from,
                   const pathloss::End& to) const final;
    pathloss::detail::Traits GetTraits() const override;

    /**
     * \param ends a link
     * \return the field's value for it, in sigmas
     */
    double ReadField(const pathloss::detail::Ends& ends) const;

    /**
     * \param from the transmitter
     * \param to the receiver
     * \return the next value of Track or Independent, in sigmas
     */
    double Draw(const pathloss::End& from, const pathloss::End& to) const;

    /** \return the correlation between sites for Track; empty if there is none */
    CorrelationFunction GetTrackLaw() const;

    /**
     * \param median what the wrapped chain says of a link
     * \param ends the link
     * \return its sigma, in dB
     */
    double GetSigma(const pathloss::detail::Signal& median,
                    const pathloss::detail::Ends& ends) const;

    /** \return the sigma of the Okumura rule that is set, in dB */
    double GetOkumuraSigma() const;

    double m_sigma{-1};                         ///< The Sigma attribute, in dB.
    SigmaRule m_sigmaRule{MODEL};               ///< The SigmaRule attribute.
    double m_decorrelationDistance{20};         ///< The DecorrelationDistance attribute, in m.
    CrossCorrelation m_crossCorrelation{ANGLE}; ///< The CrossCorrelation attribute.
    double m_siteCorrelation{0.5};              ///< The SiteCorrelation attribute.
    Generator m_generator{FIELD};               ///< The Generator attribute.
    double m_sigmaDistance{0};                  ///< The SigmaDistance attribute, in m.
    bool m_baseHeightCounts{false};             ///< The BaseHeightCounts attribute.
    CorrelationFunction m_correlationFunction;  ///< The user's own law, if any.

    mutable pathloss::detail::Carrier m_carrier{1}; ///< The frequency of the last Okumura sigma.

    pathloss::detail::RandomField m_field;       ///< The field.
    pathloss::detail::RandomField m_commonField; ///< The part that sites share under CONSTANT.

    mutable pathloss::detail::RandomKey m_key;         ///< What Track and Independent follow from.
    mutable pathloss::detail::RandomSequence m_random; ///< Independent's numbers.
    mutable std::unique_ptr<pathloss::detail::ShadowTracks> m_tracks; ///< Track's state.
};

} // namespace ns3

#endif // CORRELATED_SHADOWING_LOSS_MODEL_H
