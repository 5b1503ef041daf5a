// SPDX-License-Identifier: GPL-2.0-only

#ifndef PATHLOSS_CATALOGUE_H
#define PATHLOSS_CATALOGUE_H

#include "pathloss-model-probe.h"

#include "ns3/pathloss-ranges.h"

namespace ns3::pathloss
{

/**
 * \ingroup pathloss
 * What is known of a loss model.
 */
struct ModelInfo
{
    /// Whose a model is, and what it gives.
    enum class Kind
    {
        MEDIAN,   //!< One of ours that gives the median path loss
        ADDITION, //!< One of ours that adds to another's loss
        FOREIGN,  //!< A law of distance from ns-3 or another module
        OTHER,    //!< One of ns-3's fading, fixed or look-up models
    };

    /// One of its attributes.
    struct Attribute
    {
        std::string name;    //!< Its name
        std::string initial; //!< Its default, as ns-3 prints it
        std::string choices; //!< The names that it takes, between bars, if it is an enum
        std::string help;    //!< What it means
    };

    std::string name;                     //!< Its short name, such as Erceg
    std::string typeName;                 //!< Its TypeId's name
    Kind kind{Kind::FOREIGN};             //!< Whose it is, and what it gives
    std::string summary;                  //!< What it is for, if it says
    std::string reference;                //!< Its publication, if it says
    LinkSetting typical;                  //!< Its default frequency and typical heights, if known
    std::optional<ValidityRanges> ranges; //!< Where it is valid, if it says
    std::vector<Attribute> attributes;    //!< All that a string can set
};

/**
 * \ingroup pathloss
 * \param model a string such as "Erceg" or "Erceg[Variant=Basic]"
 * \return what is known of it; the ranges are those that it has with these attributes
 */
ModelInfo DescribeModel(const std::string& model);

/**
 * \ingroup pathloss
 * \return every loss model that has a TypeId, in order of kind and name
 */
std::vector<ModelInfo> ListModels();

/**
 * \ingroup pathloss
 * \param model a string such as "Erceg[Terrain=B]"
 * \param setting a frequency and heights; one that is left out does not count
 * \param distance in metres; if it is left out it does not count
 * \return whether the model states ranges, and these values lie in them
 */
bool IsValidAt(const std::string& model,
               const LinkSetting& setting,
               std::optional<double> distance = {});

} // namespace ns3::pathloss

#endif // PATHLOSS_CATALOGUE_H
