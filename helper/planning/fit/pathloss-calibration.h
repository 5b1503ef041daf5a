// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_CALIBRATION_H
#define PATHLOSS_CALIBRATION_H

#include "ns3/pathloss-drive-test.h"
#include "ns3/pathloss-model-probe.h"
#include "ns3/pathloss-plot.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * What a drive test says of the path loss. Losses and errors are in dB, distances in metres.
 */
struct Calibration
{
    /// How well one model, as published, matches the samples.
    struct Rank
    {
        std::string model;           //!< Its short name, with any attributes that it was given
        double bias;                 //!< The mean of model less measured
        double rmse;                 //!< The root of the mean square of the same
        std::optional<bool> inRange; //!< Whether it is valid at the frequency and heights, if known
        bool isSuited{true};         //!< Whether it is known to be made for this kind of link
    };

    /// The attributes of a TunedPropagationLossModel, and its error.
    struct Tuning
    {
        std::string model;                 //!< The model that is corrected
        LinkSetting setting;               //!< The frequency and heights that it was fitted at
        double offset;                     //!< Added at 1 km
        double slope;                      //!< Added for each tenfold distance
        double sigma;                      //!< Of the samples about the tuned model
        std::optional<double> heldOutRmse; //!< On stretches of road left out of the fit
    };

    LinkSetting setting;   //!< The frequency and heights that were given
    double minDistance{0}; //!< The shortest distance measured, rounded down
    double maxDistance{0}; //!< The longest, rounded up

    /// \name The plain fit: loss = lossAt1Km + 10 exponent log(d / 1 km)
    /// \{
    std::optional<double> lossAt1Km;   //!< Unknown if the test is not absolute
    double exponent{0};                //!< 2 in free space
    double sigma{0};                   //!< Of the samples about the line
    std::optional<double> heldOutRmse; //!< On stretches of road left out of the fit
    /// \}

    std::optional<double> decorrelationDistance; //!< Where the shadowing's correlation has halved
    std::optional<double> correlatedShare;       //!< The share of the variance that is correlated

    std::vector<Rank> ranking;    //!< Best first; empty without a frequency and absolute losses
    std::optional<Tuning> tuning; //!< Of the best suited model whose tuned loss rises with distance
    bool preferLine{false};       //!< Whether the plain line beats the tuning on held-out road
};

/**
 * \ingroup pathloss
 * Fit a line to a drive test, rank the models, tune the best and measure the shadowing. Time grows
 * in step with the samples. Ranking ns-3's 3GPP models adds nodes to the NodeList.
 * \param test the samples
 * \param setting the test's frequency, without which no model is ranked, and its heights
 * \param models the models to rank, such as "Hata[Environment=Open]"; by default every law of
 *        distance in each of its environments, those that suit the link first
 * \return the results
 * \throws Error if the samples do not settle a line, or one of the given models cannot run
 */
Calibration Calibrate(const DriveTest& test,
                      const LinkSetting& setting = {},
                      const std::vector<std::string>& models = {});

/**
 * \ingroup pathloss
 * \param calibration from Calibrate()
 * \return the tuned model, or else the plain line, as ParseModel() and `--model` take it; empty if
 *         the test was not absolute, or its loss does not rise with distance
 */
std::string GetModelString(const Calibration& calibration);

/**
 * \ingroup pathloss
 * \param calibration from Calibrate()
 * \return as GetModelString(), but always the plain line
 */
std::string GetLineString(const Calibration& calibration);

/**
 * \ingroup pathloss
 * \param test the samples
 * \param calibration what Calibrate() made of them
 * \return the samples with their medians, the line with its sigma, the tuned model, the three best
 *         and the residuals by bearing, ready for SavePlot()
 */
Plot MakePlot(const DriveTest& test, const Calibration& calibration);

namespace detail
{

/// Under this, an exponent is more likely to come from the measurement than from the path.
inline constexpr double LOWEST_USUAL_EXPONENT = 1.75;

/**
 * \param calibration from Calibrate()
 * \return C++ statements that set up a PathLossHelper with that same model; empty if there is none
 */
std::string GetScriptLines(const Calibration& calibration);

} // namespace detail
} // namespace ns3::pathloss

#endif // PATHLOSS_CALIBRATION_H
